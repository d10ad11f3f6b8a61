package org.padiclinalg.packed;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.function.LongUnaryOperator;
import org.padiclinalg.arithmetic.Modulus;

/** Scalar arithmetic modulo q = p^N below 2^62, with no division: masks for p = 2, else Barrett and Montgomery. */
final class WordModulus {
    private final long q;
    private final int precision;
    private final boolean binary;
    private final boolean halfWord;
    /** floor((2^64 - 1) / q), which is below 2^63 for odd q. */
    private final long reciprocal;
    /** 1/q modulo 2^64. */
    private final long inverse;
    /** 2^128 modulo q. */
    private final long radixSquared;
    /** 1/p modulo 2^64: multiplying by it divides exactly. */
    private final long primeInverse;
    /** A word is a multiple of p just when its product with {@link #primeInverse} is at most this. */
    private final long largestQuotient;

    WordModulus(Modulus modulus) {
        q = modulus.value().longValueExact();
        precision = modulus.precision();
        binary = modulus.isBinary();
        halfWord = q < 1L << 31;
        reciprocal = Long.divideUnsigned(-1L, q);
        inverse = inverseOfOdd(q);
        radixSquared = BigInteger.ONE.shiftLeft(128).mod(modulus.value()).longValue();
        primeInverse = inverseOfOdd(modulus.prime().longValue());
        largestQuotient = Long.divideUnsigned(-1L, modulus.prime().longValue());
    }

    /** Newton's iteration: an odd x is its own inverse to 3 bits, and each step doubles them. */
    private static long inverseOfOdd(long x) {
        long y = x;
        for (int step = 0; step < 5; step++) {
            y *= 2 - x * y;
        }
        return y;
    }

    long value() {
        return q;
    }

    boolean isBinary() {
        return binary;
    }

    /** Returns how many products of residues can be added to a residue without passing {@code limit}. */
    int productsThatFit(long limit) {
        if (binary) {
            // Overflow loses only multiples of q.
            return Integer.MAX_VALUE;
        }
        return halfWord ? (int) Math.min(Integer.MAX_VALUE, (limit - (q - 1)) / ((q - 1) * (q - 1))) : 0;
    }

    /** Reduces a word that is not negative, or any word if p = 2. */
    long reduce(long x) {
        // The estimate of the quotient is short by at most 1.
        return binary ? x & (q - 1) : settle(x - Math.multiplyHigh(x, reciprocal) * q - q);
    }

    /** Reduces any integer by Horner's rule on its words, several times faster than BigInteger's division. */
    long reduce(BigInteger x) {
        if (binary) {
            return reduce(x.longValue());
        }
        byte[] bytes = x.abs().toByteArray();
        int head = bytes.length % Long.BYTES;
        long sum = 0;
        for (int i = 0; i < head; i++) {
            sum = sum << Byte.SIZE | Byte.toUnsignedLong(bytes[i]);
        }
        sum = reduce(sum);
        ByteBuffer words = ByteBuffer.wrap(bytes);
        for (int i = head; i < bytes.length; i += Long.BYTES) {
            long word = words.getLong(i);
            long half = reduce(word >>> 1);
            sum = add(toMontgomery(sum), add(half, add(half, word & 1)));
        }
        return x.signum() < 0 ? negate(sum) : sum;
    }

    /** Brings [-q, q) into [0, q). */
    long settle(long x) {
        return x + (q & (x >> 63));
    }

    long add(long a, long b) {
        return settle(a + b - q);
    }

    long negate(long a) {
        return settle(-a);
    }

    long multiply(long a, long b) {
        return halfWord || binary ? reduce(a * b) : montgomery(toMontgomery(a), b);
    }

    /** Returns a * 2^64 modulo an odd q. */
    long toMontgomery(long a) {
        return montgomery(a, radixSquared);
    }

    /** Returns a * b / 2^64 modulo an odd q, for a residue a and any b that is not negative. */
    long montgomery(long a, long b) {
        // The low words cancel; the high ones lie in [0, q/2) and [-q/2, q/2).
        return settle(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, q));
    }

    /** Returns the inverse of a unit by Euclid's algorithm. */
    long invert(long unit) {
        long r0 = q;
        long r1 = unit;
        long s0 = 0;
        long s1 = 1;
        while (r1 != 0) {
            long quotient = r0 / r1;
            long r2 = r0 - quotient * r1;
            long s2 = s0 - quotient * s1;
            r0 = r1;
            r1 = r2;
            s0 = s1;
            s1 = s2;
        }
        if (r0 != 1) {
            throw new ArithmeticException(unit + " is not a unit modulo " + q);
        }
        return settle(s0);
    }

    int valuation(long x) {
        if (x == 0) {
            return precision;
        }
        if (binary) {
            return Long.numberOfTrailingZeros(x);
        }
        int valuation = 0;
        for (long y = x * primeInverse; Long.compareUnsigned(y, largestQuotient) <= 0; y *= primeInverse) {
            valuation++;
        }
        return valuation;
    }

    /** Returns the map that divides a multiple of p^digits by it. */
    LongUnaryOperator exactDivision(int digits) {
        if (binary) {
            return x -> x >> Math.min(digits, 63);
        }
        long power = 1;
        for (int k = 0; k < digits; k++) {
            power *= primeInverse;
        }
        long factor = power;
        return x -> x * factor;
    }
}
