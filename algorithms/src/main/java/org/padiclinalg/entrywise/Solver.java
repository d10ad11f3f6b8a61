package org.padiclinalg.entrywise;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.padiclinalg.linear.LinearSystem;
import org.padiclinalg.number.Rational;
import org.padiclinalg.scaled.EntrywiseArithmetic;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.scaled.EntrywiseMatrix.Entry;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/**
 * A solution of MX = B for any shape, with the digits of each entry. It is that of a largest square submatrix that every lift
 * leaves invertible, with the other unknowns at zero.
 *
 * @param solution X
 * @param kernel orthonormal rows
 */
public record Solver(EntrywiseMatrix solution, ScaledBlock kernel) {
    /** Solves by the pivots of a factored lift of M, unless some lift of M makes them singular. */
    public static Optional<Solver> along(LinearSystem lift, EntrywiseMatrix m, EntrywiseMatrix b, Context context) {
        int[] rows = lift.pivots(true);
        int[] columns = lift.pivots(false);
        int rank = rows.length;
        if (rank == 0 || b.columns() == 0) {
            return Optional.empty();
        }
        EntrywiseMatrix square = m.with(rank, rank, (i, j) -> m.entry(rows[i], columns[j]));
        int significant = b.largest() - b.lift(b.least()).valuation();
        return EntrywiseSystem.of(square, significant, context).map(system -> {
            EntrywiseMatrix x = system.solve(b.with(rank, b.columns(), (i, j) -> b.entry(rows[i], j)));
            int[] place = new int[m.columns()];
            Arrays.fill(place, -1);
            IntStream.range(0, rank).forEach(i -> place[columns[i]] = i);
            Entry free = new Entry(Rational.ZERO, x.largest());
            ScaledBlock kernel = lift.kernel()
                    .truncate(Math.max(1, m.lift(m.least()).unit().ring().precision()));
            return new Solver(
                    m.with(m.columns(), b.columns(), (i, j) -> place[i] < 0 ? free : x.entry(place[i], j)), kernel);
        });
    }

    /** Tells whether the equations that are not pivots hold too, as far as their digits are known. */
    public boolean solves(EntrywiseMatrix m, EntrywiseMatrix b, Context context) {
        EntrywiseMatrix residual = EntrywiseArithmetic.add(EntrywiseArithmetic.multiply(m, solution, context), -1, b);
        return IntStream.range(0, b.rows() * b.columns())
                .allMatch(e -> residual.value(e / b.columns(), e % b.columns()).signum() == 0);
    }
}
