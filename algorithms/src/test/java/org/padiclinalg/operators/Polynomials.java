package org.padiclinalg.operators;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The ring (Z/m)[x]. A polynomial is the array of its coefficients from the constant term up, and is never empty. */
record Polynomials(BigInteger modulus) {
    static BigInteger coefficient(BigInteger[] f, int i) {
        return i >= 0 && i < f.length ? f[i] : BigInteger.ZERO;
    }

    BigInteger[] of(int length, IntFunction<BigInteger> coefficient) {
        BigInteger[] f = new BigInteger[Math.max(1, length)];
        Arrays.setAll(f, i -> coefficient.apply(i).mod(modulus));
        return f;
    }

    /** Returns c x^degree. */
    BigInteger[] monomial(BigInteger c, int degree) {
        return of(degree + 1, i -> i == degree ? c : BigInteger.ZERO);
    }

    /** Returns f + cg. */
    BigInteger[] addMultiple(BigInteger[] f, BigInteger c, BigInteger[] g) {
        return of(Math.max(f.length, g.length), i -> coefficient(f, i).add(c.multiply(coefficient(g, i))));
    }

    BigInteger[] product(BigInteger[] f, BigInteger[] g) {
        BigInteger[] product = Kronecker.product(f, g, f.length + g.length - 1);
        return of(product.length, i -> product[i]);
    }

    BigInteger[] derivative(BigInteger[] f) {
        return of(f.length - 1, i -> coefficient(f, i + 1).multiply(BigInteger.valueOf(i + 1L)));
    }

    /** Divides by a monic polynomial, and returns the quotient and the remainder. */
    BigInteger[][] divide(BigInteger[] f, BigInteger[] monic) {
        int d = monic.length - 1;
        BigInteger[] work = f.clone();
        for (int i = f.length - 1; i >= d; i--) {
            work[i] = work[i].mod(modulus);
            for (int j = 0; j < d; j++) {
                work[i - d + j] = work[i - d + j].subtract(work[i].multiply(monic[j]));
            }
        }
        return new BigInteger[][] {of(f.length - d, i -> coefficient(work, i + d)), of(d, i -> coefficient(work, i))};
    }

    BigInteger[] productModulo(BigInteger[] f, BigInteger[] g, BigInteger[] monic) {
        return divide(product(f, g), monic)[1];
    }

    BigInteger[] powerModulo(BigInteger[] f, BigInteger exponent, BigInteger[] monic) {
        BigInteger[] power = monomial(BigInteger.ONE, 0);
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            power = productModulo(power, power, monic);
            power = exponent.testBit(bit) ? productModulo(power, f, monic) : power;
        }
        return power;
    }
}
