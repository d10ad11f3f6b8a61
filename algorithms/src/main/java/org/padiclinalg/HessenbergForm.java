package org.padiclinalg;

import org.padiclinalg.charpoly.HessenbergProcess;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.similarity.Similarity;
import org.padiclinalg.work.Context;

/**
 * MU = UT + O(p^N), with U in GL_n(Z_p) and T zero below its subdiagonal.
 *
 * @param t the Hessenberg matrix
 * @param u the basis
 */
public record HessenbergForm(PadicMatrix t, PadicMatrix u) {
    static HessenbergForm of(ScaledBlock m, Context context) {
        Similarity form = HessenbergProcess.of(m.working(context, "hessenberg"));
        return new HessenbergForm(new PadicMatrix(m.rescaled(form.t())), new PadicMatrix(m.basis(form.u())));
    }

    /** Multiplies the form out. */
    public boolean holdsFor(PadicMatrix m) {
        return new Identities(m).isSimilarity(m, t, u)
                && Blocks.isZeroBelow(t.scaled().unit(), 1);
    }

    @Override
    public String toString() {
        return "MU = UT, with T upper Hessenberg\nT = " + t + "\nU = " + u;
    }
}
