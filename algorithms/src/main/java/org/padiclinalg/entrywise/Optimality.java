package org.padiclinalg.entrywise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.scaled.Lifts;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/**
 * Quick proofs that the least precision already gives all the digits. They find an entry that has only that precision, and
 * on which a value depends with a derivative as large as any. This is the usual case for a large matrix of mostly units.
 */
public final class Optimality {
    private static final int COLUMNS = 8;

    private Optimality() {}

    /** The derivative of a simple eigenvalue by the entry (i, j) is y_i x_j / (y . x), for its primitive eigenvectors. */
    public static boolean ofEigenvalue(Lifts m, ScaledBlock left, ScaledBlock right) {
        int[] units = IntStream.range(0, m.rows())
                .filter(j -> right.unit().valuation(0, j) == 0)
                .toArray();
        return IntStream.range(0, m.rows())
                .filter(i -> left.unit().valuation(0, i) == 0)
                .anyMatch(i -> Arrays.stream(units).anyMatch(j -> m.precision(i, j) == m.least()));
    }

    /** The derivative of chi by the entry (j, i) is an entry of column j of the adjugate, which is tried modulo p. */
    static boolean ofCoefficients(Lifts m, Context context) {
        int n = m.rows();
        ScaledBlock least = m.lift(m.least());
        int[] columns = IntStream.range(0, n)
                .filter(j -> m.precision(j, j) == m.least())
                .limit(COLUMNS)
                .toArray();
        if (least.unit().isZero() || columns.length == 0) {
            return false;
        }

        Block residue = least.aligned(least.shift(), least.shift() + 1, context);
        Polynomial chi = CharacteristicPolynomial.residue(residue);
        Block steps = residue.ring().zero(n, columns.length);
        for (int k = n - 1; k >= 0; k--) {
            Block step = residue.times(steps);
            for (int c = 0; c < columns.length; c++) {
                step.block(columns[c], columns[c] + 1, c, c + 1).addScalar(chi.coefficient(k + 1));
            }
            if (IntStream.range(0, n * columns.length)
                    .noneMatch(e ->
                            step.valuation(e % n, e / n) == 0 && m.precision(columns[e / n], e % n) == m.least())) {
                return false;
            }
            steps = step;
        }
        return true;
    }
}
