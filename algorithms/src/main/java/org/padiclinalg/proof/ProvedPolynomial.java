package org.padiclinalg.proof;

import static org.padiclinalg.work.Valuations.INFINITE;

import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.LocalRings;

/** A monic polynomial that every lift has, to some digits in each coefficient. Its roots are π^shift times integers. */
public final class ProvedPolynomial {
    private final Polynomial polynomial;
    private final long[] digits;
    private final int shift;

    /** Takes the polynomial of the scaled roots, with the digits of its coefficients from the constant term up. */
    ProvedPolynomial(Polynomial polynomial, long[] digits, int shift) {
        this.polynomial = polynomial;
        this.digits = digits;
        this.shift = shift;
    }

    /** Raises the digits of the coefficient of each x^k to e - kr, given that the error has v_r >= e (Definition 2). */
    public static void raise(long[] digits, Rational error, Rational radius) {
        BigInteger common = error.denominator().multiply(radius.denominator());
        BigInteger height = error.numerator().multiply(radius.denominator());
        BigInteger step = radius.numerator().multiply(error.denominator());
        for (int k = 0; k < digits.length; k++, height = height.subtract(step)) {
            digits[k] = Math.max(
                    digits[k],
                    BigIntegerMath.divide(height, common, RoundingMode.CEILING).longValueExact());
        }
    }

    public int degree() {
        return digits.length;
    }

    /** Returns the digits that every coefficient has, before the roots are multiplied by π^shift. */
    long leastDigits() {
        return Arrays.stream(digits).min().orElse(INFINITE);
    }

    /** Returns the quotient by some of its factors. Division by a monic polynomial loses no digit. */
    ProvedPolynomial dividedBy(List<ProvedPolynomial> factors) {
        long least = factors.stream().mapToLong(ProvedPolynomial::leastDigits).reduce(leastDigits(), Math::min);
        ResidueRing ring = LocalRings.withPrecision(polynomial.ring(), Math.toIntExact(Math.max(1, least)));
        Polynomial quotient = polynomial.in(ring);
        for (ProvedPolynomial factor : factors) {
            quotient = quotient.divide(factor.polynomial.in(ring)).quotient();
        }
        long[] known = new long[quotient.degree()];
        Arrays.fill(known, least);
        return factors.isEmpty() ? this : new ProvedPolynomial(quotient, known, shift);
    }

    /** Returns the coefficients below the leading one, from the constant term up, each as a matrix of one entry. */
    public List<ScaledBlock> coefficients() {
        int n = degree();
        Block row = polynomial.toRow(0, n + 1);
        return IntStream.range(0, n)
                .mapToObj(k -> ScaledBlock.of(row.column(k).copy(), 0, Math.toIntExact(digits[k]))
                        .shifted(Math.multiplyExact(n - k, shift)))
                .toList();
    }

    /** Takes other digits of the <em>same</em> polynomial of each lift, and keeps the better for each coefficient. */
    ProvedPolynomial and(ProvedPolynomial other) {
        int n = degree();
        ResidueRing ring =
                polynomial.ring().precision() < other.polynomial.ring().precision()
                        ? other.polynomial.ring()
                        : polynomial.ring();
        Block row = polynomial.in(ring).toRow(0, n + 1);
        Block others = other.polynomial.toRow(0, n + 1);
        long[] most = digits.clone();
        for (int k = 0; k < n; k++) {
            if (other.digits[k] > most[k]) {
                row.column(k).assign(others.column(k));
                most[k] = other.digits[k];
            }
        }
        return new ProvedPolynomial(Polynomial.ofRow(row), most, shift);
    }

    /** Returns f(t - c), where this is f. The coefficient of x^j adds multiples of c^(j-k) to that of t^k. */
    ProvedPolynomial about(Block centre) {
        long[] known = digits.clone();
        for (int k = degree() - 2; k >= 0 && !centre.isZero(); k--) {
            known[k] = Math.min(known[k], known[k + 1] + centre.valuation(0, 0));
        }
        ResidueRing ring = LocalRings.withPrecision(centre.ring(), Math.toIntExact(Math.max(1, Longs.max(known))));
        return new ProvedPolynomial(
                polynomial.in(ring).taylor(centre.copyIn(ring).get(0, 0).negate(), degree() + 1), known, shift);
    }
}
