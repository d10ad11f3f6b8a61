package org.padiclinalg.proof;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.scaled.MinPlus;
import org.padiclinalg.work.Valuations;

/**
 * The terms of first order in the errors of chi, by Lemma 6: for each k, a lower bound f_k on v(trace(Z_k E)), where Z_k is the
 * coefficient of t^k in the adjugate. By Cayley and Hamilton the Z_k are the steps of Horner's rule for chi.
 */
public final class FirstOrder {
    /** The product S Z W is first tried with this many digits beyond those that cancelled in the last one. */
    private static final int SPARE_DIGITS = 16;

    private final Input input;
    private final Optional<Frame> frame;
    private final int digits;
    private final long[] bounds;

    private FirstOrder(Input input, Optional<Frame> frame, int digits, long[] bounds) {
        this.input = input;
        this.frame = frame;
        this.digits = digits;
        this.bounds = bounds;
    }

    public Input input() {
        return input;
    }

    /** Returns the frame in which the adjugate was taken, if it is not that of L itself. */
    public Optional<Frame> frame() {
        return frame;
    }

    /** Returns the digits to which it was taken. */
    public int digits() {
        return digits;
    }

    /** Returns f_k. */
    public long bound(int k) {
        return bounds[k];
    }

    /** Takes the adjugate of L to so many digits. With none, only the trace gets a bound, since Z_(n-1) = 1. */
    public static FirstOrder of(Input input, int digits) {
        long[][] precisions = input.precisions();
        return new FirstOrder(
                input,
                Optional.empty(),
                digits,
                bounds(
                        precisions,
                        digits == 0 ? List.of() : List.of(input.block(digits)),
                        (steps, known) -> MinPlus.trace(capped(Valuations.of(steps.get(0), 0), known), precisions)));
    }

    /**
     * Takes S adj(t - Δ) W in its place, where Δ has the diagonal blocks of A that the errors cannot account for. The long numbers
     * are then only in small blocks. What this leaves out is of order 2 in that frame.
     *
     * @param beforeProduct is told the digits of each product with S and W, before it is taken
     */
    public static FirstOrder of(Frame frame, int digits, IntConsumer beforeProduct) {
        Input input = frame.input();
        List<Block> blocks = new ArrayList<>();
        int from = 0;
        for (int to : blockEnds(frame)) {
            Block block = frame.scaled().block(from, to, from, to).copy();
            checkArgument(block.leastValuation().valuation() >= frame.condition(), "a diagonal block is not integral");
            Valuations.shift(block, -frame.condition());
            blocks.add(Blocks.atPrecision(Blocks.atPrecision(block, input.largest()), digits));
            from = to;
        }
        return new FirstOrder(
                input,
                Optional.of(frame),
                digits,
                bounds(input.precisions(), blocks, new Conjugation(frame, beforeProduct)::leastError));
    }

    /** Returns where the smallest diagonal blocks end, outside which every entry of A is within its error. */
    public static int[] blockEnds(Frame frame) {
        IntList ends = new IntArrayList();
        for (int i = 0, reach = 0; i < frame.size(); i++) {
            for (int j = i + 1; j < frame.size(); j++) {
                boolean linked = frame.entries().valuation(i, j) < frame.error(i, j)
                        || frame.entries().valuation(j, i) < frame.error(j, i);
                reach = linked ? Math.max(reach, j) : reach;
            }
            if (reach <= i) {
                ends.add(i + 1);
            }
        }
        return ends.toIntArray();
    }

    /** Finds the least valuation of trace(ZE). */
    private interface Trace {
        /** Takes the diagonal blocks of Z, which are known to so many digits. */
        long least(List<Block> blocks, int digits);
    }

    /** The steps are kept divided by their common power of π, since the valuations of long numbers are dear. */
    private static long[] bounds(long[][] precisions, List<Block> blocks, Trace trace) {
        int n = precisions.length;
        long[] bounds = new long[n];
        if (n > 0) {
            bounds[n - 1] =
                    IntStream.range(0, n).mapToLong(i -> precisions[i][i]).min().orElseThrow();
        }
        if (blocks.isEmpty()) {
            return bounds;
        }
        Polynomial chi = blocks.stream()
                .map(CharacteristicPolynomial::of)
                .reduce(Polynomial::multiply)
                .orElseThrow();
        ResidueRing ring = chi.ring();
        List<Block> steps = new ArrayList<>(
                blocks.stream().map(block -> ring.identity(block.rows())).toList());
        int content = 0;
        for (int k = n - 2; k >= 0; k--) {
            int lowered = Math.min(content, chi.valuation(k + 1));
            Block scalar = Blocks.ofScalar(ring, chi.coefficient(k + 1));
            Valuations.shift(scalar, -lowered);
            int gained = ring.precision() - lowered;
            for (int l = 0; l < blocks.size(); l++) {
                Block step = blocks.get(l).times(steps.get(l));
                Valuations.shift(step, content - lowered);
                step.diagonal().addScalar(scalar.get(0, 0));
                gained = Math.min(gained, step.leastValuation().valuation());
                steps.set(l, step);
            }
            for (Block step : steps) {
                Valuations.shift(step, -gained);
            }
            content = lowered + gained;
            bounds[k] = content + trace.least(steps, ring.precision() - content);
        }
        return bounds;
    }

    private static long[][] capped(long[][] valuations, int digits) {
        MinPlus.lower(valuations, MinPlus.constant(valuations.length, digits));
        return valuations;
    }

    /** Multiplies S Z W out, at the few digits that decide its valuations. At most 2κ of them cancel. */
    private static final class Conjugation {
        private final Frame frame;
        private final Block basis;
        private final Block inverse;
        private final long[][] precisions;
        private final IntConsumer beforeProduct;
        private long cancelled;

        Conjugation(Frame frame, IntConsumer beforeProduct) {
            this.frame = frame;
            this.beforeProduct = beforeProduct;
            basis = frame.basis();
            inverse = frame.scaledInverse();
            precisions = frame.input().precisions();
        }

        long leastError(List<Block> steps, int known) {
            Input input = frame.input();
            int most = Math.min(known, basis.ring().precision());
            long least = 0;
            // The least is decided once it is below the digits that were taken.
            for (long few = cancelled + SPARE_DIGITS, taken = 0; least >= taken && taken < most; few *= 2) {
                // Few precisions occur, so that their rings are shared.
                ResidueRing ring = input.ring(Math.min(most, few - few % SPARE_DIGITS + SPARE_DIGITS));
                beforeProduct.accept(ring.precision());
                Block left = basis.copyIn(ring);
                int at = 0;
                for (Block step : steps) {
                    Block columns = left.columnRange(at, at + step.rows());
                    columns.assign(columns.times(step.copyIn(ring)));
                    at += step.rows();
                }
                least = MinPlus.trace(Valuations.of(left.times(inverse.copyIn(ring)), 0), precisions) - input.least();
                taken = ring.precision();
            }
            cancelled = least;
            return least + input.least() - frame.condition();
        }
    }
}
