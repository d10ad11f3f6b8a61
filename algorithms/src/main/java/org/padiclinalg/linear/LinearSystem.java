package org.padiclinalg.linear;

import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/** The Smith form of a matrix M over Q_p or Q_q, and the decompositions that it gives. */
public final class LinearSystem {
    private final ScaledBlock m;
    private final ResidueRing ring;
    private final Pluq smith;

    /** Factors M, which may have any shape. */
    public LinearSystem(ScaledBlock m, Context context) {
        Block a = m.working(context, Subspaces.METHOD);
        this.m = m;
        ring = a.ring();
        smith = Pluq.inPlace(a);
    }

    /** Returns the pnumerical right kernel, in orthonormal rows. */
    public ScaledBlock kernel() {
        return m.basis(smith.kernel().transposed());
    }

    /** Returns the rows, or the columns, of a largest submatrix that is invertible in every lift. */
    public int[] pivots(boolean rows) {
        return IntStream.range(0, rank())
                .map((rows ? smith.rowOrder() : smith.columnOrder())::source)
                .toArray();
    }

    /** Tells whether all the singular values that are not zero have one valuation, so that no unknown is better known. */
    public boolean isWellConditioned() {
        return top() == 0;
    }

    /** Returns the pnumerical rank. */
    public int rank() {
        return smith.rank();
    }

    /** Returns U, where M = U diag(p^valuations) V. */
    public ScaledBlock left() {
        return m.basis(smith.left());
    }

    /** Returns the valuations of the singular values, rising, and capped at N. */
    public List<Integer> valuations() {
        return IntStream.range(0, Math.min(m.rows(), m.columns()))
                .mapToObj(i -> smith.valuation(i) + m.shift())
                .toList();
    }

    /** Returns V. */
    public ScaledBlock right() {
        return m.basis(smith.columnOrder().undo(smith.upper().transposed()).transposed());
    }

    /** Returns the ring of the work. */
    public ResidueRing ring() {
        return ring;
    }

    /** Returns M. */
    public ScaledBlock matrix() {
        return m;
    }

    /** Returns the factors of the integral block of M. */
    public Pluq smith() {
        return smith;
    }

    /** Returns the largest singular valuation of that block that is below its precision. */
    public int top() {
        return smith.rank() == 0 ? 0 : smith.valuation(smith.rank() - 1);
    }
}
