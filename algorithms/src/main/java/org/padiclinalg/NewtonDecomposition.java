package org.padiclinalg;

import java.util.List;
import org.padiclinalg.entrywise.EntrywiseSpectrum;
import org.padiclinalg.number.Slope;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.schur.LabelledForm;
import org.padiclinalg.schur.NewtonForm;
import org.padiclinalg.work.Context;

/**
 * MU = UT + O(p^N), with U in GL_n(Z_p) and one diagonal block of T for each valuation of the eigenvalues.
 *
 * @param t the block triangular matrix
 * @param u the basis
 * @param blocks by rising slope; they hold for every lift of M, and only the last may be a lower bound
 */
public record NewtonDecomposition(PadicMatrix t, PadicMatrix u, List<Slope> blocks) {
    /** Copies the list. */
    public NewtonDecomposition {
        blocks = List.copyOf(blocks);
    }

    static NewtonDecomposition of(PadicMatrix m) {
        NewtonDecomposition atLeast = of(m.scaled(), m.context());
        if (m.hasOnePrecision()) {
            return atLeast;
        }
        EntrywiseSpectrum entrywise = new EntrywiseSpectrum(m.entries(), m.context());
        List<Slope> slopes = entrywise.slopes(atLeast.blocks);
        if (slopes.size() == atLeast.blocks.size()) {
            return new NewtonDecomposition(atLeast.t, atLeast.u, slopes);
        }
        // One lift, at the largest precision, has these blocks or finer ones.
        NewtonDecomposition finest = of(
                ScaledBlock.of(entrywise.finest()).shifted(entrywise.shift()),
                m.context().unforced());
        return new NewtonDecomposition(
                finest.t.truncate(m.precision()), finest.u.truncate(atLeast.u.precision()), slopes);
    }

    private static NewtonDecomposition of(ScaledBlock m, Context context) {
        LabelledForm<Slope> found = NewtonForm.of(m.working(context, "lifting"), context);
        TriangularForm form = TriangularForm.of(m, found.form());
        return new NewtonDecomposition(form.t(), form.u(), m.rescaled(found.labels()));
    }

    /** Multiplies the form out. */
    public boolean holdsFor(PadicMatrix m) {
        return new TriangularForm(t, u, blocks.stream().map(Slope::size).toList()).holdsFor(m);
    }

    @Override
    public String toString() {
        return "MU = UT, with blocks " + blocks + "\nT = " + t + "\nU = " + u;
    }
}
