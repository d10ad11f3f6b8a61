package org.padiclinalg.operation;

import java.util.List;
import org.padiclinalg.number.Slope;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.Regions;
import org.padiclinalg.proof.Witness;
import org.padiclinalg.search.SlopeSearch;
import org.padiclinalg.work.Context;

/**
 * The valuations of the eigenvalues, as far as all lifts share them.
 *
 * @param slopes rising; only the last may be a lower bound
 */
public record SlopesOperation(List<Slope> slopes, Witness witness) {
    /** Takes a square matrix. */
    public static SlopesOperation of(Operand m, Context context) {
        return of(m.input(context, "lifting"), context);
    }

    static SlopesOperation of(Input input, Context context) {
        Witness witness = new SlopeSearch(input, context).quickest();
        return new SlopesOperation(Regions.of(witness).slopes(), witness);
    }
}
