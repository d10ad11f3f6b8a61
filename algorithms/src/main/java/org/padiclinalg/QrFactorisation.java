package org.padiclinalg;

import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;

/**
 * MP = QR + O(p^N), with Q in GL(Z_p) and R upper triangular.
 *
 * @param q the square factor
 * @param r the triangular factor
 * @param columnOrder P: column j of QR is this column of M, from 0; in order unless columns were pivoted
 */
public record QrFactorisation(PadicMatrix q, PadicMatrix r, List<Integer> columnOrder) {
    /** Copies the list. */
    public QrFactorisation {
        columnOrder = List.copyOf(columnOrder);
    }

    /** Multiplies the factors out. */
    public boolean holdsFor(PadicMatrix m) {
        Block permuted = m.unit().ring().zero(m.rows(), m.columns());
        for (int j = 0; j < m.columns(); j++) {
            permuted.column(j).assign(m.unit().column(columnOrder.get(j)));
        }
        return Checks.isUnimodular(q)
                && Blocks.isZeroBelow(r.unit(), 0)
                && Checks.agree(m.rescaled(permuted), q.multiply(r), m.precision());
    }
}
