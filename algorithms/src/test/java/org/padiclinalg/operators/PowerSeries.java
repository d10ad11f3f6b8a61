package org.padiclinalg.operators;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;

/** A power series in q over Z/m, known to O(q^length). The modulus 0 stands for Z. */
final class PowerSeries {
    private final BigInteger[] coefficients;
    private final BigInteger modulus;

    PowerSeries(int length, BigInteger modulus, IntFunction<BigInteger> coefficient) {
        this.modulus = modulus;
        coefficients = new BigInteger[length];
        Arrays.setAll(coefficients, n -> reduce(coefficient.apply(n), modulus));
    }

    static BigInteger reduce(BigInteger x, BigInteger modulus) {
        return modulus.signum() == 0 ? x : x.mod(modulus);
    }

    int length() {
        return coefficients.length;
    }

    BigInteger get(int n) {
        return coefficients[n];
    }

    /** Cuts the series, or pads it with zeros. */
    PowerSeries withLength(int length) {
        return new PowerSeries(length, modulus, n -> n < length() ? get(n) : BigInteger.ZERO);
    }

    /** Returns f(q^p). */
    PowerSeries v(int p) {
        return new PowerSeries(length(), modulus, n -> n % p == 0 ? get(n / p) : BigInteger.ZERO);
    }

    PowerSeries times(PowerSeries other) {
        int length = Math.min(length(), other.length());
        BigInteger[] product = Kronecker.product(coefficients, other.coefficients, length);
        return new PowerSeries(length, modulus, n -> product[n]);
    }

    /** Returns a power; a negative one needs the constant term 1. */
    PowerSeries pow(int exponent) {
        if (exponent < 0) {
            return inverse().pow(-exponent);
        }
        if (exponent <= 1) {
            return exponent == 1 ? this : new PowerSeries(1, modulus, n -> BigInteger.ONE).withLength(length());
        }
        PowerSeries half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    /** Newton's iteration: if fg = 1 + O(q^n), then fg(2 - fg) = 1 + O(q^2n). */
    private PowerSeries inverse() {
        checkArgument(get(0).equals(BigInteger.ONE), "the constant term is not 1");
        if (length() == 1) {
            return this;
        }
        PowerSeries g = withLength((length() + 1) / 2).inverse().withLength(length());
        PowerSeries fg = times(g);
        return g.times(new PowerSeries(
                length(), modulus, n -> n == 0 ? BigInteger.ONE : fg.get(n).negate()));
    }
}
