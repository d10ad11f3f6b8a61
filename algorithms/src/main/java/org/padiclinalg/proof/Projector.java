package org.padiclinalg.proof;

import static org.padiclinalg.work.Valuations.INFINITE;

import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.number.Rational;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Fractions;
import org.padiclinalg.work.Valuations;

/** The projector onto the eigenvalues on or outside a circle about zero, along those inside, by Lemma 12. */
public final class Projector {
    private Projector() {}

    /**
     * Returns the digits that all lifts share, if the frame has the eigenvalues on or outside the circle in its first columns J and
     * those inside in the others H.
     *
     * <p>In the coordinates of the potentials, the projector moves by μ_JH in the block JH, by μ_HJ in HJ, and by their sum in
     * JJ and HH. Each μ is the least scaled valuation in that block of an error, or of an entry of A.
     */
    private static OptionalLong digits(MatrixCircle circle) {
        int n = circle.frame().size();
        if (!circle.separates() || !circle.centre().isZero()) {
            return OptionalLong.empty();
        }
        int split = n - circle.form().inside();
        IntPredicate outer = i -> i < split;
        IntPredicate inner = outer.negate();
        long upper = circle.leastScaled(outer, inner, true);
        long lower = circle.leastScaled(inner, outer, true);
        if (split == 0
                || split == n
                || upper <= 0
                || lower <= 0
                || !IntStream.range(split, n).allMatch(circle::hasVariable)
                || Pluq.inPlace(circle.leadingConstants(0, split)).rank() < split) {
            return OptionalLong.empty();
        }
        Block s = circle.frame().basis();
        Block w = circle.frame().scaledInverse();
        long scale = circle.scale();
        long[] left = {INFINITE, INFINITE};
        long[] right = {INFINITE, INFINITE};
        for (int i = 0; i < n; i++) {
            int side = i < split ? 0 : 1;
            left[side] =
                    Math.min(left[side], s.column(i).leastValuation().valuation() * scale - circle.columnPotential(i));
            right[side] = Math.min(
                    right[side],
                    (w.row(i).leastValuation().valuation() - circle.frame().condition()) * scale
                            - circle.rowPotential(i));
        }
        long least = Longs.min(
                left[0] + upper + right[1],
                left[1] + lower + right[0],
                Math.min(left[0] + right[0], left[1] + right[1]) + upper + lower);
        long digits = LongMath.divide(least + Valuations.floor(circle.radius(), scale), scale, RoundingMode.CEILING);
        return OptionalLong.of(Math.min(digits, circle.frame().input().largest()));
    }

    /**
     * Returns how many eigenvalues of every lift have a valuation up to a bound, if a circle shows it. That circle may be
     * anywhere from the bound up to the next valuation that an eigenvalue can have.
     */
    public static OptionalInt rank(Witness witness, Rational bound) {
        int n = witness.input().size();
        if (bound.signum() < 0 || n == 0) {
            return OptionalInt.of(0);
        }
        Rational next = Fractions.leastAbove(bound, false, n);
        return witness.circles().stream()
                .filter(circle ->
                        circle.radius().compareTo(bound) >= 0 && circle.radius().compareTo(next) < 0)
                .filter(circle -> circle.centre().isZero() && circle.separates())
                .mapToInt(circle -> n - circle.form().inside())
                .findFirst();
    }

    /** Returns the projector S_J W_J onto so many of the largest eigenvalues, from the circle that gives it the most digits. */
    public static Optional<ScaledBlock> of(Witness witness, int rank) {
        return witness.circles().stream()
                .filter(circle -> circle.separates()
                        && circle.form().inside() == witness.input().size() - rank)
                .flatMap(circle -> digits(circle).stream().mapToObj(digits -> Map.entry(circle.frame(), digits)))
                .max(Map.Entry.comparingByValue())
                .map(best -> ScaledBlock.of(
                        best.getKey()
                                .basis()
                                .columnRange(0, rank)
                                .times(best.getKey().scaledInverse().rowRange(0, rank)),
                        -best.getKey().condition(),
                        Math.toIntExact(best.getValue())));
    }
}
