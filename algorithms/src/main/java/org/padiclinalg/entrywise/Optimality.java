package org.padiclinalg.entrywise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.linear.LinearSystem;
import org.padiclinalg.scaled.Lifts;
import org.padiclinalg.scaled.ScaledBlock;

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

    /** The derivative of log det by the entry (j, i) is (M^-1)_ij, and none is larger than the reciprocal of the least singular value. */
    static boolean ofDeterminant(Lifts m, LinearSystem system) {
        int n = m.rows();
        if (system.rank() < n || system.valuations().get(n - 1) >= m.least()) {
            return false;
        }
        int[] rows = IntStream.range(0, n)
                .filter(j -> IntStream.range(0, n).anyMatch(i -> m.precision(j, i) == m.least()))
                .limit(COLUMNS)
                .toArray();
        Block columns = system.scaledInverse(rows);
        return IntStream.range(0, rows.length * n)
                .anyMatch(e -> m.precision(rows[e / n], e % n) == m.least() && columns.valuation(e % n, e / n) == 0);
    }
}
