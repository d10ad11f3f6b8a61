package org.padiclinalg;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.elimination.RowReduction;
import org.padiclinalg.linear.Subspaces;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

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

    static QrFactorisation of(ScaledBlock m, boolean strict, Context context) {
        RowReduction factors = RowReduction.of(m.working(context, Subspaces.METHOD), strict);
        return of(m, factors.q(), factors.r(), j -> j);
    }

    static QrFactorisation pivoted(ScaledBlock m, Context context) {
        Pluq smith = Pluq.inPlace(m.working(context, Subspaces.METHOD));
        Block upper = smith.upper();
        Block r = upper.ring().zero(m.rows(), m.columns());
        for (int i = 0; i < smith.rank(); i++) {
            r.row(i).addMultiple(r.ring().modulus().power(smith.valuation(i)), upper.row(i));
        }
        return of(m, smith.left(), r, smith.columnOrder()::source);
    }

    private static QrFactorisation of(ScaledBlock m, Block q, Block r, IntUnaryOperator source) {
        List<Integer> order =
                IntStream.range(0, m.columns()).map(source).boxed().toList();
        return new QrFactorisation(new PadicMatrix(m.basis(q)), new PadicMatrix(m.rescaled(r)), order);
    }

    /** Multiplies the factors out. */
    public boolean holdsFor(PadicMatrix m) {
        Block unit = m.scaled().unit();
        Block permuted = unit.ring().zero(m.rows(), m.columns());
        for (int j = 0; j < m.columns(); j++) {
            permuted.column(j).assign(unit.column(columnOrder.get(j)));
        }
        Identities check = new Identities(m);
        return check.isUnimodular(q)
                && Blocks.isZeroBelow(r.scaled().unit(), 0)
                && check.agree(m.scaled().rescaled(permuted), check.product(q, r), m.precision());
    }

    @Override
    public String toString() {
        return "MP = QR, with the columns in the order " + columnOrder + "\nQ = " + q + "\nR = " + r;
    }
}
