package org.padiclinalg.separation;

import java.math.BigInteger;
import java.util.Random;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.charpoly.HessenbergProcess;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.Similarity;

/**
 * BU = UH with H upper Hessenberg, where the first column of U is a random error of the enclosure, made primitive. Such a
 * vector has a part in every eigenspace, so the subdiagonal of H follows the slopes, and R(t) is nearly as large on it as
 * on any error.
 *
 * @param h the Hessenberg matrix
 * @param u the basis
 */
public record KrylovForm(Block h, Block u) {
    /** Close seeds would give related first draws. */
    private static final long SEED_STEP = 0x9E3779B97F4A7C15L;

    /** Reduces the matrix of an enclosure. The result depends on nothing else. */
    public static KrylovForm of(Enclosure enclosure, Listener listener) {
        return of(enclosure, 0, listener);
    }

    /** Each seed starts from another error. */
    static KrylovForm of(Enclosure enclosure, int seed, Listener listener) {
        int n = enclosure.size();
        ResidueRing ring = enclosure.ring();
        int least = enclosure.leastDigits();
        int first = 0;
        while (enclosure.digits(first) > least) {
            first++;
        }
        // G = I + z e_first^T has the start in one column, and its inverse is I - z e_first^T.
        Random random = new Random(n + seed * SEED_STEP);
        Block z = ring.zero(n, 1);
        for (int i = 0; i < n; i++) {
            if (i != first) {
                z.set(
                        i,
                        0,
                        BigInteger.valueOf(random.nextLong() >>> 1)
                                .multiply(ring.modulus().power(enclosure.digits(i) - least)));
            }
        }
        Block b = enclosure.matrix().copy();
        b.column(first).addMultiple(BigInteger.ONE, b.times(z));
        b.subtractProduct(z, b.row(first).copy());
        b.swapRows(0, first);
        b.swapColumns(0, first);
        Similarity form = HessenbergProcess.of(b, listener);
        Block u = form.u();
        u.swapRows(0, first);
        u.addProduct(z, u.row(first).copy());
        return new KrylovForm(form.t(), u);
    }

    /** Returns a lift of H to more digits in which no subdiagonal entry is zero: such an entry becomes p^N. */
    Block lift(ResidueRing ring) {
        Block lift = h.copyIn(ring);
        for (int i = 1; i < h.rows(); i++) {
            if (h.valuation(i, i - 1) == h.ring().precision()) {
                lift.set(i, i - 1, h.ring().modulus().value());
            }
        }
        return lift;
    }
}
