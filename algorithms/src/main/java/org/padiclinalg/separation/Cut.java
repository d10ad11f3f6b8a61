package org.padiclinalg.separation;

import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.similarity.BlockForm;

/**
 * A block in pieces whose eigenvalues lie in disjoint regions. Between the regions the margin is positive, so every matrix
 * of the enclosure has as many eigenvalues in each region as its piece has rows.
 *
 * @param pieces from the outside in
 * @param sum the decomposition, unless there is only one piece
 */
public record Cut(List<Piece> pieces, Optional<DirectSum> sum) {
    /** Returns MU = UT for the matrix that was cut, with a block for each of the first pieces and one for the rest. */
    public BlockForm form(Block m, int leading) {
        int count = Math.min(leading, pieces.size() - 1);
        return count == 0 ? BlockForm.whole(m) : sum.orElseThrow().triangularise(m, count);
    }
}
