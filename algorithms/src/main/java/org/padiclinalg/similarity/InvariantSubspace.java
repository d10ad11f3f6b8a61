package org.padiclinalg.similarity;

import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;

/**
 * MX = XB, where the columns of X are orthonormal: independent modulo p.
 *
 * @param basis X
 * @param restriction B
 */
public record InvariantSubspace(Block basis, Block restriction) {
    /** Returns the span of some columns, if they are orthonormal and M maps it to itself. */
    public static Optional<InvariantSubspace> spannedBy(Block m, Block basis) {
        Pluq factors = Pluq.of(basis);
        int dimension = basis.columns();
        Block image = factors.forward(m.times(basis));
        if (factors.rankBelow(1) < dimension
                || !image.rowRange(dimension, m.rows()).isZero()) {
            return Optional.empty();
        }
        return Optional.of(new InvariantSubspace(basis, factors.backward(image)));
    }

    /** Returns the number of columns. */
    public int dimension() {
        return basis.columns();
    }

    /** Takes a subspace for the restriction, and returns it as a subspace for M. */
    public InvariantSubspace embed(InvariantSubspace inner) {
        return new InvariantSubspace(basis.times(inner.basis), inner.restriction);
    }

    /** Returns the same subspace in a basis that depends only on the subspace: some rows of it are the identity. */
    public InvariantSubspace normalised() {
        Block square =
                Blocks.firstRows(basis, Pluq.inPlace(Blocks.residue(basis)).rowOrder(), dimension());
        Block inverse = Pluq.of(square).inverse();
        return new InvariantSubspace(
                basis.times(inverse), square.times(restriction).times(inverse));
    }
}
