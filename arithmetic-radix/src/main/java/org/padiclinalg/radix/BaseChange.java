package org.padiclinalg.radix;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Converts between binary integers and digits. Either way the result is a sum of rows of a table, with one pass of
 * carries; for p = 2 the bits are only regrouped.
 */
final class BaseChange {
    private static final int LIMB_BITS = 24;
    private static final int LIMB_BYTES = LIMB_BITS / Byte.SIZE;

    private final int base;
    private final int count;

    /** Row i is B^i in limbs, lowest first. */
    private final int[][] powersOfBase;

    /** Row j is 2^(24 j) in digits. */
    private final int[][] powersOfTwo;

    /** Prepares for integers below B^count. */
    BaseChange(int base, int count) {
        this.base = base;
        this.count = count;
        boolean binary = Integer.bitCount(base) == 1;
        powersOfBase = powers(base, 1 << LIMB_BITS, binary ? 0 : count);
        powersOfTwo = powers(1 << LIMB_BITS, base, binary ? 0 : limbs(count) + 1);
    }

    private static int[][] powers(int factor, int radix, int rows) {
        int[][] powers = new int[rows][];
        int[] power = {1};
        for (int i = 0; i < rows; i++) {
            powers[i] = power;
            // The radix is above 2^11, so a carry is at most three places.
            int[] next = new int[power.length + 3];
            int length = 0;
            for (long carry = 0; length < power.length || carry > 0; length++) {
                carry += length < power.length ? (long) power[length] * factor : 0;
                next[length] = (int) (carry % radix);
                carry /= radix;
            }
            power = Arrays.copyOf(next, length);
        }
        return powers;
    }

    int count() {
        return count;
    }

    private int limbs(int digits) {
        return digits * (Integer.SIZE - Integer.numberOfLeadingZeros(base - 1)) / LIMB_BITS + 1;
    }

    /** Returns the integer whose digits are data[at], data[at + step], and so on. */
    BigInteger join(double[] data, int at, int step, int digits) {
        int length = digits;
        while (length > 2 && data[at + (length - 1) * step] == 0) {
            length--;
        }
        if (length <= 2) {
            return BigInteger.valueOf((long) data[at] + (length == 2 ? ((long) data[at + step]) * base : 0));
        }
        long[] sums = new long[limbs(length)];
        int bits = Integer.numberOfTrailingZeros(base);
        for (int i = 0; i < length; i++) {
            long digit = (long) data[at + i * step];
            if (bits > 0) {
                sums[i * bits / LIMB_BITS] += digit << (i * bits % LIMB_BITS);
            } else if (digit != 0) {
                addRow(sums, digit, powersOfBase[i]);
            }
        }
        byte[] bytes = new byte[sums.length * LIMB_BYTES];
        long carry = 0;
        for (int j = 0, place = bytes.length; j < sums.length; j++, place -= LIMB_BYTES) {
            carry += sums[j];
            bytes[place - 1] = (byte) carry;
            bytes[place - 2] = (byte) (carry >> Byte.SIZE);
            bytes[place - 3] = (byte) (carry >> Short.SIZE);
            carry >>= LIMB_BITS;
        }
        return new BigInteger(1, bytes);
    }

    private static void addRow(long[] sums, long factor, int[] row) {
        for (int j = Math.min(row.length, sums.length) - 1; j >= 0; j--) {
            sums[j] += factor * row[j];
        }
    }

    /** Writes the digits of an integer in [0, B^digits). */
    void split(BigInteger x, double[] data, int at, int step, int digits) {
        if (x.bitLength() < Long.SIZE) {
            split(x.longValue(), data, at, step, digits);
            return;
        }
        byte[] bytes = x.toByteArray();
        long[] sums = new long[digits + 1];
        int bits = Integer.numberOfTrailingZeros(base);
        for (int j = 0, place = bytes.length; place > 0; j++, place -= LIMB_BYTES) {
            long limb = 0;
            for (int k = Math.max(0, place - LIMB_BYTES); k < place; k++) {
                limb = limb << Byte.SIZE | (bytes[k] & 0xff);
            }
            if (limb != 0 && bits > 0) {
                sums[j * LIMB_BITS / bits] += limb << (j * LIMB_BITS % bits);
            } else if (limb != 0) {
                addRow(sums, limb, powersOfTwo[j]);
            }
        }
        long carry = 0;
        for (int i = 0; i < digits; i++) {
            long sum = carry + sums[i];
            carry = bits > 0 ? sum >> bits : sum / base;
            data[at + i * step] = (double) (sum - carry * base);
        }
    }

    /** Writes the digits of a word in [0, B^digits). */
    void split(long x, double[] data, int at, int step, int digits) {
        long rest = x;
        for (int i = 0; i < digits; i++) {
            long quotient = rest < base ? 0 : rest / base;
            data[at + i * step] = (double) (rest - quotient * base);
            rest = quotient;
        }
    }
}
