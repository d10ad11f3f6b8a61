package org.padiclinalg;

import org.padiclinalg.elimination.Blocks;

/**
 * MU = UT + O(p^N), with U in GL_n(Z_p) and T zero below its subdiagonal.
 *
 * @param t the Hessenberg matrix
 * @param u the basis
 */
public record HessenbergForm(PadicMatrix t, PadicMatrix u) {
    /** Multiplies the form out. */
    public boolean holdsFor(PadicMatrix m) {
        return Checks.isSimilarity(m, t, u) && Blocks.isZeroBelow(t.unit(), 1);
    }
}
