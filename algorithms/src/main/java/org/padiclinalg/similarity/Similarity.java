package org.padiclinalg.similarity;

import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Pluq;

/**
 * MU = UT. The blocks are mutable, so that an iteration can carry one similarity along.
 *
 * @param t the matrix in the new basis
 * @param u the new basis, in columns
 */
public record Similarity(Block t, Block u) {
    /** Returns a copy of M, with U = I. */
    public static Similarity identity(Block m) {
        // Iterations work on the columns of U, so it is stored by columns.
        return new Similarity(m.copy(), m.ring().identity(m.rows()).transposed());
    }

    /** Returns the number of rows. */
    public int size() {
        return t.rows();
    }

    /** Returns the diagonal block of T on [from, to), as a window. */
    public Block window(int from, int to) {
        return t.block(from, to, from, to);
    }

    /** Changes the basis of the diagonal block that starts at {@code from}. T is zero to its left and below it. */
    public void refine(int from, Similarity inner) {
        int to = from + inner.size();
        window(from, to).assign(inner.t);
        if (to < size()) {
            Block right = t.block(from, to, to, size());
            right.assign(Pluq.of(inner.u).solve(right));
        }
        Block above = t.block(0, from, from, to);
        above.assign(above.times(inner.u));
        u.columnRange(from, to).assign(u.columnRange(from, to).times(inner.u));
    }
}
