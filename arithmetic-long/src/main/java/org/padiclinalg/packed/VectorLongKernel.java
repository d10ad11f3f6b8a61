package org.padiclinalg.packed;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link PlainLongKernel} on the Vector API, four rows at a time. */
final class VectorLongKernel implements RowKernel<long[]> {
    /** In [2^52, 2^53) the low bits of a double are an integer, which converts both ways without AVX-512. */
    static final double SHIFT = 0x1p52;

    static final long SHIFT_BITS = Double.doubleToRawLongBits(SHIFT);

    private static final VectorSpecies<Long> SPECIES = LongVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private final WordModulus modulus;

    private VectorLongKernel(WordModulus modulus) {
        this.modulus = modulus;
    }

    static RowKernel<long[]> create(WordModulus modulus) {
        return suitsHardware() ? new VectorLongKernel(modulus) : new PlainLongKernel(modulus);
    }

    /** NEON cannot multiply longs, and the API would emulate it with objects. */
    static boolean suitsHardware() {
        return LANES >= 4 && SPECIES.vectorByteSize() <= Lanes.PADDING;
    }

    @Override
    public int capacity() {
        // Either way the quotients stay below 2^49, as the reduction needs.
        return modulus.productsThatFit(modulus.value() > 1 << 14 ? Long.MAX_VALUE : 1L << 61);
    }

    @Override
    public void combine(long[] sums, int length, long[] x, int depth, long[] b, int at, int step) {
        int k = 0;
        for (; k + 4 <= depth; k += 4) {
            addFour(sums, length, x, k, b, at + k * step, step);
        }
        for (; k < depth; k++) {
            addOne(sums, length, x[k], b, at + k * step);
        }
        reduce(modulus, sums, length);
    }

    private static void addFour(long[] sums, int length, long[] x, int k, long[] b, int at, int step) {
        LongVector x0 = LongVector.broadcast(SPECIES, x[k]);
        LongVector x1 = LongVector.broadcast(SPECIES, x[k + 1]);
        LongVector x2 = LongVector.broadcast(SPECIES, x[k + 2]);
        LongVector x3 = LongVector.broadcast(SPECIES, x[k + 3]);
        for (int j = 0; j < length; j += LANES) {
            LongVector.fromArray(SPECIES, sums, j)
                    .add(LongVector.fromArray(SPECIES, b, at + j).mul(x0))
                    .add(LongVector.fromArray(SPECIES, b, at + step + j).mul(x1))
                    .add(LongVector.fromArray(SPECIES, b, at + 2 * step + j).mul(x2))
                    .add(LongVector.fromArray(SPECIES, b, at + 3 * step + j).mul(x3))
                    .intoArray(sums, j);
        }
    }

    private static void addOne(long[] sums, int length, long factor, long[] b, int at) {
        for (int j = 0; j < length; j += LANES) {
            LongVector.fromArray(SPECIES, b, at + j)
                    .mul(factor)
                    .add(LongVector.fromArray(SPECIES, sums, j))
                    .intoArray(sums, j);
        }
    }

    @Override
    public void dots(long[] sums, int length, long[] x, int depth, long[] b, int at, int step) {
        int j = 0;
        for (; j + 2 <= length; j += 2) {
            dotTwo(sums, j, x, depth, b, at + j * step, step);
        }
        if (j < length) {
            // The second sum repeats the first, and lands in the padding.
            dotTwo(sums, j, x, depth, b, at + j * step, 0);
        }
        reduce(modulus, sums, length);
    }

    private static void dotTwo(long[] sums, int j, long[] x, int depth, long[] b, int at, int step) {
        LongVector first = LongVector.zero(SPECIES);
        LongVector second = first;
        for (int k = 0; k < depth; k += LANES) {
            LongVector factors = LongVector.fromArray(SPECIES, x, k);
            first = first.add(LongVector.fromArray(SPECIES, b, at + k).mul(factors));
            second = second.add(LongVector.fromArray(SPECIES, b, at + step + k).mul(factors));
        }
        sums[j] += first.reduceLanes(VectorOperators.ADD);
        sums[j + 1] += second.reduceLanes(VectorOperators.ADD);
    }

    /**
     * Reduces sums whose quotients are below 2^49. Dropping 11 bits costs the estimate at most 2^11 / q, and rounding
     * errors at most 1/8. With q above 2^12 and the first error centred, the nearest integer is within 7/8.
     */
    static void reduce(WordModulus modulus, long[] sums, int length) {
        long q = modulus.value();
        if (modulus.isBinary()) {
            for (int j = 0; j < length; j += LANES) {
                LongVector.fromArray(SPECIES, sums, j).and(q - 1).intoArray(sums, j);
            }
            return;
        }
        double reciprocal = 0x1p11 / q;
        for (int j = 0; j < length; j += LANES) {
            LongVector sum = LongVector.fromArray(SPECIES, sums, j);
            LongVector quotient = sum.lanewise(VectorOperators.LSHR, 11)
                    .or(SHIFT_BITS)
                    .reinterpretAsDoubles()
                    .sub(SHIFT - 0.5)
                    .mul(reciprocal)
                    .add(SHIFT)
                    .reinterpretAsLongs()
                    .sub(SHIFT_BITS);
            LongVector rest = sum.sub(quotient.mul(q));
            rest.add(rest.lanewise(VectorOperators.ASHR, 63).and(q)).intoArray(sums, j);
        }
    }
}
