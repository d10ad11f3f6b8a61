package org.padiclinalg.packed;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link PlainIntKernel} on the Vector API, four rows at a time. */
final class VectorIntKernel implements RowKernel<int[]> {
    private static final VectorSpecies<Integer> SPECIES = IntVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private final WordModulus modulus;

    private VectorIntKernel(WordModulus modulus) {
        this.modulus = modulus;
    }

    static RowKernel<int[]> create(WordModulus modulus) {
        return SPECIES.vectorByteSize() <= Lanes.PADDING ? new VectorIntKernel(modulus) : new PlainIntKernel(modulus);
    }

    @Override
    public int capacity() {
        // Quotients stay below 2^20, which a float estimates to within 1/4.
        return modulus.productsThatFit(Math.min(Integer.MAX_VALUE, modulus.value() << 20));
    }

    @Override
    public void combine(int[] sums, int length, int[] x, int depth, int[] b, int at, int step) {
        int k = 0;
        for (; k + 4 <= depth; k += 4) {
            addFour(sums, length, x, k, b, at + k * step, step);
        }
        for (; k < depth; k++) {
            addOne(sums, length, x[k], b, at + k * step);
        }
        reduce(sums, length);
    }

    private static void addFour(int[] sums, int length, int[] x, int k, int[] b, int at, int step) {
        IntVector x0 = IntVector.broadcast(SPECIES, x[k]);
        IntVector x1 = IntVector.broadcast(SPECIES, x[k + 1]);
        IntVector x2 = IntVector.broadcast(SPECIES, x[k + 2]);
        IntVector x3 = IntVector.broadcast(SPECIES, x[k + 3]);
        for (int j = 0; j < length; j += LANES) {
            IntVector.fromArray(SPECIES, sums, j)
                    .add(IntVector.fromArray(SPECIES, b, at + j).mul(x0))
                    .add(IntVector.fromArray(SPECIES, b, at + step + j).mul(x1))
                    .add(IntVector.fromArray(SPECIES, b, at + 2 * step + j).mul(x2))
                    .add(IntVector.fromArray(SPECIES, b, at + 3 * step + j).mul(x3))
                    .intoArray(sums, j);
        }
    }

    private static void addOne(int[] sums, int length, int factor, int[] b, int at) {
        for (int j = 0; j < length; j += LANES) {
            IntVector.fromArray(SPECIES, b, at + j)
                    .mul(factor)
                    .add(IntVector.fromArray(SPECIES, sums, j))
                    .intoArray(sums, j);
        }
    }

    @Override
    public void dots(int[] sums, int length, int[] x, int depth, int[] b, int at, int step) {
        int j = 0;
        for (; j + 2 <= length; j += 2) {
            dotTwo(sums, j, x, depth, b, at + j * step, step);
        }
        if (j < length) {
            // The second sum repeats the first, and lands in the padding.
            dotTwo(sums, j, x, depth, b, at + j * step, 0);
        }
        reduce(sums, length);
    }

    private static void dotTwo(int[] sums, int j, int[] x, int depth, int[] b, int at, int step) {
        IntVector first = IntVector.zero(SPECIES);
        IntVector second = first;
        for (int k = 0; k < depth; k += LANES) {
            IntVector factors = IntVector.fromArray(SPECIES, x, k);
            first = first.add(IntVector.fromArray(SPECIES, b, at + k).mul(factors));
            second = second.add(IntVector.fromArray(SPECIES, b, at + step + k).mul(factors));
        }
        sums[j] += first.reduceLanes(VectorOperators.ADD);
        sums[j + 1] += second.reduceLanes(VectorOperators.ADD);
    }

    private void reduce(int[] sums, int length) {
        int q = (int) modulus.value();
        if (modulus.isBinary()) {
            for (int j = 0; j < length; j += LANES) {
                IntVector.fromArray(SPECIES, sums, j).and(q - 1).intoArray(sums, j);
            }
            return;
        }
        float reciprocal = 1f / q;
        for (int j = 0; j < length; j += LANES) {
            IntVector sum = IntVector.fromArray(SPECIES, sums, j);
            // Adding 2^23 leaves the nearest integer in the low bits of a float.
            IntVector quotient = ((FloatVector) sum.convert(VectorOperators.I2F, 0))
                    .mul(reciprocal)
                    .add(0x1p23f)
                    .reinterpretAsInts()
                    .and((1 << 23) - 1);
            IntVector rest = sum.sub(quotient.mul(q));
            rest.add(rest.lanewise(VectorOperators.ASHR, 31).and(q)).intoArray(sums, j);
        }
    }
}
