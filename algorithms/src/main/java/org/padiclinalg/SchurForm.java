package org.padiclinalg;

import java.util.List;

/**
 * MU = UT + O(p^N), with U in GL_n(Z_p) and T block upper triangular.
 *
 * @param t the block triangular matrix
 * @param u the basis
 * @param blocks the diagonal blocks, from the top
 */
public record SchurForm(PadicMatrix t, PadicMatrix u, List<SchurBlock> blocks) {
    /** Copies the list. */
    public SchurForm {
        blocks = List.copyOf(blocks);
    }

    /** Multiplies the form out. */
    public boolean holdsFor(PadicMatrix m) {
        return new TriangularForm(t, u, blocks.stream().map(SchurBlock::size).toList()).holdsFor(m);
    }
}
