package org.padiclinalg.operation;

import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.lifting.Fitting;
import org.padiclinalg.number.Slope;
import org.padiclinalg.proof.Input;
import org.padiclinalg.similarity.Gze;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.work.Context;

/**
 * The generalised zero-eigenspace of one lift, and a bound on that of every lift.
 *
 * @param basis orthonormal columns
 * @param atMost how many eigenvalues have no determined slope
 */
public record GzeOperation(Block basis, int atMost) {
    /** Runs the paper's GZE on the direct summand of the small eigenvalues, which is usually far smaller than M. */
    public static GzeOperation of(Block m, Context context) {
        InvariantSubspace small = new Fitting(m, context.listenerFor(m)).smallPart();
        if (small.dimension() == 0) {
            return new GzeOperation(m.ring().zero(m.rows(), 0), 0);
        }
        List<Slope> slopes =
                SlopesOperation.of(Input.of(small.restriction(), 0), context).slopes();
        Slope last = slopes.get(slopes.size() - 1);
        return new GzeOperation(
                small.basis().times(Gze.of(small.restriction()).basis()), last.determined() ? 0 : last.size());
    }
}
