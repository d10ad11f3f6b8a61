package org.padiclinalg.similarity;

import java.math.BigInteger;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Pivot;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Permutation;

/** MU = UH with H upper Hessenberg: {@code standard_hessenberg} in the paper. */
public final class StandardHessenberg {
    private StandardHessenberg() {}

    /** Reduces a square matrix, in 5n^3/6 operations. */
    public static Similarity of(Block m) {
        int n = m.rows();
        Block h = m.copy();
        // Line 1. U is a permutation times the triangular matrix of the multipliers, so it needs no arithmetic.
        Block lower = m.ring().zero(n, n);
        Permutation order = new Permutation(n);
        // Line 2. The last value of j there has nothing to eliminate.
        for (int j = 0; j + 2 < n; j++) {
            // Lines 3 and 5.
            Pivot pivot = h.block(j + 1, n, j, j + 1).leastValuation();
            if (pivot.valuation() == m.ring().precision()) {
                continue;
            }
            // Line 4, and the same on the columns, so that H stays similar to M.
            int i = j + 1 + pivot.row();
            h.swapRows(j + 1, i);
            h.swapColumns(j + 1, i);
            lower.swapRows(j + 1, i);
            order.swap(j + 1, i);
            // Lines 6 to 8.
            Block multipliers = Blocks.dividedBy(h.block(j + 2, n, j, j + 1), h.get(j + 1, j));
            h.block(j + 2, n, j, n).subtractProduct(multipliers, h.block(j + 1, j + 2, j, n));
            h.column(j + 1).addProduct(h.columnRange(j + 2, n), multipliers);
            lower.block(j + 2, n, j + 1, j + 2).assign(multipliers);
        }
        lower.diagonal().addScalar(BigInteger.ONE);
        return new Similarity(h, order.undo(lower));
    }
}
