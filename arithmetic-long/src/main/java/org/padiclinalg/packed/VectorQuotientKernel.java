package org.padiclinalg.packed;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * For odd moduli whose products overflow a long. The quotient of each product by q is estimated in a double, to within
 * 7/8; product - (quotient - 1) q then lies in (0, 2q), so wrapping arithmetic gives it exactly.
 */
final class VectorQuotientKernel implements RowKernel<long[]> {
    /** Three roundings of a quotient below 2^50 cost at most 3/8. */
    static final long MAX_MODULUS = 1L << 50;

    private static final VectorSpecies<Long> SPECIES = LongVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final double SHIFT = VectorLongKernel.SHIFT;
    private static final long SHIFT_BITS = VectorLongKernel.SHIFT_BITS;

    private final WordModulus modulus;
    private final long q;
    private final double reciprocal;

    private VectorQuotientKernel(WordModulus modulus) {
        this.modulus = modulus;
        q = modulus.value();
        reciprocal = 1.0 / q;
    }

    static RowKernel<long[]> create(WordModulus modulus) {
        return VectorLongKernel.suitsHardware() ? new VectorQuotientKernel(modulus) : new MontgomeryKernel(modulus);
    }

    @Override
    public int capacity() {
        // Terms are below 2^51; half the room is left for the padding and the first residue.
        return 1 << 11;
    }

    @Override
    public void combine(long[] sums, int length, long[] x, int depth, long[] b, int at, int step) {
        for (int k = 0; k < depth; k++) {
            addOne(sums, length, x[k], b, at + k * step);
        }
        VectorLongKernel.reduce(modulus, sums, length);
    }

    private void addOne(long[] sums, int length, long factor, long[] b, int at) {
        double ratio = factor * reciprocal;
        for (int j = 0; j < length; j += LANES) {
            LongVector entries = LongVector.fromArray(SPECIES, b, at + j);
            LongVector quotient = entries.or(SHIFT_BITS)
                    .reinterpretAsDoubles()
                    .sub(SHIFT)
                    .mul(ratio)
                    .add(SHIFT)
                    .reinterpretAsLongs()
                    .sub(SHIFT_BITS + 1);
            entries.mul(factor)
                    .sub(quotient.mul(q))
                    .add(LongVector.fromArray(SPECIES, sums, j))
                    .intoArray(sums, j);
        }
    }

    @Override
    public void dots(long[] sums, int length, long[] x, int depth, long[] b, int at, int step) {
        for (int j = 0; j < length; j++) {
            sums[j] += dot(x, depth, b, at + j * step);
        }
        VectorLongKernel.reduce(modulus, sums, length);
    }

    private long dot(long[] x, int depth, long[] b, int at) {
        LongVector products = LongVector.zero(SPECIES);
        LongVector quotients = products;
        for (int k = 0; k < depth; k += LANES) {
            LongVector left = LongVector.fromArray(SPECIES, x, k);
            LongVector right = LongVector.fromArray(SPECIES, b, at + k);
            products = products.add(left.mul(right));
            quotients = quotients.add(left.or(SHIFT_BITS)
                    .reinterpretAsDoubles()
                    .sub(SHIFT)
                    .mul(right.or(SHIFT_BITS).reinterpretAsDoubles().sub(SHIFT))
                    .mul(reciprocal)
                    .add(SHIFT)
                    .reinterpretAsLongs()
                    .sub(SHIFT_BITS + 1));
        }
        return products.reduceLanes(VectorOperators.ADD) - q * quotients.reduceLanes(VectorOperators.ADD);
    }
}
