package org.padiclinalg.polynomial;

import static org.padiclinalg.work.Valuations.INFINITE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.work.LocalRings;

/**
 * A polynomial whose coefficients are p^height times a unit, each with the same number of significant digits. It holds
 * roots of very different sizes, which a fixed modulus would need the sum of all their valuations for.
 */
public final class FloatingPolynomial {
    private final ResidueRing ring;
    private final long[] heights;
    private final BigInteger[] units;

    /** Takes over the coefficients, the constant term first, with the ring of their units. */
    public FloatingPolynomial(ResidueRing ring, long[] heights, BigInteger[] units) {
        this.ring = ring;
        this.heights = heights;
        this.units = units;
    }

    public int degree() {
        return heights.length - 1;
    }

    /** Returns a coefficient without its power of p, in any ring. */
    public BigInteger unit(int i, ResidueRing target) {
        return LocalRings.convert(units[i], ring, target);
    }

    /** Returns the Gauss valuation on the circle of this valuation about zero. */
    public Rational gauss(Rational radius) {
        return NewtonPolygon.gauss(heights, radius);
    }

    /** Returns the Gauss valuation on a circle of integer valuation. */
    public long gauss(int radius) {
        long least = INFINITE;
        for (int i = 0; i < heights.length; i++) {
            least = Math.min(least, heights[i] + (long) i * radius);
        }
        return least;
    }

    /** Tells whether a root has this valuation. */
    public boolean hasSlope(int slope) {
        long least = gauss(slope);
        int terms = 0;
        for (int i = 0; i < heights.length; i++) {
            terms += heights[i] + (long) i * slope == least ? 1 : 0;
        }
        return terms > 1;
    }

    /** Returns the monic residual polynomial of a slope a/b: its roots are the first digits of t^b / p^a at the roots. */
    public Polynomial residual(Rational slope, ResidueRing field) {
        long a = slope.numerator().longValueExact();
        int b = slope.denominator().intValueExact();
        long least = gauss(slope).multiply(Rational.of(b)).numerator().longValueExact();
        int first = 0;
        while (heights[first] == INFINITE || heights[first] * b + first * a > least) {
            first++;
        }
        BigInteger[] digits = new BigInteger[(degree() - first) / b + 1];
        for (int j = 0, i = first; j < digits.length; j++, i += b) {
            digits[j] = heights[i] < INFINITE && heights[i] * b + i * a == least ? unit(i, field) : BigInteger.ZERO;
        }
        return Polynomial.of(field, digits).monic();
    }

    /** Returns the sides of a monic polynomial by rising slope, with every slope above the cap lowered to it. */
    public List<NewtonPolygon.Segment> sides(long cap) {
        long[] capped = heights.clone();
        for (int i = degree() - 1; i >= 0; i--) {
            capped[i] = Math.min(capped[i], capped[i + 1] + cap);
        }
        return NewtonPolygon.sides(capped);
    }

    /** Returns this(p^slope u), divided by the largest power of p that leaves it integral. */
    public Polynomial scaled(int slope, ResidueRing target) {
        return Polynomial.of(target, scaledCoefficients(slope, target));
    }

    /** Returns the coefficients of {@link #scaled}. */
    public BigInteger[] scaledCoefficients(int slope, ResidueRing target) {
        long content = gauss(slope);
        BigInteger[] coefficients = new BigInteger[heights.length];
        Arrays.setAll(coefficients, i -> {
            long exponent = heights[i] + (long) i * slope - content;
            return exponent >= target.precision()
                    ? BigInteger.ZERO
                    : target.reduce(unit(i, target).multiply(target.modulus().power((int) exponent)));
        });
        return coefficients;
    }
}
