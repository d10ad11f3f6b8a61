package org.padiclinalg.qr;

import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Pivot;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.similarity.Similarity;

/** {@code attempt_sorted_hessenberg} in the paper: a Hessenberg reduction from the bottom that keeps the sorted form. */
public final class AttemptSortedHessenberg {
    private AttemptSortedHessenberg() {}

    /**
     * Reduces a sorted T whose last block has this size. It always succeeds for size 1. If it fails, MU = UT still
     * holds, but T is not yet a Hessenberg matrix.
     */
    public static boolean apply(Similarity similarity, int lastBlock) {
        Block t = similarity.t();
        int n = t.rows();
        int upperBlock = n - lastBlock;
        // Line 1. The row operations compose to this triangular matrix, which is applied to U once, as a block.
        Block lower = t.ring().zero(n, n);
        boolean sorted = true;
        // Line 2. The last value of i there has nothing to eliminate.
        for (int i = n - 1; i >= 2 && sorted; i--) {
            // Line 3. This window is the row backwards, so the pivot is the last entry of least valuation.
            Pivot pivot = t.block(i, i + 1, 0, i).toeplitz(i).leastValuation();
            int j = i - 1 - pivot.row();
            // Lines 4 to 6, with a = upperBlock.
            sorted = j >= upperBlock || upperBlock >= i;
            // Line 8.
            if (sorted && pivot.valuation() < t.ring().precision()) {
                // Line 7.
                t.swapColumns(i - 1, j);
                t.swapRows(i - 1, j);
                similarity.u().swapColumns(i - 1, j);
                lower.swapColumns(i - 1, j);
                // Lines 9 to 11.
                Block multipliers = Blocks.dividedBy(t.block(i, i + 1, 0, i - 1), t.get(i, i - 1));
                t.block(0, i + 1, 0, i - 1).subtractProduct(t.block(0, i + 1, i - 1, i), multipliers);
                t.row(i - 1).addProduct(multipliers, t.rowRange(0, i - 1));
                lower.block(i - 1, i, 0, i - 1).assign(multipliers);
            }
        }
        similarity.u().transposed().solveUnitTriangular(lower.transposed(), false);
        return sorted;
    }
}
