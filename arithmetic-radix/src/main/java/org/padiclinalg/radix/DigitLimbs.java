package org.padiclinalg.radix;

import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Layout;
import org.padiclinalg.dgemm.MultimodularProduct;
import org.padiclinalg.dgemm.ResidueBasis;

/** The digits as the limbs of a {@link MultimodularProduct}. The planes are already the matrix that it converts. */
final class DigitLimbs implements MultimodularProduct.Format {
    private final RadixRing ring;

    DigitLimbs(RadixRing ring) {
        this.ring = ring;
    }

    /**
     * Tells whether small primes beat the short product. That takes L^2 / 2 steps for L digits, and this one about 2L, but
     * then 2L^2 and a few dozen L for each entry that is converted. The weights are measured.
     */
    static boolean isFaster(RadixRing ring, int rows, int depth, int columns) {
        double count = ring.digits.count();
        double conversions = 1.0 / rows + 1.0 / depth + 1.0 / columns;
        return 4 + (4 * count + 150) * conversions < count / 2 && ring.digits.base() < 1 << 24;
    }

    @Override
    public ResidueBasis basis(int depth) {
        return ring.basis(depth);
    }

    @Override
    public long radix(long largest) {
        return ring.digits.base();
    }

    @Override
    public int limbs(long radix) {
        return ring.digits.count();
    }

    @Override
    public void split(Block block, int from, int count, long radix, double[] limbs) {
        RadixBlock source = (RadixBlock) block;
        Layout layout = block.layout();
        for (int done = 0; done < count; ) {
            int j = (from + done) % layout.columns();
            int length = Math.min(count - done, layout.columns() - j);
            int at = layout.index((from + done) / layout.columns(), j);
            for (int d = 0; d < ring.digits.count(); d++) {
                Planes.copy(
                        source.data, at + d * source.plane, layout.columnStep(), limbs, d * count + done, 1, length);
            }
            done += length;
        }
    }

    @Override
    public void add(Block block, int from, int count, long radix, double[] limbs, boolean subtract) {
        RadixBlock target = (RadixBlock) block;
        double[] old = new double[ring.digits.count() * count];
        split(block, from, count, radix, old);
        double[] carries = new double[count];
        double sign = subtract ? -1 : 1;
        Layout layout = block.layout();
        for (int d = 0; d < ring.digits.count(); d++) {
            double modulus = ring.digits.radix(d);
            double inverse = 1 / modulus;
            for (int e = 0; e < count; e++) {
                double total = old[d * count + e] + sign * limbs[d * count + e] + carries[e];
                carries[e] = Digits.quotient(total, modulus, inverse);
                old[d * count + e] = total - carries[e] * modulus;
            }
        }
        for (int done = 0; done < count; ) {
            int j = (from + done) % layout.columns();
            int length = Math.min(count - done, layout.columns() - j);
            int at = layout.index((from + done) / layout.columns(), j);
            for (int d = 0; d < ring.digits.count(); d++) {
                Planes.copy(old, d * count + done, 1, target.data, at + d * target.plane, layout.columnStep(), length);
            }
            done += length;
        }
    }
}
