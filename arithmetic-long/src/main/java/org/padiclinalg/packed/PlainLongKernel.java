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
        // C2 vectorises the loop only if both arrays have one index, which is worth a copy of each long row.
        long[] row = depth >= COPY_DEPTH && length >= COPY_LENGTH ? new long[length] : null;
        for (int k = 0; k < depth; k++) {
            long factor = x[k];
            int from = at + k * step;
            if (row == null) {
                for (int j = 0; j < length; j++) {
                    sums[j] += factor * b[from + j];
                }
            } else {
                System.arraycopy(b, from, row, 0, length);
                for (int j = 0; j < length; j++) {
                    sums[j] += factor * row[j];
                }
            }
        }
        for (int j = 0; j < length; j++) {
            sums[j] = modulus.reduce(sums[j]);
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
