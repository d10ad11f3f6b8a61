package org.padiclinalg;

import java.util.List;

/**
 * MU = UT + O(p^N), with U in GL_n(Z_p) and T block upper triangular.
 *
 * @param t the block triangular matrix
 * @param u the basis
 * @param sizes the sizes of the diagonal blocks, from the top
 */
public record TriangularForm(PadicMatrix t, PadicMatrix u, List<Integer> sizes) {
    /** Copies the list. */
    public TriangularForm {
        sizes = List.copyOf(sizes);
    }

    /** Multiplies the form out. */
    public boolean holdsFor(PadicMatrix m) {
        return Checks.isSimilarity(m, t, u) && Checks.isBlockTriangular(t, sizes);
    }
}
