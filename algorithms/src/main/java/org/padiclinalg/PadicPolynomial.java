package org.padiclinalg;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.factor.Factoriser;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.work.Context;

/**
 * A monic polynomial over Q_p.
 *
 * @param coefficients from the constant term up, without the leading 1, each with its own precision
 */
public record PadicPolynomial(List<Padic> coefficients) {
    /** Copies the list, which must have one prime. */
    public PadicPolynomial {
        coefficients = List.copyOf(coefficients);
        checkArgument(coefficients.stream().map(Padic::prime).distinct().count() <= 1, "the primes differ");
    }

    /** Returns the polynomial with these coefficients below the leading 1, the constant term first. */
    public static PadicPolynomial of(long prime, int precision, long... coefficients) {
        return new PadicPolynomial(Arrays.stream(coefficients)
                .mapToObj(c -> Padic.of(prime, precision, c))
                .toList());
    }

    /** Returns the degree. */
    public int degree() {
        return coefficients.size();
    }

    /** Returns this polynomial of a square matrix. */
    public PadicMatrix evaluate(PadicMatrix m) {
        if (degree() == 0) {
            return m.pow(0);
        }
        PadicMatrix sum = MatrixArithmetic.addScalar(m, coefficients.get(degree() - 1));
        for (int i = degree() - 2; i >= 0; i--) {
            sum = MatrixArithmetic.addScalar(sum.multiply(m), coefficients.get(i));
        }
        return sum;
    }

    /** Factors over Q_p, as {@link PadicMatrix#factor()} does, from the digits that all the coefficients have. */
    public List<Factor> factor() {
        if (degree() == 0) {
            return List.of();
        }
        // With t = s / p^k the polynomial is integral, and its lifts are those of its companion matrix.
        int k = 0;
        for (int i = 0; i < degree(); i++) {
            k = Math.max(k, -Math.floorDiv(coefficients.get(i).valuation(), degree() - i));
        }
        return Spectra.sorted(Factoriser.factor(scaled(-k).companion(), Context.DEFAULT), -k);
    }

    /** Returns the polynomial whose roots are these divided by p^shift, in the ring of the digits that are known. */
    Polynomial scaled(int shift) {
        int digits = Integer.MAX_VALUE;
        for (int i = 0; i < degree(); i++) {
            checkArgument(
                    coefficients.get(i).isZero() || coefficients.get(i).valuation() >= shift * (degree() - i),
                    "a root of a polynomial of degree %s is larger than any eigenvalue can be",
                    degree());
            digits = Math.min(digits, coefficients.get(i).precision() - shift * (degree() - i));
        }
        if (digits < 1) {
            throw new PrecisionException("a coefficient has no known digit; more digits would help");
        }
        ResidueRing ring = Arithmetic.automatic().ring(coefficients.get(0).prime(), digits);
        BigInteger[] scaled = new BigInteger[degree() + 1];
        for (int i = 0; i < degree(); i++) {
            Padic c = coefficients.get(i);
            scaled[i] =
                    c.unit().multiply(ring.modulus().power(Math.min(digits, c.valuation() - shift * (degree() - i))));
        }
        scaled[degree()] = BigInteger.ONE;
        return Polynomial.of(ring, scaled);
    }

    /** Returns such as {@code t^2 + (3 + O(7^2))*t + (7 + O(7^2))}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(degree() == 0 ? "1" : power(degree()));
        for (int i = degree() - 1; i >= 0; i--) {
            text.append(" + (").append(coefficients.get(i)).append(i == 0 ? ")" : ")*" + power(i));
        }
        return text.toString();
    }

    private static String power(int exponent) {
        return exponent == 1 ? "t" : "t^" + exponent;
    }
}
