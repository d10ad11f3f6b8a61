package org.padiclinalg.operation;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.linear.LinearSystem;
import org.padiclinalg.linear.Subspaces;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.proof.NeumannSeries;
import org.padiclinalg.proof.UniformSystem;
import org.padiclinalg.scaled.EntryDigits;
import org.padiclinalg.scaled.Lifts;
import org.padiclinalg.scaled.MinPlus;
import org.padiclinalg.scaled.ScaledArithmetic;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/**
 * A solution of MX = B for any shape, with the digits of each entry. It is that of a largest square submatrix that every lift
 * leaves invertible, with the other unknowns at zero.
 *
 * @param solution X
 * @param kernel orthonormal rows
 */
public record SolveOperation(EntryDigits solution, ScaledBlock kernel) {
    /** Solves by the pivots of a factored lift of M, unless some lift of M makes them singular. */
    private static Optional<SolveOperation> along(LinearSystem lift, Lifts m, Lifts b, Context context) {
        int[] rows = Arrays.stream(lift.pivots(true)).sorted().toArray();
        int[] columns = Arrays.stream(lift.pivots(false)).sorted().toArray();
        if (rows.length == 0 || b.columns() == 0) {
            return Optional.empty();
        }
        int[] all = IntStream.range(0, b.columns()).toArray();

        Lifts square = rows.length == Math.max(m.rows(), m.columns()) ? m : m.select(rows, columns);
        return NeumannSeries.of(Operand.input(square, context, Subspaces.METHOD), context)
                .map(system -> {
                    EntryDigits x = system.solve(b.select(rows, all));
                    int[] place = new int[m.columns()];
                    Arrays.fill(place, -1);
                    IntStream.range(0, rows.length).forEach(i -> place[columns[i]] = i);
                    int ofFree = IntStream.range(0, rows.length * all.length)
                            .map(e -> x.digits().applyAsInt(e / all.length, e % all.length))
                            .max()
                            .orElseThrow();
                    ScaledBlock kernel = lift.kernel()
                            .truncate(
                                    Math.max(1, m.lift(m.least()).unit().ring().precision()));
                    return new SolveOperation(
                            new EntryDigits(
                                    x.lift().select(place, all),
                                    (i, j) -> place[i] < 0 ? ofFree : x.digits().applyAsInt(place[i], j)),
                            kernel);
                });
    }

    /**
     * Solves with all the digits of each entry.
     *
     * @throws PrecisionException if no lift of least rank has a solution
     */
    public static SolveOperation of(Operand m, Operand b, Context context) {
        ScaledBlock least = m.least();
        ScaledBlock leastB = b.least();
        Supplier<Lifts> entries = Suppliers.memoize(m.entries()::get);
        Supplier<Lifts> entriesB = Suppliers.memoize(b.entries()::get);
        boolean uniform = m.uniform() && b.uniform();
        least.requirePrime(leastB.prime());
        checkInput(
                leastB.rows() == least.rows(),
                "the matrix has %s rows, but the right-hand side has %s",
                least.rows(),
                leastB.rows());
        if (!uniform && least.rows() == least.columns() && least.rows() > 0 && leastB.columns() > 0) {
            Optional<NeumannSeries> square =
                    NeumannSeries.of(Operand.input(entries.get(), context, Subspaces.METHOD), context);
            if (square.isPresent()) {
                return new SolveOperation(
                        square.get().solve(entriesB.get()),
                        least.basis(least.unit().ring().zero(0, least.columns())));
            }
        }
        LinearSystem system = new LinearSystem(least, context);
        if (!m.uniform() && system.rank() < Math.min(least.rows(), least.columns())) {
            // The better entries may show a larger rank than the least precision does.
            int shift = least.valuation();
            LinearSystem finest = new LinearSystem(
                    entries.get().lift(shift + Operand.digits(entries.get(), shift)), context.unforced());
            Optional<SolveOperation> found = along(finest, entries.get(), entriesB.get(), context);
            if (found.isPresent()) {
                return found.get().checked(entries.get(), entriesB.get(), context);
            }
        }
        SolveOperation atLeast = new SolveOperation(UniformSystem.solve(system, leastB), system.kernel());
        ScaledBlock x = atLeast.solution.lift();
        if (uniform && system.isWellConditioned() && isEvenlyKnown(x, least, leastB)) {
            return atLeast;
        }
        return along(system, entries.get(), entriesB.get(), context)
                .filter(found -> found.solution.least() >= x.precision())
                .map(found -> uniform ? found : found.checked(entries.get(), entriesB.get(), context))
                .orElse(atLeast);
    }

    /** With a well-conditioned M, a column of X has more digits than another only if it is smaller and B has them. */
    private static boolean isEvenlyKnown(ScaledBlock x, ScaledBlock m, ScaledBlock b) {
        return b.precision() - m.valuation() <= x.precision()
                || IntStream.range(0, x.columns())
                        .allMatch(j -> x.unit().column(j).leastValuation().valuation() == 0);
    }

    /** Fails unless the equations that are not pivots hold too, as far as their digits are known. */
    private SolveOperation checked(Lifts m, Lifts b, Context given) {
        int rank = m.columns() - kernel.rows();
        if (rank == m.rows()) {
            return this;
        }
        Context context = given.unforced();
        ScaledBlock x = solution.lift();
        int digits = Math.max(Math.max(m.largest(), b.largest()), x.precision()) - Math.min(0, x.valuation());
        ScaledBlock lift = m.lift(digits);
        // The digits of X are taken as exact, so that the product has all those in question.
        int wide = Math.max(x.precision(), digits - lift.shift());
        ScaledBlock exact = ScaledBlock.of(Blocks.atPrecision(x.unit(), wide - x.shift()), x.shift(), wide);
        long[][] residual = ScaledArithmetic.add(
                        ScaledArithmetic.multiply(lift, exact, context), -1, b.lift(digits), context)
                .valuations();
        long[][] sizes = m.valuations();
        long[][] errors = m.precisions(0);
        long[][] ofX = MinPlus.transpose(x.valuations(), x.columns());
        for (int j = 0; j < x.columns(); j++) {
            int column = j;
            long[] known = IntStream.range(0, x.rows())
                    .mapToLong(i -> solution.digits().applyAsInt(i, column))
                    .toArray();
            Arrays.setAll(ofX[j], i -> Math.min(ofX[column][i], known[i]));
            long[] byX = MinPlus.apply(sizes, known);
            long[] byM = MinPlus.apply(errors, ofX[j]);
            for (int i = 0; i < m.rows(); i++) {
                if (residual[i][j] < Longs.min(byX[i], byM[i], b.precision(i, j), digits)) {
                    throw new PrecisionException(
                            "the system has no solution: the right-hand side is outside the image, of rank " + rank
                                    + "; if the rank is larger, more digits would show that");
                }
            }
        }
        return this;
    }
}
