package org.padiclinalg.proof;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.scaled.EntryDigits;
import org.padiclinalg.scaled.Lifts;
import org.padiclinalg.scaled.MinPlus;
import org.padiclinalg.scaled.ScaledArithmetic;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/**
 * MX = B, for a square M that every lift leaves invertible, with the digits of each entry of X (Lemma 7).
 *
 * <p>Let W be the inverse of one lift. Other lifts move X by D = W (dB - dM X) - W dM D. If every cycle in the min-plus product
 * of v(W) and the precisions of M is positive, that series converges, and the min-plus closure bounds each entry of D.
 */
public final class NeumannSeries {
    private final Input input;
    private final Context context;

    private final Pluq smith;
    private final long[][] precisions;

    /** The least precision of M, and its largest singular valuation. */
    private final int least;

    private final int top;

    /** W, to the digits that have been needed so far, and the valuations of its entries. */
    private @Nullable ScaledBlock inverse;

    private long[][] valuations = {};

    private NeumannSeries(Input input, Pluq smith, Context context) {
        this.input = input;
        this.smith = smith;
        this.context = context.unforced();

        precisions = MinPlus.affine(input.precisions(), 1, input.shift());
        least = input.least() + input.shift();
        top = smith.valuation(input.size() - 1) + input.shift();
    }

    /** Factors a lift at the largest precision. Returns nothing if some lift may be singular. */
    public static Optional<NeumannSeries> of(Input m, Context context) {
        Pluq smith = Pluq.inPlace(m.block(m.largest()));
        return smith.rank() < m.size()
                ? Optional.empty()
                : Optional.of(new NeumannSeries(m, smith, context)).filter(NeumannSeries::converges);
    }

    /** Tells whether the least precision alone keeps every lift invertible. */
    private boolean isInvertibleAtLeast() {
        return top < least;
    }

    private boolean converges() {
        if (isInvertibleAtLeast()) {
            return true;
        }
        invert(digitsOfInverse(input.largest()));
        return MinPlus.hasOnlyPositiveCycles(valuations, precisions);
    }

    /** No row of W is smaller than 1 / M, so these digits cover any that an entry of X can have. */
    private int digitsOfInverse(int significant) {
        return Math.max(significant, input.largest()) + top - input.shift();
    }

    private ScaledBlock invert(int digits) {
        if (inverse == null || inverse.precision() + top < digits) {
            inverse = ScaledBlock.of(smith.scaledInverse(digits), -top, digits - top);
            valuations = inverse.valuations();
        }
        return inverse;
    }

    /** Returns the inverse. */
    public EntryDigits inverse() {
        ScaledBlock w = invert(digitsOfInverse(input.largest()));
        return withDigits(w, MinPlus.multiply(precisions, valuations, w.columns()));
    }

    /** Returns X. */
    public EntryDigits solve(Lifts b) {
        int digits = digitsOfInverse(b.largest() - b.lift(b.least()).valuation());
        ScaledBlock right = b.lift(b.largest() + digits);

        ScaledBlock x = ScaledArithmetic.multiply(invert(digits), right, context);
        return withDigits(x, residuals(x, b));
    }

    /** Bounds dB - dM X. */
    private long[][] residuals(ScaledBlock x, Lifts b) {
        long[][] residuals = MinPlus.multiply(precisions, x.valuations(), x.columns());
        MinPlus.lower(residuals, b.precisions(0));
        return residuals;
    }

    private EntryDigits withDigits(ScaledBlock x, long[][] residuals) {
        int columns = x.columns();
        long[][] digits = MinPlus.multiply(valuations, residuals, columns);
        long most = Math.min(
                x.precision(), Arrays.stream(digits).mapToLong(Longs::max).max().orElse(0));
        // Each pass adds a step to the paths. All cycles are positive, so none has more than n steps.
        boolean changed = MinPlus.least(digits) + least - top < most;
        while (changed) {
            changed = MinPlus.lower(
                    digits, MinPlus.multiply(valuations, MinPlus.multiply(precisions, digits, columns), columns));
        }
        return new EntryDigits(x, (i, j) -> (int) Math.min(x.precision(), digits[i][j]));
    }
}
