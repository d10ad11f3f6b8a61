package org.padiclinalg;

import org.padiclinalg.linear.ModularSystem;
import org.padiclinalg.operation.SolveOperation;
import org.padiclinalg.scaled.ScaledBlock;

/**
 * MX = B. If M has a kernel, the digits of X hold for those lifts of M and B that have the same rank and a solution.
 *
 * @param matrix X, where each entry has the digits that the input determines once the free unknowns are set to zero
 * @param kernel rows that span the pnumerical right kernel of M
 */
public record Solution(PadicMatrix matrix, PadicMatrix kernel) {
    static Solution of(PadicMatrix m, PadicMatrix b) {
        SolveOperation found = SolveOperation.of(m.operand(), b.operand(), m.context());
        return new Solution(PadicMatrix.of(found.solution()), new PadicMatrix(found.kernel()));
    }

    static Solution modular(PadicMatrix m, PadicMatrix b) {
        m.scaled().requirePrime(b.prime());
        ModularSystem system =
                new ModularSystem(m.truncate(b.precision()).with(m.settings()).toBlock());
        return new Solution(
                new PadicMatrix(ScaledBlock.of(system.solve(b.toBlock()))),
                new PadicMatrix(ScaledBlock.of(system.kernel())));
    }

    @Override
    public String toString() {
        return "X = " + matrix + (kernel.rows() == 0 ? "" : "\nkernel = " + kernel);
    }
}
