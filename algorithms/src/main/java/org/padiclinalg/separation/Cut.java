package org.padiclinalg.separation;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.certificate.DirectSum;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.elimination.RowReduction;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.similarity.Similarity;

/**
 * A block in pieces whose eigenvalues lie in disjoint regions. Between the regions the margin is positive, so every matrix
 * of the enclosure has as many eigenvalues in each region as its piece has rows.
 *
 * @param pieces from the outside in
 * @param certificate the decomposition, unless there is only one piece
 */
public record Cut(List<Piece> pieces, Optional<DirectSum> certificate) {
    /** Returns MU = UT for the matrix that was cut, with a block for each of the first pieces and one for the rest. */
    public BlockForm form(Block m, int leading) {
        int count = Math.min(leading, pieces.size() - 1);
        if (count == 0) {
            return BlockForm.whole(m);
        }
        List<InvariantSubspace> subspaces =
                certificate.orElseThrow().subspaces().subList(0, count);
        Block flag =
                Blocks.beside(subspaces.stream().map(InvariantSubspace::basis).toList());
        // The digits that the certificate has beyond N are just those that orthonormalising the flag loses.
        Block u = RowReduction.of(flag, false).q().copyIn(m.ring());
        Block t = Pluq.of(u).solve(m.times(u));
        List<Integer> sizes = new ArrayList<>();
        int at = 0;
        for (InvariantSubspace subspace : subspaces) {
            int next = at + subspace.dimension();
            checkState(t.block(next, m.rows(), at, next).isZero(), "a certified subspace is not invariant");
            sizes.add(subspace.dimension());
            at = next;
        }
        sizes.add(m.rows() - at);
        return new BlockForm(new Similarity(t, u), sizes);
    }
}
