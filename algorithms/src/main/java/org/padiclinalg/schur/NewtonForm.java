package org.padiclinalg.schur;

import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.certificate.Enclosure;
import org.padiclinalg.lifting.Fitting;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.separation.Cut;
import org.padiclinalg.separation.SlopeCut;
import org.padiclinalg.separation.Survey;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.spectrum.Slopes;
import org.padiclinalg.work.Context;

/** The Newton decomposition, the paper's Corollary 3.0.3: one block for each slope, rising from the top. */
public final class NewtonForm {
    private NewtonForm() {}

    /** Decomposes a square matrix. Only the last slope may be a lower bound. */
    public static LabelledForm<Slope> of(Block m, Context context) {
        Fitting fitting = new Fitting(m, context.listenerFor(m));
        int units = fitting.units();
        if (units == m.rows()) {
            return LabelledForm.whole(m, new Slope(units, Rational.ZERO, true));
        }
        if (units == 0) {
            return small(m, context);
        }
        return LabelledForm.of(BlockForm.deflating(m, List.of(fitting.unitPart())), List.of(true, false))
                .refine((block, isUnit) -> isUnit
                        ? LabelledForm.whole(block, new Slope(units, Rational.ZERO, true))
                        : small(block, context));
    }

    private static LabelledForm<Slope> small(Block block, Context context) {
        Cut cut = SlopeCut.of(Survey.of(Enclosure.of(block), context));
        List<Slope> slopes = Slopes.of(cut);
        return LabelledForm.of(cut.form(block, slopes.size() - 1), slopes);
    }
}
