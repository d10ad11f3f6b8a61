package org.padiclinalg.operation;

import java.util.List;
import org.padiclinalg.number.Slope;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.Regions;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.search.SlopeSearch;
import org.padiclinalg.similarity.Similarity;
import org.padiclinalg.work.Context;

/**
 * The Newton decomposition MU = UT, the paper's Corollary 3.0.3, at the least precision of M.
 *
 * @param blocks the slopes of the diagonal blocks of T, which hold for every lift
 */
public record NewtonOperation(ScaledBlock t, ScaledBlock u, List<Slope> blocks) {
    /** Takes a square matrix. */
    public static NewtonOperation of(Operand m, Context context) {
        Input input = m.input(context, "lifting");
        SlopeSearch.Found found = new SlopeSearch(input, context).withAllDigits();
        List<Slope> slopes = Regions.of(found.witness()).slopes();
        Similarity form = found.form().apply(Math.max(0, slopes.size() - 1));
        ScaledBlock least = m.least();
        return new NewtonOperation(
                ScaledBlock.of(form.t(), input.shift(), least.precision()),
                least.basis(form.u().copyIn(least.unit().ring())),
                slopes);
    }
}
