package org.padiclinalg;

import org.padiclinalg.operation.GzeOperation;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/**
 * The generalised zero-eigenspace of some lift.
 *
 * @param basis orthonormal rows
 * @param atMost how many eigenvalues the precision cannot tell from zero; no lift has a larger space
 */
public record GeneralisedKernel(PadicMatrix basis, int atMost) {
    static GeneralisedKernel of(ScaledBlock m, Context context) {
        GzeOperation space = GzeOperation.of(m.working(context, "gze"), context);
        return new GeneralisedKernel(new PadicMatrix(m.basis(space.basis().transposed())), space.atMost());
    }

    @Override
    public String toString() {
        return "dimension " + basis.rows() + ", and at most " + atMost + " in any lift\nbasis = " + basis;
    }
}
