package org.padiclinalg.bigint;

import java.math.BigInteger;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.dgemm.MultimodularProduct;
import org.padiclinalg.dgemm.ResidueBasis;

/** Cuts BigInteger residues into limbs of whatever width a {@link MultimodularProduct} has room for. */
final class BinaryLimbs implements MultimodularProduct.Format {
    private static final int MIN_SIDE = 12;
    private static final int MIN_WORK = 1 << 15;

    /** The tables of a basis grow with the square of this. */
    private static final int MAX_BITS = 1 << 15;

    private final BigRing ring;

    BinaryLimbs(BigRing ring) {
        this.ring = ring;
    }

    /** Tells whether small primes beat dot products, by measured cutoffs. */
    static boolean isFaster(BigRing ring, int rows, int depth, int columns) {
        return Math.min(depth, Math.min(rows, columns)) >= MIN_SIDE
                && (long) rows * depth * columns >= MIN_WORK
                && ring.bits <= MAX_BITS;
    }

    @Override
    public ResidueBasis basis(int depth) {
        return ring.basis(depth);
    }

    @Override
    public long radix(long largest) {
        return Math.min(1L << Integer.SIZE, Long.highestOneBit(largest));
    }

    @Override
    public int limbs(long radix) {
        return Limbs.count(ring.bits, Long.numberOfTrailingZeros(radix));
    }

    @Override
    public void split(Block block, int from, int count, long radix, double[] limbs) {
        int columns = block.columns();
        for (int e = 0; e < count; e++) {
            BigInteger entry = ((BigBlock) block).at((from + e) / columns, (from + e) % columns);
            Limbs.split(entry, Long.numberOfTrailingZeros(radix), limbs(radix), limbs, e, count);
        }
    }

    @Override
    public void add(Block block, int from, int count, long radix, double[] limbs, boolean subtract) {
        int columns = block.columns();
        long[] sums = new long[limbs(radix)];
        for (int e = 0; e < count; e++) {
            for (int k = 0; k < sums.length; k++) {
                sums[k] = (long) limbs[k * count + e];
            }
            BigInteger term = Limbs.join(sums, Long.numberOfTrailingZeros(radix));
            ((BigBlock) block).add((from + e) / columns, (from + e) % columns, term, subtract);
        }
    }
}
