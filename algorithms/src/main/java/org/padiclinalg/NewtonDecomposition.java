package org.padiclinalg;

import java.util.List;
import org.padiclinalg.number.Slope;
import org.padiclinalg.operation.NewtonOperation;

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
        NewtonOperation found = NewtonOperation.of(m.operand(), m.context());
        return new NewtonDecomposition(new PadicMatrix(found.t()), new PadicMatrix(found.u()), found.blocks());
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
