package org.padiclinalg.radix;

/**
 * Residues that multiply whole runs, in the form that the kernels broadcast: balanced digits, side by side, with zeros
 * around them and with the range of those that are not zero. A short or highly divisible factor so costs less.
 */
final class Factors {
    /** The kernels make this many digits at a time, and read as many less one beyond either end of a factor. */
    static final int TILE = 4;

    /** Room for the sums of one strip, on the widest vectors. It is zero between two calls of a kernel. */
    double[] sums = new double[0];

    double[] digits = new double[0];
    int[] low = new int[0];
    int[] high = new int[0];

    /** Factor k has its digit 0 at {@code k * stride + TILE}. */
    int stride;

    /** Makes room for this many factors, and forgets the old ones. */
    void reserve(int factors, int count) {
        stride = count + TILE;
        if (digits.length < factors * stride + TILE) {
            digits = new double[2 * factors * stride + TILE];
        }
        if (sums.length < stride * RadixRing.PADDING) {
            sums = new double[2 * stride * RadixRing.PADDING];
        }
        if (low.length < factors) {
            low = new int[2 * factors];
            high = new int[2 * factors];
        }
    }

    /** Makes factor k the entry at an index of a block, or its opposite. */
    void set(int k, RadixBlock block, int index, boolean negate) {
        Digits form = block.radix.digits;
        int count = form.count();
        int sign = negate ? -1 : 1;
        int at = k * stride + TILE;
        int first = count;
        int end = 0;
        int carry = 0;
        for (int d = 0; d < count; d++) {
            int radix = d == count - 1 ? form.top() : form.base();
            int digit = (int) block.data[index + d * block.plane] + carry;
            carry = (radix / 2 - digit) >>> (Integer.SIZE - 1);
            digit -= carry * radix;
            digits[at + d] = sign * digit;
            if (digit != 0) {
                first = Math.min(first, d);
                end = d + 1;
            }
        }
        for (int d = 1; d < TILE; d++) {
            digits[at - d] = 0;
            digits[at + count - 1 + d] = 0;
        }
        low[k] = first;
        high[k] = end;
    }
}
