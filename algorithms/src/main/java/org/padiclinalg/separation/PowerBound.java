package org.padiclinalg.separation;

import static org.padiclinalg.work.Valuations.INFINITE;

import com.google.common.primitives.Longs;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.NewtonPolygon;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.work.LocalRings;

/**
 * Finds whether v(A^k X) >= (k + offset) q for every k >= 0, with the rate q as large as it can be below a given one. The
 * Laurent series of a resolvent has such coefficients.
 *
 * <p>The columns of (A / p^q)^k X are added to a lattice, for k = 0, 1, and so on. A column that is in it already is
 * dropped, since its later images are combinations of those of the others. When none is left, every power is covered.
 * The span of X must contain p^top Z_p^n. A rounding error then lies in the lattice too, so top digits are enough.
 */
final class PowerBound {
    private final int top;
    private final int offset;

    /** Entry k is v(A^k X), over the columns that were left. */
    private final LongList valuations = new LongArrayList();

    private Rational rate;
    private @Nullable WeightedLattice lattice;
    private boolean restarted;

    /** Takes integral A and X. The first rate must not be above the valuation of an eigenvalue of A, unless it fails. */
    PowerBound(Block a, Block x, int top, int offset, Rational start, Listener listener) {
        this.top = top;
        this.offset = offset;
        rate = start;
        record(x.leastValuation().valuation());
        // If A / p^q is integral, no power is worse than the first.
        int norm = a.leastValuation().valuation();
        if (Rational.of(norm).compareTo(rate) < 0) {
            int digits = top + 3 + (offset == 0 ? rate.floor().intValueExact() : 0);
            ResidueRing ring = LocalRings.withPrecision(a.ring(), digits);
            spin(a.transposed().copyIn(ring), x.transposed().copyIn(ring), listener);
        }
    }

    /** Notes the valuation of the next power, and tells whether it lowers the rate. */
    private boolean record(long valuation) {
        int steps = valuations.size() + offset;
        valuations.add(valuation);
        if (steps > 0 && Rational.of(valuation, steps).compareTo(rate) < 0) {
            rate = Rational.of(valuation, steps);
            return true;
        }
        return false;
    }

    /** The vectors are rows, and those of power k are kept divided by p^floor((k + offset) q). */
    private void spin(Block transposed, Block generators, Listener listener) {
        int n = transposed.rows();
        Block rows = generators;
        long shift = 0;
        boolean lowered = false;
        // By Cayley and Hamilton the rate is final after n powers. From then on each power enlarges a bounded lattice.
        for (int k = 0; k <= n || !lowered; k++) {
            long numerator = rate.numerator().longValueExact();
            int denominator = rate.denominator().intValueExact();
            long next = (k + offset) * numerator / denominator;
            // A rate is lowered only to what this power has, so the shift never falls.
            rows.divideByPrimePower((int) (next - shift));
            shift = next;
            if (lowered) {
                lattice = null;
                restarted = true;
            } else {
                if (lattice == null) {
                    int digits = (int) (top - offset * numerator / denominator);
                    lattice = new WeightedLattice(
                            rows.ring(), n, denominator, digits, (int) (offset * numerator % denominator));
                }
                long[] weights = new long[rows.rows()];
                Arrays.fill(weights, (k + offset) * numerator % denominator);
                BitSet kept = lattice.add(rows, weights);
                // The lattice starts inside the span of X, so every column of X itself has to be followed.
                rows = k == 0 ? rows : Blocks.rows(rows, kept.stream().toArray());
            }
            if (rows.rows() == 0) {
                listener.progress("stable lattice", n, n);
                return;
            }
            listener.progress("stable lattice", n - rows.rows(), n);
            rows = rows.times(transposed);
            lowered = record(shift + rows.leastValuation().valuation());
        }
        throw new IllegalStateException("an eigenvalue has a valuation below " + rate);
    }

    /** Returns the rate that was proved. */
    Rational rate() {
        return rate;
    }

    /** Returns the least v(A^k X) - (k + offset) q over all k, for a q that is at most the rate. */
    Rational margin(Rational q) {
        long numerator = q.numerator().longValueExact();
        long denominator = q.denominator().longValueExact();
        long least = INFINITE;
        for (int k = 0; k < valuations.size(); k++) {
            least = Math.min(least, valuations.getLong(k) * denominator - (k + offset) * numerator);
        }
        return Rational.of(least, denominator);
    }

    /** Returns the rates at which the margin bends. */
    List<Rational> bends() {
        long[] heights = valuations.toLongArray();
        Longs.reverse(heights);
        return NewtonPolygon.sides(heights).stream()
                .map(NewtonPolygon.Segment::slope)
                .toList();
    }

    /** Returns columns whose span A / p^q maps into itself, but for their weights; nothing if the standard ones do. */
    @Nullable
    Block stableBasis() {
        return lattice == null ? null : lattice.basis();
    }

    /** Tells whether the lattice was begun again at a lower rate, and so lacks the first powers. */
    boolean wasRestarted() {
        return restarted;
    }

    /** Returns columns in GL_n that are orthogonal for the lattice; nothing if the standard ones are. */
    Optional<Block> adaptedBasis() {
        return Optional.ofNullable(lattice)
                .map(own -> Blocks.makePrimitive(
                        own.orthogonalBasis(own.basis(), new long[own.basis().rows()])));
    }
}
