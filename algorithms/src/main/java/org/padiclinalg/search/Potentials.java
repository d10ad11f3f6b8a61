package org.padiclinalg.search;

import static org.padiclinalg.work.Valuations.INFINITE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.number.Rational;
import org.padiclinalg.proof.Frame;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.LeadingDigits;
import org.padiclinalg.proof.MatrixCircle;
import org.padiclinalg.scaled.NegativeCycle;
import org.padiclinalg.work.Valuations;

/**
 * The best potentials for one circle in one frame. A matching of rows with columns of least weight fixes a_i + b_j on its
 * entries. Every other entry, and every error less the margin, then bounds a difference b_j - b_k. The margin is as large as it
 * can be without a negative cycle among those bounds: each cycle that Bellman and Ford's passes find lowers it.
 */
final class Potentials {
    private final Frame frame;
    private final Block centre;
    private final Rational radius;
    private final long scale;
    private final int n;

    /** The lesser of v_r((t - A)_ij) and e_ij. Here and below all is in units of 1 / scale. */
    private final long[][] weights;

    /** The column of each row in the matching. */
    private final int[] match;

    /** A column that is an eigenvector for an eigenvalue within the circle, if there is one. */
    private final int eigenvector;

    private Potentials(Frame frame, Block centre, Rational radius, long scale) {
        this.frame = frame;
        this.centre = centre;
        this.radius = radius;
        this.scale = scale;
        n = frame.size();
        long[] diagonal = frame.diagonalValuations(centre);
        long r = Valuations.floor(radius, scale);
        LeadingDigits entries = frame.entries();
        weights = new long[n][n];
        for (int i = 0; i < n; i++) {
            long[] row = weights[i];
            for (int j = 0; j < n; j++) {
                row[j] = Math.min(entries.valuation(i, j), frame.error(i, j)) * scale;
            }
            row[i] = Math.min(r, Math.min(diagonal[i], frame.error(i, i)) * scale);
        }
        eigenvector = IntStream.range(0, n)
                .filter(j -> diagonal[j] * scale >= r
                        && IntStream.range(0, n).allMatch(i -> i == j || entries.valuation(i, j) >= frame.error(i, j)))
                .findFirst()
                .orElse(0);
        match = Assignment.of(weights);
    }

    /**
     * Prepares for a circle, unless its denominator is too large for a long. A margin is the mean of at most n multiples of
     * 1 / denominator, so it may be rounded down to these units without the loss of a digit.
     */
    static Optional<Potentials> of(Frame frame, Block centre, Rational radius, long fineness) {
        BigInteger scale = radius.denominator().multiply(BigInteger.valueOf(fineness * (frame.size() + 1)));
        return fits(frame.input(), frame.condition(), radius, scale)
                ? Optional.of(new Potentials(frame, centre, radius, scale.longValueExact()))
                : Optional.empty();
    }

    /** Tells whether the weight of a path of n steps fits the units of a scale. */
    static boolean fits(Input input, int condition, Rational radius, BigInteger scale) {
        double step =
                input.largest() + 2.0 * condition + Math.abs(radius.floor().doubleValue()) + 2;
        return scale.doubleValue() * step * 4 * (input.size() + 1) < MatrixCircle.LIMIT;
    }

    /** Returns the circle with the largest margin. The potentials give an eigenvector the most digits (Lemma 9). */
    MatrixCircle best() {
        long[] start = new long[n];
        Arrays.fill(start, -INFINITE);
        start[eigenvector] = 0;
        return solve(i -> true, INFINITE, start).orElseThrow();
    }

    /** Returns a circle with at most this margin, whose potentials are as nearly equal as it allows. */
    MatrixCircle level(long most) {
        return solve(i -> true, most, new long[n]).orElseThrow();
    }

    /** Returns a circle of positive margin with the largest margin in some rows, where the other columns count as errors. */
    Optional<MatrixCircle> local(BitSet rows) {
        return solve(rows::get, INFINITE, new long[n])
                .filter(circle -> circle.margin().signum() > 0);
    }

    /** The errors in the counted rows get the margin, and the others one unit. */
    private Optional<MatrixCircle> solve(IntPredicate counted, long most, long[] start) {
        boolean[] inside = new boolean[n];
        int[] owner = new int[n];
        long margin = most;
        for (int i = 0; i < n; i++) {
            inside[i] = counted.test(i);
            owner[match[i]] = i;
            margin = inside[i] ? Math.min(margin, frame.error(i, match[i]) * scale - weights[i][match[i]]) : margin;
        }
        while (true) {
            long[] b = start.clone();
            int[] parent = new int[n];
            int first = relax(b, parent, inside, margin);
            if (first < 0) {
                return Optional.of(new MatrixCircle(frame, centre, radius, scale, b));
            }
            long weight = 0;
            int errors = 0;
            int column = first;
            do {
                int i = owner[column];
                long bound = bound(i, parent[column], inside, margin);
                weight += bound - weights[i][column];
                errors += inside[i] && bound(i, parent[column], inside, margin - 1) > bound ? 1 : 0;
                column = parent[column];
            } while (column != first);
            // The weight is negative, so the margin falls, and this ends.
            if (errors == 0 && IntStream.range(0, n).anyMatch(i -> !inside[i])) {
                return Optional.empty();
            }
            margin += Math.floorDiv(weight, Math.max(1, errors));
        }
    }

    /** Returns the most that a_i + b_j may be. */
    private long bound(int i, int j, boolean[] inside, long margin) {
        long error = frame.error(i, j) * scale;
        long weight = weights[i][j];
        return inside[i]
                ? Math.min(error - margin, inside[j] ? weight : weight - Math.max(0, margin))
                : Math.min(error - 1, weight);
    }

    /** Raises b to the least solution above it, or returns a column on a negative cycle among the parents. */
    private int relax(long[] b, int[] parent, boolean[] inside, long margin) {
        Arrays.fill(parent, -1);
        // With a negative cycle, the parents close one within n passes.
        for (boolean down = false; ; down = !down) {
            Arithmetic.stopIfInterrupted();
            boolean changed = false;
            for (int k = 0; k < n; k++) {
                int i = down ? k : n - 1 - k;
                int column = match[i];
                long largest = b[column] - weights[i][column];
                int from = -1;
                for (int j = 0; j < n; j++) {
                    long wanted = b[j] - bound(i, j, inside, margin);
                    if (wanted > largest) {
                        largest = wanted;
                        from = j;
                    }
                }
                if (from >= 0) {
                    b[column] = largest + weights[i][column];
                    parent[column] = from;
                    changed = true;
                }
            }
            int onCycle = changed ? NegativeCycle.vertexOnCycle(j -> parent[j], n) : -1;
            if (!changed || onCycle >= 0) {
                return onCycle;
            }
        }
    }
}
