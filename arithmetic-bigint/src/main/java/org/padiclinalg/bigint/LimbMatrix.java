package org.padiclinalg.bigint;

import java.util.Arrays;
import org.padiclinalg.dgemm.Engine;
import org.padiclinalg.dgemm.Engines;

/**
 * A left factor, cut into limbs once. Its product with a column is one dgemm of all limbs by all limbs, so a column of
 * short entries, such as the next digits of a lift, costs in proportion to their length.
 */
final class LimbMatrix {
    private static final int MIN_SIZE = 16;
    /** The most doubles in the matrix, and in one product. */
    private static final int MAX_DOUBLES = 1 << 26;

    private static final int MAX_PRODUCT = 1 << 22;
    /** Beyond this many limbs in a row of the right factor, the multimodular product is cheaper. */
    private static final int MAX_RIGHT_LIMBS = 160;

    /** How many full columns a prepared matrix is taken to meet, when an engine is chosen for it. */
    private static final int TYPICAL_COLUMNS = 16;

    private final int width;
    private final int count;
    private final int rows;
    private final int depth;
    private final Engine.Operand operand;

    LimbMatrix(BigBlock a) {
        rows = a.rows();
        depth = a.columns();
        width = width(depth);
        count = Limbs.count(a.big.bits, width);
        double[] limbs = new double[depth * rows * count];
        for (int i = 0; i < rows; i++) {
            for (int k = 0; k < depth; k++) {
                Limbs.split(a.at(i, k), width, count, limbs, (k * rows + i) * count, 1);
            }
        }
        operand = Engines.forWork(a.big.arithmetic(), (long) TYPICAL_COLUMNS * count * limbs.length, 1)
                .prepare(limbs, 0, depth, rows * count);
    }

    /** A sum of {@code depth} products of limbs is below 2^53, and so 2^9 such sums fit {@link Limbs#join}. */
    private static int width(int depth) {
        return (53 - (Integer.SIZE - Integer.numberOfLeadingZeros(depth - 1))) / 2;
    }

    static boolean isFaster(BigBlock a) {
        return Math.min(a.rows(), a.columns()) >= MIN_SIZE
                && (long) a.rows() * a.columns() * Limbs.count(a.big.bits, width(a.columns())) <= MAX_DOUBLES;
    }

    boolean suits(BigBlock b) {
        long limbs = (long) limbsOf(b) * b.columns();
        return limbs <= MAX_RIGHT_LIMBS && limbs * rows * count <= MAX_PRODUCT;
    }

    private int limbsOf(BigBlock b) {
        int bits = 0;
        for (int k = 0; k < depth; k++) {
            for (int j = 0; j < b.columns(); j++) {
                bits = Math.max(bits, b.at(k, j).bitLength());
            }
        }
        return Limbs.count(bits, width);
    }

    void accumulate(BigBlock c, BigBlock b, boolean subtract) {
        int length = limbsOf(b);
        double[] left = new double[b.columns() * length * depth];
        for (int j = 0; j < b.columns(); j++) {
            for (int k = 0; k < depth; k++) {
                Limbs.split(b.at(k, j), width, length, left, j * length * depth + k, depth);
            }
        }
        double[] product = new double[b.columns() * length * rows * count];
        operand.addProduct(left, 0, b.columns() * length, product, 0);
        long[] sums = new long[count + length - 1];
        for (int j = 0; j < b.columns(); j++) {
            for (int i = 0; i < rows; i++) {
                Arrays.fill(sums, 0);
                for (int limb = 0; limb < length; limb++) {
                    int at = ((j * length + limb) * rows + i) * count;
                    for (int k = 0; k < count; k++) {
                        sums[limb + k] += (long) product[at + k];
                    }
                }
                c.add(i, j, Limbs.join(sums, width), subtract);
            }
        }
    }
}
