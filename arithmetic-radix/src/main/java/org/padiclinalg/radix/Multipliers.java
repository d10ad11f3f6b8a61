package org.padiclinalg.radix;

import org.padiclinalg.dgemm.Engine;

/**
 * Residues that multiply whole runs, in the form that the kernels broadcast: balanced digits, side by side, with zeros
 * around them and with the range of those that are not zero. A short or highly divisible factor so costs less.
 */
final class Multipliers {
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
        int count = block.radix.digits.count();
        int at = k * stride + TILE;
        balance(block.data, index, block.plane, digits, at, 1, block.radix.digits.radices(), negate ? -1 : 1);
        int first = 0;
        while (first < count && digits[at + first] == 0) {
            first++;
        }
        int end = first == count ? 0 : count;
        while (end > first && digits[at + end - 1] == 0) {
            end--;
        }
        for (int d = 1; d < TILE; d++) {
            digits[at - d] = 0;
            digits[at + count - 1 + d] = 0;
        }
        low[k] = first;
        high[k] = end;
    }

    /** Returns how many digits the first factors have in all, without the zeros at their ends. */
    long span(int factors) {
        long span = 0;
        for (int k = 0; k < factors; k++) {
            span += Math.max(0, high[k] - low[k]);
        }
        return span;
    }

    /**
     * Copies the digits of a residue, times a sign. A digit above half its radix lends one to the next, which may so become
     * one more than half. No digit waits for another.
     */
    static void balance(
            double[] source,
            int from,
            int fromStep,
            double[] target,
            int to,
            int toStep,
            double[] radices,
            double sign) {
        double lent = 0;
        for (int r = 0, x = from, y = to; r < radices.length; r += 3, x += fromStep, y += toStep) {
            double digit = source[x];
            double lends = digit * radices[r + 1] + Engine.ROUNDER - Engine.ROUNDER;
            target[y] = sign * (digit + lends * radices[r] + lent);
            lent = lends;
        }
    }
}
