package org.padiclinalg.operators;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.math.BigInteger.ONE;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Frobenius on H^1 of y^2 = Q(x), for Q monic of degree d = 2g + 1, in the basis x^i dx / y with 0 ≤ i < 2g. See Kedlaya,
 * <i>Counting points on hyperelliptic curves using Monsky-Washnitzer cohomology</i>, J. Ramanujan Math. Soc. 16 (2001).
 *
 * <p>With E = Q(x^p) - Q(x)^p, the image of x^i dx / y is p x^(pi + p - 1) Σ_k C(-1/2, k) E^k dx / y^(p(2k+1)). Term k
 * is divisible by p^(k+1), and reducing it to the basis loses a number of digits that is logarithmic in k.
 */
public final class Kedlaya {
    private final BigInteger prime;
    private final Polynomials ring;
    private final BigInteger[] q;
    private final BigInteger[] derivative;

    private Kedlaya(BigInteger prime, int digits, long[] coefficients) {
        this.prime = prime;
        ring = new Polynomials(prime.pow(digits));
        q = ring.of(coefficients.length, i -> BigInteger.valueOf(coefficients[i]));
        derivative = ring.derivative(q);
    }

    /**
     * Returns the matrix modulo p^N; column i is the image of x^i dx / y. It is integral because p must exceed 2g.
     *
     * @param coefficients those of Q from the constant term up, with the leading 1
     */
    public static BigInteger[][] frobenius(int p, int precision, long... coefficients) {
        int d = coefficients.length - 1;
        BigInteger prime = BigInteger.valueOf(p);
        checkArgument(d >= 3 && d % 2 == 1 && coefficients[d] == 1, "Q must be monic, of odd degree at least 3");
        checkArgument(
                p >= d && prime.isProbablePrime(50) && precision > 0, "p must be a prime above 2g, and N positive");
        int terms = precision;
        while (terms - loss(p, d, terms) < precision) {
            terms++;
        }
        // The forms are scaled by p^loss to stay integral. Digits are lost once in a division and once in what follows.
        int loss = loss(p, d, terms);
        Kedlaya curve = new Kedlaya(prime, precision + 3 * loss, coefficients);
        BigInteger[] series = curve.series(terms);
        BigInteger[] inverse = curve.inverseOfDerivative();
        BigInteger[][] matrix = new BigInteger[d - 1][d - 1];
        for (int i = 0; i < d - 1; i++) {
            BigInteger[] form = curve.ring.product(curve.ring.monomial(prime.pow(loss + 1), p * i + p - 1), series);
            BigInteger[] image = curve.lowerDegree(curve.lowerPoles(form, p * (2 * terms - 1), inverse));
            for (int j = 0; j < d - 1; j++) {
                matrix[j][i] = exactQuotient(image[j], prime.pow(loss)).mod(prime.pow(precision));
            }
        }
        return matrix;
    }

    /** Bounds the digits that the reduction of term k loses, at the roots of Q and at infinity together. */
    private static int loss(int p, int d, int k) {
        return log(p, p * (2L * k + 1)) + log(p, (long) p * d);
    }

    private static int log(int p, long x) {
        return x < p ? 0 : 1 + log(p, x / p);
    }

    /** Returns Σ_(k < K) C(-1/2, k) E^k Q^(p(K-1-k)), the numerator of the first K terms over y^(p(2K-1)). */
    private BigInteger[] series(int terms) {
        int p = prime.intValueExact();
        BigInteger[] power = q;
        for (int i = 1; i < p; i++) {
            power = ring.product(power, q);
        }
        BigInteger[] e = ring.addMultiple(
                ring.of(power.length, i -> i % p == 0 ? q[i / p] : BigInteger.ZERO), ONE.negate(), power);
        BigInteger[] term = ring.monomial(ONE, 0);
        BigInteger[] sum = term;
        for (int k = 1; k < terms; k++) {
            // C(-1/2, k) = C(2k, k) / (-4)^k.
            BigInteger binomial = divide(
                    BigIntegerMath.binomial(2 * k, k), BigInteger.valueOf(-4).pow(k));
            term = ring.product(term, e);
            sum = ring.addMultiple(ring.product(sum, power), binomial, term);
        }
        return sum;
    }

    /** If Q is squarefree modulo p, the order of a unit modulo Q and p^W divides p^W Π_(f ≤ d) (p^f - 1). */
    private BigInteger[] inverseOfDerivative() {
        BigInteger exponent = ring.modulus();
        for (int f = 1; f < q.length; f++) {
            exponent = exponent.multiply(prime.pow(f).subtract(ONE));
        }
        BigInteger[] inverse = ring.powerModulo(derivative, exponent.subtract(ONE), q);
        BigInteger[] one = ring.of(q.length - 1, i -> i == 0 ? ONE : BigInteger.ZERO);
        checkArgument(Arrays.equals(ring.productModulo(inverse, derivative, q), one), "the curve is singular modulo p");
        return inverse;
    }

    /** Takes P dx / y^s to a form over y, by (AQ + BQ') dx / y^s ~ (A + 2B' / (s - 2)) dx / y^(s-2). */
    private BigInteger[] lowerPoles(BigInteger[] numerator, int order, BigInteger[] inverse) {
        BigInteger[] form = numerator;
        for (int s = order; s > 1; s -= 2) {
            BigInteger[][] parts = ring.divide(form, q);
            BigInteger[] b = ring.productModulo(parts[1], inverse, q);
            BigInteger[] a = ring.addMultiple(parts[0], ONE.negate(), ring.divide(ring.product(b, derivative), q)[0]);
            BigInteger divisor = BigInteger.valueOf(s - 2L);
            form = ring.addMultiple(a, BigInteger.TWO, ring.derivative(ring.of(b.length, i -> divide(b[i], divisor))));
        }
        return form;
    }

    /** Takes P dx / y to degree below 2g, by d(2x^j y) = (2j x^(j-1) Q + x^j Q') dx / y = ((2j + d) x^(j+2g) + ...) dx / y. */
    private BigInteger[] lowerDegree(BigInteger[] numerator) {
        int d = q.length - 1;
        BigInteger[] form = ring.of(Math.max(numerator.length, d), i -> Polynomials.coefficient(numerator, i));
        for (int j = form.length - d; j >= 0; j--) {
            BigInteger c = divide(form[j + d - 1], BigInteger.valueOf(2L * j + d));
            for (int i = j == 0 ? 1 : 0; i < d; i++) {
                BigInteger exact = q[i].multiply(BigInteger.valueOf(2L * j + i));
                form[j + i - 1] = form[j + i - 1].subtract(c.multiply(exact)).mod(ring.modulus());
            }
        }
        return Arrays.copyOf(form, d - 1);
    }

    /** Returns a residue whose product with the divisor is x. */
    private BigInteger divide(BigInteger x, BigInteger divisor) {
        BigInteger power = divisor.gcd(ring.modulus());
        return exactQuotient(x, power).multiply(divisor.divide(power).modInverse(ring.modulus()));
    }

    private static BigInteger exactQuotient(BigInteger x, BigInteger power) {
        checkState(x.mod(power).signum() == 0, "the working precision is too low");
        return x.divide(power);
    }
}
