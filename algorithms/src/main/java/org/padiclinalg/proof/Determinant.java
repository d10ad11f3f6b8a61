package org.padiclinalg.proof;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.scaled.MinPlus;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Valuations;

/** The determinant, with the digits that all lifts share, as a matrix of one entry. */
public final class Determinant {
    private final Input input;
    private final Optional<Scaling> scaling;
    private final ScaledBlock scaled;

    /** Integers with α_i + β_j <= N_ij. Dividing row i by π^α_i and column j by π^β_j makes every error integral. */
    public record Scaling(List<Long> rows, List<Long> columns) {}

    private Determinant(Input input, Optional<Scaling> scaling, ScaledBlock scaled) {
        this.input = input;
        this.scaling = scaling;
        this.scaled = scaled;
    }

    /**
     * Proves the significant digits, if there are any, by Lemma 7: another lift has det(1 + WE) times the determinant, for the
     * inverse W of one. If all cycles in the min-plus product of v(W) and N are positive, that is 1 to as many digits as the
     * lightest weighs. With one precision, Lemma 5 gives the same from the Smith form alone, for singular matrices too.
     */
    public static Optional<Determinant> of(Input input) {
        int n = input.size();
        Hodge lift = new Hodge(input.block(input.largest()));
        if (input.hasOnePrecision()) {
            return Optional.of(new Determinant(input, Optional.empty(), lift.determinant(0)));
        }
        if (lift.smith().rank() < n) {
            return Optional.empty();
        }
        // An entry of W that is smaller than the largest by more than twice the spread of the N_ij is in no lightest
        // cycle.
        Block inverse = lift.smith().scaledInverse(2 * (input.largest() - input.least()) + 1);
        long lightest =
                MinPlus.lightestCycle(Valuations.of(inverse, -lift.smith().valuation(n - 1)), input.precisions());
        return lightest > 0
                ? Optional.of(new Determinant(input, Optional.empty(), lift.determinant(0, lightest)))
                : Optional.empty();
    }

    /** Applies Lemma 5 to the matrix with its rows and columns scaled, which has one precision. */
    public static Determinant of(Input input, Scaling scaling) {
        int n = input.size();
        long[] a = Longs.toArray(scaling.rows());
        long[] b = Longs.toArray(scaling.columns());
        long[][] precisions = input.precisions();
        checkArgument(
                a.length == n
                        && b.length == n
                        && LongStream.concat(Arrays.stream(a), Arrays.stream(b)).allMatch(x -> x == (int) x)
                        && IntStream.range(0, n * n).allMatch(e -> a[e / n] + b[e % n] <= precisions[e / n][e % n]),
                "the scaling of the determinant leaves an error that is not integral");
        long ofRows = Longs.max(a);
        long ofColumns = Math.max(Longs.max(b), 1 - ofRows);
        Block block = input.block(ofRows + ofColumns);
        long exponent = 0;
        for (int i = 0; i < n; i++) {
            Valuations.shift(block.row(i), ofRows - a[i]);
            Valuations.shift(block.column(i), ofColumns - b[i]);
            exponent -= ofRows - a[i] + ofColumns - b[i];
        }
        return new Determinant(input, Optional.of(scaling), new Hodge(block).determinant(exponent));
    }

    public Input input() {
        return input;
    }

    /** Returns the witness, if one was needed. */
    public Optional<Scaling> scaling() {
        return scaling;
    }

    /** Returns the digits of the determinant of the scaled matrix. */
    public int scaledDigits() {
        return scaled.precision();
    }

    /** Returns the determinant of the matrix itself. */
    public ScaledBlock value() {
        return scaled.shifted(Math.multiplyExact(input.size(), input.shift()));
    }
}
