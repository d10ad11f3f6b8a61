package org.padiclinalg.packed;

/** Sums of products in longs, reduced once: for moduli up to 2^30, and every power of 2. */
final class PlainLongKernel implements RowKernel<long[]> {
    private final WordModulus modulus;

    PlainLongKernel(WordModulus modulus) {
        this.modulus = modulus;
    }

    @Override
    public int capacity() {
        return modulus.productsThatFit(Long.MAX_VALUE);
    }

    @Override
    public void combine(long[] sums, int length, long[] x, int depth, long[] b, int at, int step) {
        // C2 vectorises the loop only if all its arrays have one index, which is worth a copy of each long row.
        long[][] rows = depth >= COPY_DEPTH && length >= COPY_LENGTH ? new long[4][length] : null;
        int k = 0;
        for (; k + 4 <= depth; k += 4) {
            if (rows == null) {
                addFour(sums, length, x, k, b, at + k * step, step);
            } else {
                for (int i = 0; i < 4; i++) {
                    System.arraycopy(b, at + (k + i) * step, rows[i], 0, length);
                }
                addFour(sums, x, k, rows[0], rows[1], rows[2], rows[3]);
            }
        }
        for (; k < depth; k++) {
            long factor = x[k];
            int from = at + k * step;
            for (int j = 0; j < length; j++) {
                sums[j] += factor * b[from + j];
            }
        }
        for (int j = 0; j < length; j++) {
            sums[j] = modulus.reduce(sums[j]);
        }
    }

    private static void addFour(long[] sums, long[] x, int k, long[] b0, long[] b1, long[] b2, long[] b3) {
        long x0 = x[k];
        long x1 = x[k + 1];
        long x2 = x[k + 2];
        long x3 = x[k + 3];
        for (int j = 0; j < b0.length; j++) {
            sums[j] += x0 * b0[j] + x1 * b1[j] + x2 * b2[j] + x3 * b3[j];
        }
    }

    private static void addFour(long[] sums, int length, long[] x, int k, long[] b, int at, int step) {
        long x0 = x[k];
        long x1 = x[k + 1];
        long x2 = x[k + 2];
        long x3 = x[k + 3];
        for (int j = 0; j < length; j++) {
            int i = at + j;
            sums[j] += x0 * b[i] + x1 * b[i + step] + x2 * b[i + 2 * step] + x3 * b[i + 3 * step];
        }
    }

    @Override
    public void dots(long[] sums, int length, long[] x, int depth, long[] b, int at, int step) {
        for (int j = 0; j < length; j++) {
            long sum = sums[j];
            int row = at + j * step;
            for (int k = 0; k < depth; k++) {
                sum += x[k] * b[row + k];
            }
            sums[j] = modulus.reduce(sum);
        }
    }
}
