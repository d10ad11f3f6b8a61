package org.padiclinalg.packed;

/** One Montgomery product for each term: for any odd modulus. */
final class MontgomeryKernel implements RowKernel<long[]> {
    private final WordModulus modulus;

    MontgomeryKernel(WordModulus modulus) {
        this.modulus = modulus;
    }

    @Override
    public int capacity() {
        return Integer.MAX_VALUE;
    }

    @Override
    public void combine(long[] sums, int length, long[] x, int depth, long[] b, int at, int step) {
        for (int k = 0; k < depth; k++) {
            long factor = modulus.toMontgomery(x[k]);
            int row = at + k * step;
            for (int j = 0; j < length; j++) {
                sums[j] = modulus.add(sums[j], modulus.montgomery(factor, b[row + j]));
            }
        }
    }

    @Override
    public void dots(long[] sums, int length, long[] x, int depth, long[] b, int at, int step) {
        for (int j = 0; j < length; j++) {
            long sum = 0;
            int row = at + j * step;
            for (int k = 0; k < depth; k++) {
                sum = modulus.add(sum, modulus.montgomery(x[k], b[row + k]));
            }
            sums[j] = modulus.add(sums[j], modulus.toMontgomery(sum));
        }
    }
}
