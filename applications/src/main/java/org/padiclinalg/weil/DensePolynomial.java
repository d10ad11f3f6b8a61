package org.padiclinalg.weil;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A polynomial over Z, from the constant term up and with no leading zero. */
record DensePolynomial(List<BigInteger> coefficients) {
    DensePolynomial {
        int length = coefficients.size();
        while (length > 0 && coefficients.get(length - 1).signum() == 0) {
            length--;
        }
        coefficients = List.copyOf(coefficients.subList(0, length));
    }

    static DensePolynomial of(int length, IntFunction<BigInteger> coefficient) {
        return new DensePolynomial(
                IntStream.range(0, length).mapToObj(coefficient).toList());
    }

    static DensePolynomial of(BigInteger... coefficients) {
        return new DensePolynomial(List.of(coefficients));
    }

    /** Returns the monic polynomial with these other coefficients. */
    static DensePolynomial monic(List<BigInteger> lower) {
        return of(lower.size() + 1, i -> i < lower.size() ? lower.get(i) : BigInteger.ONE);
    }

    /** Returns -1 for zero. */
    int degree() {
        return coefficients.size() - 1;
    }

    BigInteger get(int i) {
        return i < 0 || i > degree() ? BigInteger.ZERO : coefficients.get(i);
    }

    /** Returns the coefficient k places below the top. */
    BigInteger fromTop(int k) {
        return get(degree() - k);
    }

    DensePolynomial multiply(DensePolynomial other) {
        return of(
                degree() + other.degree() + 1,
                k -> IntStream.rangeClosed(0, Math.min(k, degree()))
                        .mapToObj(i -> get(i).multiply(other.get(k - i)))
                        .reduce(BigInteger.ZERO, BigInteger::add));
    }

    /** Returns a this + b x^shift other. */
    DensePolynomial combine(BigInteger a, BigInteger b, int shift, DensePolynomial other) {
        return of(
                Math.max(degree(), other.degree() + shift) + 1,
                i -> get(i).multiply(a).add(other.get(i - shift).multiply(b)));
    }

    DensePolynomial derivative() {
        return of(degree(), i -> get(i + 1).multiply(BigInteger.valueOf(i + 1L)));
    }

    /** Returns the quotient by a monic polynomial, if there is no remainder. */
    Optional<DensePolynomial> divide(DensePolynomial monic) {
        BigInteger[] quotient = new BigInteger[Math.max(0, degree() - monic.degree() + 1)];
        DensePolynomial rest = this;
        for (int k = quotient.length - 1; k >= 0; k--) {
            quotient[k] = rest.get(k + monic.degree());
            rest = rest.combine(BigInteger.ONE, quotient[k].negate(), k, monic);
        }
        return rest.degree() < 0 ? Optional.of(of(quotient)) : Optional.empty();
    }

    /** Returns a negative multiple of the remainder, with no content: the next member of a Sturm sequence. */
    DensePolynomial sturmRemainder(DensePolynomial divisor) {
        BigInteger lead = divisor.fromTop(0);
        DensePolynomial rest = this;
        while (rest.degree() >= divisor.degree()) {
            BigInteger top = lead.signum() > 0 ? rest.fromTop(0).negate() : rest.fromTop(0);
            rest = rest.combine(lead.abs(), top, rest.degree() - divisor.degree(), divisor);
        }
        BigInteger content = rest.coefficients.stream()
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .negate();
        return new DensePolynomial(
                rest.coefficients.stream().map(c -> c.divide(content)).toList());
    }

    /** Returns the sign of the value at sign * sqrt(square). That value is a + b sqrt(square), for integers a and b. */
    int signAt(int sign, BigInteger square) {
        BigInteger a = BigInteger.ZERO;
        BigInteger b = BigInteger.ZERO;
        for (int i = degree(); i >= 0; i--) {
            BigInteger next =
                    b.multiply(square).multiply(BigInteger.valueOf(sign)).add(get(i));
            b = a.multiply(BigInteger.valueOf(sign));
            a = next;
        }
        int order = a.pow(2).compareTo(b.pow(2).multiply(square));
        return order > 0 ? a.signum() : order < 0 ? b.signum() : Integer.signum(a.signum() + b.signum());
    }

    /** Returns the sums of the powers 0 to {@code count} of the roots of a monic polynomial, by Newton's identities. */
    List<BigInteger> powerSums(int count) {
        List<BigInteger> sums = new ArrayList<>(List.of(BigInteger.valueOf(degree())));
        for (int k = 1; k <= count; k++) {
            BigInteger sum = fromTop(k).multiply(BigInteger.valueOf(k));
            for (int i = 1; i < k; i++) {
                sum = sum.add(fromTop(i).multiply(sums.get(k - i)));
            }
            sums.add(sum.negate());
        }
        return sums;
    }
}
