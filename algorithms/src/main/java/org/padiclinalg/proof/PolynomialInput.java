package org.padiclinalg.proof;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Comparators;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.polynomial.NewtonPolygon;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.scaled.EntrywiseMatrix;

/**
 * The lifts of a polynomial over Q_p with a precision for each coefficient, the leading one too. With t = π^shift u, and divided
 * by the value of its leading term, it is an integral polynomial f in u whose coefficient of u^k is known to N_k digits.
 */
public final class PolynomialInput {
    private final Polynomial f;
    private final long[] precisions;
    private final int shift;
    private final Map<BigInteger, Polynomial> expansions = new HashMap<>();

    /** Takes one row, from the constant term up. No coefficient of f counts as known to more digits than the ring has. */
    public PolynomialInput(EntrywiseMatrix row, int shift, ResidueRing ring) {
        int n = row.columns() - 1;
        checkArgument(n > 0 && row.value(0, n).signum() != 0, "the leading coefficient cannot be told from zero");
        long[] valuations = row.valuations()[0];
        long[] given = row.precisions(0)[0];
        this.shift = shift;
        precisions = new long[n + 1];
        BigInteger power = row.prime().pow(Math.abs(shift));
        Rational step = shift < 0 ? new Rational(BigInteger.ONE, power) : Rational.of(power);
        Rational[] monic = new Rational[n + 1];
        Rational divisor = row.value(0, n);
        for (int k = n; k >= 0; k--, divisor = divisor.multiply(step)) {
            long scale = valuations[n] + (long) (n - k) * shift;
            checkArgument(valuations[k] >= scale, "the scaled polynomial is not integral");
            precisions[k] = Math.min(ring.precision(), given[k] - scale);
            monic[k] = row.value(0, k).divide(divisor);
        }
        f = Polynomial.ofRow(RationalMatrix.of(new Rational[][] {monic}).scaledInto(ring, 0));
    }

    /** Returns f, which is monic. */
    public Polynomial polynomial() {
        return f;
    }

    public int shift() {
        return shift;
    }

    /** Returns the circle of this valuation about an integral point, which is a block of one entry. */
    public Circle circle(Block centre, Rational radius) {
        Block point = centre.copyIn(f.ring());
        BigInteger c = point.get(0, 0);
        Rational least = point.isZero() ? radius : Comparators.min(radius, Rational.of(point.valuation(0, 0)));
        return new PolynomialCircle(
                point,
                radius,
                expansions.computeIfAbsent(c, key -> f.taylor(c, f.degree() + 1)),
                NewtonPolygon.gauss(precisions, least));
    }

    /** Returns f itself, made monic in every lift. The relative error of the leading coefficient reaches all the others. */
    public ProvedPolynomial monic() {
        long[] digits = new long[f.degree()];
        Arrays.setAll(digits, k -> Math.min(precisions[k], f.valuation(k) + precisions[f.degree()]));
        return new ProvedPolynomial(f, digits, shift);
    }
}
