package org.padiclinalg.separation;

import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.similarity.InvariantSubspace;

/** Turns columns that nearly span an invariant subspace into an orthonormal basis and a restriction. */
final class Saturation {
    private Saturation() {}

    /** Takes the span of the largest directions of some columns, if they have that many. The result is not checked. */
    static Optional<InvariantSubspace> of(Block m, Block columns, int dimension) {
        Pluq smith = Pluq.of(columns);
        if (smith.rank() < dimension) {
            return Optional.empty();
        }
        Block basis = smith.left(m.ring(), dimension);
        // MX = XB is solved on the pivot rows, where X is invertible.
        Block image = Blocks.firstRows(m, smith.rowOrder(), dimension).times(basis);
        Block restriction = Pluq.inPlace(Blocks.firstRows(basis, smith.rowOrder(), dimension))
                .solve(image);
        return Optional.of(new InvariantSubspace(basis, restriction));
    }
}
