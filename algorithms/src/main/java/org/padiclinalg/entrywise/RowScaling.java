package org.padiclinalg.entrywise;

import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.certificate.Enclosure;
import org.padiclinalg.eigen.Spectrum;
import org.padiclinalg.factor.Factoriser;
import org.padiclinalg.factor.ProvedFactor;
import org.padiclinalg.number.Slope;
import org.padiclinalg.scaled.MinPlus;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.separation.SlopeCut;
import org.padiclinalg.separation.Survey;
import org.padiclinalg.spectrum.Leaf;
import org.padiclinalg.spectrum.Slopes;
import org.padiclinalg.spectrum.SpectralTree;
import org.padiclinalg.work.Context;

/**
 * A diagonal change of basis that turns the precision of each entry into one for each row. If N_ij >= a_i + b_j, row i of
 * D M D^-1, with D = diag(p^b_i), is known to a_i + b_i digits, and the usual certificates take that at their usual cost.
 * With equality nothing is lost, as for precisions by rows or by columns. Otherwise a and b are the potentials of the
 * assignment problem for N, which make the sum of those digits as large as it can be.
 *
 * @param enclosure p^-shift D M D^-1, for the scaled lift M
 * @param shift not positive
 * @param isLossless whether N_ij = a_i + b_j throughout
 */
record RowScaling(Enclosure enclosure, int shift, boolean isLossless) {
    /** A scaling that needs more than this many times the digits of the lift is no shortcut. */
    private static final int MAX_GROWTH = 3;

    /** Returns nothing if no row would gain, or if one would be left without a digit. */
    static Optional<RowScaling> of(Lift lift) {
        int n = lift.size();
        long[][] precisions = lift.precisions();
        long[] b = columnPotentials(precisions);
        long[] a = MinPlus.apply(precisions, Arrays.stream(b).map(x -> -x).toArray());
        long[][] valuations = ScaledBlock.of(lift.block(lift.digits())).valuations();
        long least = 0;
        boolean lossless = true;
        for (int e = 0; e < n * n; e++) {
            least = Math.min(least, valuations[e / n][e % n] + b[e / n] - b[e % n]);
            lossless &= precisions[e / n][e % n] == a[e / n] + b[e % n];
        }
        long shift = least;
        long[] digits =
                IntStream.range(0, n).mapToLong(i -> a[i] + b[i] - shift).toArray();
        long spread = Longs.max(b) - Longs.min(b);
        if (Longs.min(digits) < 1
                || Longs.max(digits) + shift <= lift.leastDigits()
                || Longs.max(digits) > (long) MAX_GROWTH * lift.digits()) {
            return Optional.empty();
        }
        Block block = lift.block(Longs.max(digits) + spread);
        for (int i = 0; i < n; i++) {
            block.row(i).scale(block.ring().modulus().power(Math.toIntExact(b[i] - Longs.min(b) - shift)));
        }
        for (int j = 0; j < n; j++) {
            block.column(j).divideByPrimePower(Math.toIntExact(b[j] - Longs.min(b)));
        }
        Enclosure enclosure = new Enclosure(
                block.copyIn(lift.ring(Longs.max(digits))),
                Arrays.stream(digits).mapToInt(Math::toIntExact).toArray());
        return Optional.of(new RowScaling(enclosure, Math.toIntExact(shift), lossless));
    }

    /** The Hungarian method, by shortest augmenting paths: Kuhn, Naval Res. Logist. Quart. 2 (1955). Column n is a dummy. */
    private static long[] columnPotentials(long[][] cost) {
        int n = cost.length;
        long[] a = new long[n];
        long[] b = new long[n + 1];
        int[] owner = new int[n + 1];
        int[] previous = new int[n];
        Arrays.fill(owner, -1);
        for (int row = 0; row < n; row++) {
            Arithmetic.stopIfInterrupted();
            long[] slack = new long[n];
            Arrays.fill(slack, MinPlus.INFINITE);
            boolean[] reached = new boolean[n + 1];
            owner[n] = row;
            int column = n;
            while (owner[column] >= 0) {
                reached[column] = true;
                int next = -1;
                for (int j = 0; j < n; j++) {
                    long reduced = cost[owner[column]][j] - a[owner[column]] - b[j];
                    if (!reached[j] && reduced < slack[j]) {
                        slack[j] = reduced;
                        previous[j] = column;
                    }
                    // Among equals a free column ends the search.
                    next = !reached[j] && (next < 0 || 2 * slack[j] + Math.min(0, owner[j]) < 2 * slack[next])
                            ? j
                            : next;
                }
                tighten(a, b, slack, reached, owner, slack[next]);
                column = next;
            }
            for (; column != n; column = previous[column]) {
                owner[column] = owner[previous[column]];
            }
        }
        return Arrays.copyOf(b, n);
    }

    private static void tighten(long[] a, long[] b, long[] slack, boolean[] reached, int[] owner, long step) {
        for (int j = 0; j < b.length; j++) {
            if (reached[j]) {
                a[owner[j]] += step;
                b[j] -= step;
            } else {
                slack[j] -= step;
            }
        }
    }

    /** Returns the slopes of the scaled lift. */
    List<Slope> slopes(Context context) {
        return Slopes.of(SlopeCut.of(Survey.of(enclosure, context))).stream()
                .map(slope -> slope.shifted(shift))
                .toList();
    }

    /** Returns the factors for p^-shift times the scaled lift. */
    List<ProvedFactor> factors(Context context) {
        return new SpectralTree(enclosure, context)
                .leaves().stream()
                        .flatMap(leaf -> Factoriser.ofLeaf(leaf).stream())
                        .toList();
    }

    /** Returns the eigenvalues of the scaled lift. They are integral, so the centres are multiples of p^-shift. */
    Spectrum spectrum(Lift lift) {
        Spectrum spectrum = new Spectrum(new ArrayList<>(), new ArrayList<>());
        BigInteger scale = enclosure.ring().modulus().power(-shift);
        Block block = lift.block(Math.max(lift.digits(), enclosure.ring().precision()));
        for (SpectralTree leaf : new SpectralTree(enclosure, lift.context()).leaves()) {
            if (leaf.kind() == Leaf.Kind.OUTSIDE) {
                spectrum.outside().add(leaf.slope().shifted(shift));
            } else {
                spectrum.values()
                        .add(lift.value(
                                block,
                                leaf.centre().divide(scale),
                                Math.max(0, leaf.precision() + shift),
                                leaf.size()));
            }
        }
        return spectrum;
    }
}
