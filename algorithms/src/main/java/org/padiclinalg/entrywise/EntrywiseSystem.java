package org.padiclinalg.entrywise;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.linear.LinearSystem;
import org.padiclinalg.number.Rational;
import org.padiclinalg.scaled.EntryDigits;
import org.padiclinalg.scaled.Lifts;
import org.padiclinalg.scaled.MinPlus;
import org.padiclinalg.scaled.ScaledArithmetic;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/**
 * MX = B, for a square M that every lift leaves invertible, with the digits of each entry of X.
 *
 * <p>Let W be the inverse of one lift. Other lifts move X by D = W (dB - dM X) - W dM D. If every cycle in the min-plus product
 * of v(W) and the precisions of M is positive, that series converges, and the min-plus closure bounds each entry of D.
 */
public final class EntrywiseSystem {
    private final Lifts m;
    private final Context context;
    private final ScaledBlock inverse;
    private final long[][] valuations;
    private final long[][] precisions;
    private final ScaledBlock determinant;

    private EntrywiseSystem(Lifts m, ScaledBlock lift, long[][] precisions, Context context) {
        LinearSystem system = new LinearSystem(lift, context);
        this.m = m;
        this.context = context;
        this.precisions = precisions;
        inverse = system.inverse();
        determinant = system.determinantAsBlock();
        valuations = inverse.valuations();
    }

    /** Inverts a lift, far enough for a right-hand side of this many significant digits. Returns nothing if a lift may be singular. */
    public static Optional<EntrywiseSystem> of(Lifts m, int significant, Context given) {
        Context context = given.unforced();
        Lift lift = new Lift(m, context);
        int n = m.rows();
        Pluq smith = Pluq.inPlace(lift.block(lift.digits()));
        if (smith.rank() < n) {
            return Optional.empty();
        }
        int digits = lift.shift() + Math.max(significant, lift.digits()) + 2 * smith.valuation(n - 1);
        long[][] precisions = MinPlus.affine(lift.precisions(), 1, lift.shift());
        return Optional.of(new EntrywiseSystem(m, m.lift(digits), precisions, context))
                .filter(system -> MinPlus.hasOnlyPositiveCycles(system.valuations, precisions));
    }

    /** Returns the inverse. */
    public EntryDigits inverse() {
        long[][] exact = new long[m.rows()][m.rows()];
        Arrays.stream(exact).forEach(row -> Arrays.fill(row, MinPlus.INFINITE));
        return withDigits(inverse, exact);
    }

    /** Returns X. */
    public EntryDigits solve(Lifts b) {
        ScaledBlock lift = b.lift(b.largest() + inverse.unit().ring().precision());
        return withDigits(ScaledArithmetic.multiply(inverse, lift, context), b.precisions(MinPlus.INFINITE, 0));
    }

    private EntryDigits withDigits(ScaledBlock x, long[][] errors) {
        long[][] columns = MinPlus.transpose(x.valuations(), x.columns());
        long[][] digits = MinPlus.transpose(errors, x.columns());
        MinPlus.Operator byInverse = new MinPlus.Operator(valuations);
        MinPlus.Operator byErrors = new MinPlus.Operator(precisions);
        for (int j = 0; j < x.columns(); j++) {
            Arithmetic.stopIfInterrupted();
            long[] residual = byErrors.apply(columns[j]);
            long[] own = digits[j];
            Arrays.setAll(residual, i -> Math.min(residual[i], own[i]));
            digits[j] = MinPlus.closure(byInverse, byErrors, byInverse.apply(residual))
                    .orElseThrow();
        }
        return new EntryDigits(x, (i, j) -> (int) Math.min(x.precision(), digits[j][i]));
    }

    /** Returns the determinant, as a matrix of one entry. It changes by the factor det(1 + W dM), which is 1 up to the lightest cycle. */
    public ScaledBlock determinant() {
        int n = m.rows();
        long first = IntStream.range(0, n * n)
                .mapToLong(e -> valuations[e / n][e % n] + precisions[e % n][e / n])
                .min()
                .orElseThrow();
        long higher = MinPlus.leastCycleMean(valuations, precisions)
                .multiply(Rational.of(2))
                .ceiling()
                .longValueExact();
        return determinant.truncate(Math.toIntExact(determinant.valuation() + Math.min(first, higher)));
    }
}
