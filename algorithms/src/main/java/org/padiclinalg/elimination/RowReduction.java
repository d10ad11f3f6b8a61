package org.padiclinalg.elimination;

import java.math.BigInteger;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Pivot;

/**
 * M = QR with Q in GL(Z_p) and R upper triangular: the paper's Proposition/Definition 2.1.2.
 *
 * @param q the square factor
 * @param r the triangular factor
 * @param order the order of the rows in which Q is lower triangular, with ones on the diagonal
 */
public record RowReduction(Block q, Block r, Permutation order) {
    /** Factors M; if {@code strict}, R is in echelon form (Definition 2.1.3). */
    public static RowReduction of(Block m, boolean strict) {
        Block r = m.copy();
        int height = m.rows();
        Block lower = m.ring().zero(height, height);
        Permutation order = new Permutation(height);
        int i = 0;
        for (int j = 0; j < m.columns() && i < height; j++) {
            Pivot pivot = r.block(i, height, j, j + 1).leastValuation();
            if (pivot.valuation() < m.ring().precision()) {
                r.swapRows(i, i + pivot.row());
                lower.swapRows(i, i + pivot.row());
                order.swap(i, i + pivot.row());
                Block multipliers = Blocks.dividedBy(r.block(i + 1, height, j, j + 1), r.get(i, j));
                lower.block(i + 1, height, i, i + 1).assign(multipliers);
                r.block(i + 1, height, j, m.columns()).subtractProduct(multipliers, r.block(i, i + 1, j, m.columns()));
                i++;
            } else if (!strict) {
                i++;
            }
        }
        lower.diagonal().addScalar(BigInteger.ONE);
        return new RowReduction(order.undo(lower), r, order);
    }

    /** Returns Q^-1 B, in the ring of B, and overwrites B. */
    public Block solve(Block b) {
        order.apply(b).solveUnitTriangular(order.apply(q.copyIn(b.ring())), true);
        return b;
    }
}
