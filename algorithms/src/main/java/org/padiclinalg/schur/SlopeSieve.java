package org.padiclinalg.schur;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.HessenbergProcess;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.precision.Hodge;
import org.padiclinalg.qr.QrRound;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.Similarity;

/**
 * A first cut by slopes at the block's own precision: unshifted QR-rounds drive a subdiagonal entry to zero wherever two
 * slopes meet. A Hecke operator has singular valuations that add up to many times N, and an exact lift of the whole block
 * would need all those digits.
 */
final class SlopeSieve {
    /** Blocks up to this size are cheap at any working precision. */
    private static final int SMALL = 6;

    private static final int MIN_SIZE = 17;
    private static final int MIN_DIGITS_FACTOR = 3;

    private SlopeSieve() {}

    /** Tells whether an exact lift of this block would be dear. */
    static boolean pays(Block block) {
        return block.rows() >= MIN_SIZE
                && new Hodge(block).digits(0)
                        > (long) MIN_DIGITS_FACTOR * block.ring().precision();
    }

    /** Returns the cuts that a bounded number of rounds finds. Slopes usually rise from the top, but need not. */
    static BlockForm of(Block block) {
        int m = block.rows();
        // A random first vector has a part in every eigenspace, which puts the slopes in order.
        Block start = block.ring().identity(m);
        Random random = new Random(0);
        for (int i = 1; i < m; i++) {
            start.set(i, 0, random.nextLong());
        }
        Similarity similarity = new Similarity(
                Pluq.of(start).solve(block.times(start)),
                start.transposed().copy().transposed());
        similarity.refine(0, HessenbergProcess.of(similarity.t()));
        long rounds = Math.min(2L * block.ring().precision(), (long) m * m);
        List<Integer> sizes = sizes(similarity.t());
        for (long round = 0; round < rounds && Collections.max(sizes) > SMALL; round++) {
            int from = 0;
            for (int size : sizes) {
                if (size > SMALL) {
                    QrRound.apply(similarity, from, from + size, BigInteger.ZERO);
                }
                from += size;
            }
            sizes = sizes(similarity.t());
        }
        return new BlockForm(similarity, sizes);
    }

    private static List<Integer> sizes(Block hessenberg) {
        List<Integer> sizes = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= hessenberg.rows(); i++) {
            if (i == hessenberg.rows() || hessenberg.get(i, i - 1).signum() == 0) {
                sizes.add(i - from);
                from = i;
            }
        }
        return sizes;
    }
}
