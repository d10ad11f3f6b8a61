package org.padiclinalg.joint;

import java.util.List;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.number.Padic;

/**
 * A joint eigenvalue in Q_p, or a cluster that may hold one.
 *
 * @param values one for each matrix; every commuting lift has this many joint eigenvalues in these discs
 * @param multiplicity 1 for a simple one
 * @param vectors orthonormal rows v, with Mv = value v for each matrix, to the precision of its value
 * @param vectorPrecision the digits to which those equations determine their span
 */
public record JointEigenvalue(List<Padic> values, int multiplicity, PadicMatrix vectors, int vectorPrecision) {
    /** Copies the list. */
    public JointEigenvalue {
        values = List.copyOf(values);
    }
}
