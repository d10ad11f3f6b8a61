package org.padiclinalg.entrywise;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.linear.LinearSystem;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.FiniteField;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.scaled.Lifts;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/**
 * Quick proofs that the least precision already gives all the digits. They find an entry that has only that precision, and
 * on which a value depends with a derivative as large as any. This is the usual case for a large matrix of mostly units.
 */
public final class Optimality {
    private static final int COLUMNS = 8;
    private static final int ENTRIES = 64;
    private static final int EQUATIONS = 24;

    private Optimality() {}

    /** The derivative of a simple eigenvalue by the entry (i, j) is y_i x_j / (y . x), for its primitive eigenvectors. */
    public static boolean ofEigenvalue(Lifts m, ScaledBlock left, ScaledBlock right) {
        int[] units = IntStream.range(0, m.rows())
                .filter(j -> right.unit().valuation(0, j) == 0)
                .toArray();
        return IntStream.range(0, m.rows())
                .filter(i -> left.unit().valuation(0, i) == 0)
                .anyMatch(i -> Arrays.stream(units).anyMatch(j -> m.precision(i, j) == m.least()));
    }

    /** The derivative of log det by the entry (j, i) is (M^-1)_ij, and none is larger than the reciprocal of the least singular value. */
    public static boolean ofDeterminant(Lifts m, LinearSystem least) {
        int n = m.rows();
        if (least.rank() < n) {
            return false;
        }
        int[] rows = IntStream.range(0, n)
                .filter(j -> IntStream.range(0, n).anyMatch(i -> m.precision(j, i) == m.least()))
                .limit(COLUMNS)
                .toArray();
        Block columns = least.scaledInverse(rows);
        return IntStream.range(0, rows.length * n)
                .anyMatch(e -> m.precision(rows[e / n], e % n) == m.least() && columns.valuation(e % n, e / n) == 0);
    }

    /** Equation k moves unknown i by (M^-1)_ik times its own error. A few equations are tried, for a square M. */
    static boolean ofSolution(Lifts m, Lifts b, LinearSystem least, ScaledBlock x) {
        int n = m.rows();
        if (least.rank() < Math.max(n, m.columns()) || n == 0) {
            return false;
        }
        int[] equations = IntStream.range(0, Math.min(n, EQUATIONS)).toArray();
        Block inverse = least.scaledInverse(equations);
        int top = least.valuations().get(n - 1);
        long[][] unknowns = x.valuations();
        return IntStream.range(0, x.columns()).allMatch(j -> {
            long[] errors = Arrays.stream(equations)
                    .mapToLong(k -> IntStream.range(0, n)
                            .filter(i -> unknowns[i][j] < x.precision())
                            .mapToLong(i -> m.precision(k, i) + unknowns[i][j])
                            .reduce(b.precision(k, j), Math::min))
                    .toArray();
            return IntStream.range(0, n)
                    .allMatch(i -> Arrays.stream(equations)
                            .anyMatch(k -> inverse.valuation(i, k) == 0 && errors[k] - top <= x.precision()));
        });
    }

    /** The derivative of chi by an entry is one of the adjugate. */
    static boolean ofCoefficients(Lifts m, Context context) {
        ScaledBlock least = m.lift(m.least());
        Block residue = least.aligned(least.shift(), least.shift() + 1, context);
        return !residue.isZero() && hasNoZeroColumn(derivatives(m, residue, CharacteristicPolynomial.residue(residue)));
    }

    /** If chi = FG is squarefree modulo p, the derivative of F is that of chi divided by G, modulo F. */
    public static boolean ofFactors(Lifts m, Context context) {
        ScaledBlock least = m.lift(m.least());
        Block residue = least.aligned(least.shift(), least.shift() + 1, context);
        Polynomial chi = CharacteristicPolynomial.residue(residue);
        List<ResidueFactor> factors = CantorZassenhaus.factor(chi);
        if (residue.isZero() || factors.stream().anyMatch(factor -> factor.multiplicity() > 1)) {
            return false;
        }
        Block derivatives = derivatives(m, residue, chi);
        return factors.stream().map(ResidueFactor::irreducible).allMatch(f -> {
            // Row k is t^k / G modulo F.
            Block quotients = residue.ring().zero(m.rows(), f.degree());
            Block timesT = f.companion().transposed();
            quotients
                    .row(0)
                    .assign(new FiniteField(f).inverse(chi.divide(f).quotient()).toRow(0, f.degree()));
            for (int k = 1; k < m.rows(); k++) {
                quotients.row(k).addProduct(quotients.row(k - 1), timesT);
            }
            return hasNoZeroColumn(derivatives.times(quotients));
        });
    }

    /**
     * Takes the projector P onto the eigenvalues of least valuation, which is integral. An error E moves it by the solutions of two
     * Sylvester equations that are invertible modulo p, with the right-hand sides PE(1 - P) and (1 - P)EP.
     */
    public static boolean ofOrdinaryProjector(Lifts m, ScaledBlock projector) {
        if (projector.valuation() != 0) {
            return false;
        }
        Block p = Blocks.residue(projector.unit());
        Block q = Blocks.minusScalar(p, BigInteger.ONE);
        int n = m.rows();
        return IntStream.range(0, n * n)
                .filter(e -> m.precision(e / n, e % n) == m.least())
                .limit((long) COLUMNS * n)
                .anyMatch(e -> (!p.column(e / n).isZero() && !q.row(e % n).isZero())
                        || (!q.column(e / n).isZero() && !p.row(e % n).isZero()));
    }

    private static boolean hasNoZeroColumn(Block m) {
        return IntStream.range(0, m.columns()).noneMatch(k -> m.column(k).isZero());
    }

    /** Returns a row for each entry of the least precision in some rows of M, with its derivative of chi modulo p. */
    private static Block derivatives(Lifts m, Block residue, Polynomial chi) {
        int n = m.rows();
        int[] rows = IntStream.range(0, n)
                .filter(j -> m.precision(j, j) == m.least())
                .limit(COLUMNS)
                .toArray();
        // The diagonal comes first, since only it moves the trace.
        int[] entries = IntStream.range(0, rows.length * n)
                .map(e -> e % rows.length * n + (rows[e % rows.length] + e / rows.length) % n)
                .filter(e -> m.precision(rows[e / n], e % n) == m.least())
                .limit(ENTRIES)
                .toArray();
        Block derivatives = residue.ring().zero(entries.length, n);
        // The entry (j, i) has the derivative adj(t - M)_ij, and Horner's rule gives column j of that.
        Block step = residue.ring().zero(n, rows.length);
        for (int k = n - 1; k >= 0; k--) {
            step = residue.times(step);
            for (int c = 0; c < rows.length; c++) {
                step.block(rows[c], rows[c] + 1, c, c + 1).addScalar(chi.coefficient(k + 1));
            }
            for (int e = 0; e < entries.length; e++) {
                derivatives.set(e, k, step.get(entries[e] % n, entries[e] / n));
            }
        }
        return derivatives;
    }
}
