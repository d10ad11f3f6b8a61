package org.padiclinalg.proof;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.Supplier;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.scaled.Lifts;
import org.padiclinalg.scaled.MinPlus;
import org.padiclinalg.work.LocalRings;

/**
 * The lifts of a square matrix M, as those of the integral matrix L = π^-shift M (Definition 1). Entry (i, j) of L is known to
 * N_ij digits, with 0 <= N_ij <= {@link #largest}.
 */
public final class Input {
    private final Block lift;
    private final long[][] precisions;
    private final int shift;
    private final int least;
    private final Supplier<long[]> minors = Suppliers.memoize(() -> Hodge.ofMinors(this));

    private Input(Block lift, long[][] precisions, int shift, int least) {
        checkArgument(lift.rows() == lift.columns() && least >= 0, "the scaled matrix is not square and integral");
        this.lift = lift;
        this.precisions = precisions;
        this.shift = shift;
        this.least = least;
    }

    /** Takes L with one precision, that of its ring. The block must not change afterwards. */
    public static Input of(Block lift, int shift) {
        long[] row = new long[lift.rows()];
        Arrays.fill(row, lift.ring().precision());
        long[][] precisions = new long[lift.rows()][];
        Arrays.fill(precisions, row);
        return new Input(lift, precisions, shift, lift.ring().precision());
    }

    /** Takes L with the table of the N_ij. Neither may change afterwards. */
    public static Input of(Block lift, long[][] precisions, int shift) {
        return new Input(
                lift, precisions, shift, Math.toIntExact(Math.min(lift.ring().precision(), MinPlus.least(precisions))));
    }

    /** Takes M with a precision for each entry. No entry of L counts as known to more digits than a ring Z/p^N has. */
    public static Input of(Lifts m, int shift, ResidueRing ring) {
        int largest = ring.precision();
        long[][] precisions = m.precisions(shift);
        MinPlus.lower(precisions, MinPlus.constant(m.rows(), largest));
        checkArgument(m.lift(shift + largest).valuation() >= shift, "the scaled matrix is not integral");
        return of(m.lift(shift, ring), precisions, shift);
    }

    /** Returns these lifts and more: no entry is known to more than so many digits. */
    public Input truncated(int digits) {
        if (digits >= largest()) {
            return this;
        }
        Block fewer = Blocks.atPrecision(lift, digits);
        if (digits <= least) {
            return of(fewer, shift);
        }
        long[][] lowered = MinPlus.constant(size(), digits);
        MinPlus.lower(lowered, precisions);
        return new Input(fewer, lowered, shift, least);
    }

    public int size() {
        return lift.rows();
    }

    public int shift() {
        return shift;
    }

    public int largest() {
        return lift.ring().precision();
    }

    public int least() {
        return least;
    }

    public boolean hasOnePrecision() {
        return least == largest();
    }

    /** Returns a copy of the table of the N_ij. */
    public long[][] precisions() {
        return MinPlus.affine(precisions, 1, 0);
    }

    /** Returns lower bounds on the valuation of a minor of each size below n. The caller must not change them. */
    long[] minors() {
        return minors.get();
    }

    /** Returns the ring of the entries at any precision. */
    public ResidueRing ring(long digits) {
        return LocalRings.withPrecision(lift.ring(), Math.toIntExact(digits));
    }

    /** Returns a copy of the lift L that adds nothing to the known digits, at any precision. */
    public Block block(long digits) {
        return lift.copyIn(ring(digits));
    }
}
