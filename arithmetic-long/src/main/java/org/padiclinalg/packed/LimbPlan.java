package org.padiclinalg.packed;

import java.util.Objects;
import org.padiclinalg.dgemm.Engine;

/**
 * How to cut the factors of a product so that dgemm is exact: a sum of {@code depth} products of limbs is at most 2^53.
 *
 * @param left the cut of the left factor
 * @param right the cut of the right factor
 * @param depth the most terms in one dgemm
 */
record LimbPlan(Cut left, Cut right, int depth) {
    private static final int MAX_LIMBS = 3;
    /** A plan that allows this depth spends little of its time on reductions. */
    private static final int GOOD_DEPTH = 512;

    /** A residue as {@code count} limbs: the top one takes the bits that the others, of {@code width} bits, leave. */
    record Cut(int count, int width, long largest) {
        static Cut of(long modulus, int count) {
            int bits = Long.SIZE - Long.numberOfLeadingZeros(modulus - 1);
            int width = Math.max(1, (bits + (count - 1) / 2) / count);
            long top = (modulus - 1) >> (width * (count - 1));
            return new Cut(count, width, count == 1 ? top : Math.max(top, (1L << width) - 1));
        }

        long mask(int limb) {
            return limb == count - 1 ? -1 : (1L << width) - 1;
        }
    }

    /** Returns the plan with the fewest products of limbs; three by three serves every modulus below 2^62. */
    static LimbPlan of(long modulus, int terms) {
        LimbPlan best = null;
        for (int i = 1; i <= MAX_LIMBS; i++) {
            for (int j = i; j <= MAX_LIMBS; j++) {
                Cut left = Cut.of(modulus, i);
                Cut right = Cut.of(modulus, j);
                int depth = (int) Math.min(terms, Engine.EXACT / left.largest() / right.largest());
                if (depth >= Math.min(terms, GOOD_DEPTH) && (best == null || i * j < best.products())) {
                    best = new LimbPlan(left, right, depth);
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    int products() {
        return left.count() * right.count();
    }
}
