package org.padiclinalg.bigint;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;

/** Conversions between integers that are not negative and their limbs, lowest first. A limb has at most 32 bits. */
final class Limbs {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    private Limbs() {}

    static int count(int bits, int width) {
        return Math.max(1, (bits + width - 1) / width);
    }

    /** Writes {@code count} limbs, which must hold all of x, to out[at], out[at + step], and so on. */
    static void split(BigInteger x, int width, int count, double[] out, int at, int step) {
        byte[] bytes = x.toByteArray();
        int next = bytes.length;
        long mask = (1L << width) - 1;
        long window = 0;
        int held = 0;
        for (int limb = 0; limb < count; limb++) {
            if (held < width) {
                window |= word(bytes, next) << held;
                next -= Integer.BYTES;
                held += Integer.SIZE;
            }
            out[at + limb * step] = (double) (window & mask);
            window >>>= width;
            held -= width;
        }
    }

    /** Returns the four bytes before {@code end}, with zeros for those before the start. */
    private static long word(byte[] bytes, int end) {
        if (end >= Integer.BYTES) {
            return Integer.toUnsignedLong((int) WORDS.get(bytes, end - Integer.BYTES));
        }
        long word = 0;
        for (int i = 0; i < end; i++) {
            word = word << Byte.SIZE | Byte.toUnsignedInt(bytes[i]);
        }
        return word;
    }

    /** Returns the sum of {@code sums[k] * 2^(k * width)}; each of the sums lies in [0, 2^62]. */
    static BigInteger join(long[] sums, int width) {
        int limbs = sums.length + count(Long.SIZE, width);
        byte[] bytes = new byte[count(limbs * width, Integer.SIZE) * Integer.BYTES];
        int next = bytes.length;
        long mask = (1L << width) - 1;
        long carry = 0;
        long window = 0;
        int held = 0;
        for (int limb = 0; limb < limbs; limb++) {
            carry += limb < sums.length ? sums[limb] : 0;
            window |= (carry & mask) << held;
            carry >>>= width;
            held += width;
            if (held >= Integer.SIZE) {
                next -= Integer.BYTES;
                WORDS.set(bytes, next, (int) window);
                window >>>= Integer.SIZE;
                held -= Integer.SIZE;
            }
        }
        if (held > 0) {
            WORDS.set(bytes, 0, (int) window);
        }
        return new BigInteger(1, bytes);
    }
}
