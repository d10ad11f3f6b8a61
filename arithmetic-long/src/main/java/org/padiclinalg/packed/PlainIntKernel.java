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
        // C2 vectorises the loop only if all its arrays have one index, which is worth a copy of each long row.
        int[][] rows = depth >= COPY_DEPTH && length >= COPY_LENGTH ? new int[4][length] : null;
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
            int factor = x[k];
            int from = at + k * step;
            for (int j = 0; j < length; j++) {
                sums[j] += factor * b[from + j];
            }
        }
        for (int j = 0; j < length; j++) {
            sums[j] = (int) modulus.reduce(sums[j]);
        }
    }

    private static void addFour(int[] sums, int[] x, int k, int[] b0, int[] b1, int[] b2, int[] b3) {
        int x0 = x[k];
        int x1 = x[k + 1];
        int x2 = x[k + 2];
        int x3 = x[k + 3];
        for (int j = 0; j < b0.length; j++) {
            sums[j] += x0 * b0[j] + x1 * b1[j] + x2 * b2[j] + x3 * b3[j];
        }
    }

    private static void addFour(int[] sums, int length, int[] x, int k, int[] b, int at, int step) {
        int x0 = x[k];
        int x1 = x[k + 1];
        int x2 = x[k + 2];
        int x3 = x[k + 3];
        for (int j = 0; j < length; j++) {
            int i = at + j;
            sums[j] += x0 * b[i] + x1 * b[i + step] + x2 * b[i + 2 * step] + x3 * b[i + 3 * step];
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
