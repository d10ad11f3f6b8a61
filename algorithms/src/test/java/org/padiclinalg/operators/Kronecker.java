package org.padiclinalg.operators;

import java.math.BigInteger;
import java.util.Arrays;

/** Kronecker substitution: a product in Z[x] is read off the product of the values at a large power of 2. */
final class Kronecker {
    private Kronecker() {}

    /** Returns the first coefficients of ab, the constant term first. */
    static BigInteger[] product(BigInteger[] a, BigInteger[] b, int length) {
        // A coefficient is a sum of at most `length` products, and its digit must also hold a sign.
        int width = bits(a) + bits(b) + BigInteger.valueOf(length).bitLength() + 2;
        BigInteger value =
                pack(a, 0, Math.min(a.length, length), width).multiply(pack(b, 0, Math.min(b.length, length), width));
        BigInteger[] product = new BigInteger[length];
        unpack(centred(value, Math.multiplyExact(length, width)), product, 0, length, width);
        return product;
    }

    private static int bits(BigInteger[] a) {
        return Arrays.stream(a).mapToInt(BigInteger::bitLength).max().orElse(0);
    }

    private static BigInteger pack(BigInteger[] a, int from, int to, int width) {
        if (to - from == 1) {
            return a[from];
        }
        int middle = (from + to) / 2;
        return pack(a, middle, to, width).shiftLeft((middle - from) * width).add(pack(a, from, middle, width));
    }

    private static void unpack(BigInteger value, BigInteger[] digits, int from, int to, int width) {
        if (to - from == 1) {
            digits[from] = value;
            return;
        }
        int middle = (from + to) / 2;
        int bits = (middle - from) * width;
        BigInteger low = centred(value, bits);
        unpack(low, digits, from, middle, width);
        unpack(value.subtract(low).shiftRight(bits), digits, middle, to, width);
    }

    /** Returns the residue modulo 2^bits that is nearest to 0. */
    private static BigInteger centred(BigInteger value, int bits) {
        BigInteger quotient = value.shiftRight(bits - 1).add(BigInteger.ONE).shiftRight(1);
        return value.subtract(quotient.shiftLeft(bits));
    }
}
