package org.padiclinalg.packed;

/** Sums of products in ints, reduced once. */
final class PlainIntKernel implements RowKernel<int[]> {
    private final WordModulus modulus;

    PlainIntKernel(WordModulus modulus) {
        this.modulus = modulus;
    }

    @Override
    public int capacity() {
        return modulus.productsThatFit(Integer.MAX_VALUE);
    }

    @Override
    public void combine(int[] sums, int length, int[] x, int depth, int[] b, int at, int step) {
        // C2 vectorises the loop only if both arrays have one index, which is worth a copy of each long row.
        int[] row = depth >= COPY_DEPTH && length >= COPY_LENGTH ? new int[length] : null;
        for (int k = 0; k < depth; k++) {
            int factor = x[k];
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
            sums[j] = (int) modulus.reduce(sums[j]);
        }
    }

    @Override
    public void dots(int[] sums, int length, int[] x, int depth, int[] b, int at, int step) {
        for (int j = 0; j < length; j++) {
            int sum = sums[j];
            int row = at + j * step;
            for (int k = 0; k < depth; k++) {
                sum += x[k] * b[row + k];
            }
            sums[j] = (int) modulus.reduce(sum);
        }
    }
}
