package org.padiclinalg.qr;

import java.math.BigInteger;
import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.similarity.Similarity;

/** One QR-round on a Hessenberg matrix, in O(n^2) operations: T - mu = QR, and then T becomes RQ + mu. */
public final class QrRound {
    private QrRound() {}

    /** Works on rows and columns [from, to), and updates the rest of T, and U, to match. */
    public static void apply(Similarity similarity, int from, int to, BigInteger shift) {
        Block t = similarity.t();
        int n = t.rows();
        boolean[] swapped = new boolean[to];
        BigInteger[] multipliers = new BigInteger[to];
        similarity.window(from, to).diagonal().addScalar(shift.negate());
        // T - mu = QR, by one elimination in each column, with the larger entry as the pivot.
        for (int j = from; j < to - 1; j++) {
            Block upper = t.block(j, j + 1, j, n);
            Block lower = t.block(j + 1, j + 2, j, n);
            swapped[j] = lower.valuation(0, 0) < upper.valuation(0, 0);
            if (swapped[j]) {
                upper.swapWith(lower);
            }
            BigInteger entry = lower.get(0, 0);
            multipliers[j] = entry.signum() == 0 ? entry : t.ring().divide(entry, upper.get(0, 0));
            lower.addMultiple(multipliers[j].negate(), upper);
        }
        // T = RQ + mu and U = UQ, by the inverse operations on columns.
        for (int j = from; j < to - 1; j++) {
            for (Block pair :
                    List.of(t.block(0, j + 2, j, j + 2), similarity.u().columnRange(j, j + 2))) {
                if (swapped[j]) {
                    pair.swapColumns(0, 1);
                }
                pair.column(0).addMultiple(multipliers[j], pair.column(1));
            }
        }
        similarity.window(from, to).diagonal().addScalar(shift);
    }
}
