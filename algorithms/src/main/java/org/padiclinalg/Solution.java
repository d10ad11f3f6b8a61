package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.util.Optional;
import java.util.stream.IntStream;
import org.padiclinalg.entrywise.EntrywiseSpectrum;
import org.padiclinalg.entrywise.Solver;
import org.padiclinalg.linear.LinearSystem;
import org.padiclinalg.linear.ModularSystem;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/**
 * MX = B. If M has a kernel, the digits of X hold for those lifts of M and B that have the same rank and a solution.
 *
 * @param matrix X, where each entry has the digits that the input determines once the free unknowns are set to zero
 * @param kernel rows that span the pnumerical right kernel of M
 */
public record Solution(PadicMatrix matrix, PadicMatrix kernel) {
    static Solution of(PadicMatrix m, PadicMatrix b) {
        Context context = m.context();
        m.scaled().requirePrime(b.prime());
        checkInput(b.rows() == m.rows(), "the matrix has %s rows, but the right-hand side has %s", m.rows(), b.rows());
        LinearSystem system = new LinearSystem(m.scaled(), context);
        if (!m.hasOnePrecision() && system.rank() < Math.min(m.rows(), m.columns())) {
            // The better entries may show a larger rank than the least precision does.
            EntrywiseMatrix entries = m.entries();
            LinearSystem finest = new LinearSystem(
                    ScaledBlock.of(new EntrywiseSpectrum(entries, context).finest()), context.unforced());
            Optional<Solver> found = Solver.along(finest, entries, b.entries(), context);
            if (found.isPresent()) {
                return checked(found.get(), m, b);
            }
        }
        ScaledBlock x = system.solve(b.scaled());
        Solution atLeast = new Solution(new PadicMatrix(x), new PadicMatrix(system.kernel()));
        if (m.hasOnePrecision() && b.hasOnePrecision() && system.isWellConditioned() && isEvenlyKnown(x, m, b)) {
            return atLeast;
        }
        return Solver.along(system, m.entries(), b.entries(), context)
                .filter(found -> found.solution().least() >= x.precision())
                .map(found -> checked(found, m, b))
                .orElse(atLeast);
    }

    /** With a well-conditioned M, a column of X has more digits than another only if it is smaller and B has them. */
    private static boolean isEvenlyKnown(ScaledBlock x, PadicMatrix m, PadicMatrix b) {
        return b.precision() - m.valuation() <= x.precision()
                || IntStream.range(0, x.columns())
                        .allMatch(j -> x.unit().column(j).leastValuation().valuation() == 0);
    }

    private static Solution checked(Solver found, PadicMatrix m, PadicMatrix b) {
        int rank = m.columns() - found.kernel().rows();
        if (rank < m.rows()
                && !(m.hasOnePrecision() && b.hasOnePrecision())
                && !found.solves(m.entries(), b.entries(), m.context())) {
            throw new PrecisionException(
                    "the system has no solution: the right-hand side is outside the image, of rank " + rank
                            + "; if the rank is larger, more digits would show that");
        }
        return new Solution(new PadicMatrix(found.solution()), new PadicMatrix(found.kernel()));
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
