package org.padiclinalg.radix;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Layout;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.dgemm.ResidueBasis;

/** Z/p^N in one base. */
final class RadixRing extends ResidueRing {
    /** A kernel may read this many doubles beyond the last entry. */
    static final int PADDING = 64;

    /** Planes of more entries than this are set apart by an odd number of cache lines, so that they share no cache set. */
    private static final int SMALL_PLANE = 24;

    private static final int LINE = 8;

    /** A block with more doubles than this is not in the second-level cache. */
    static final int CACHED = 1 << 17;

    /** A row this long wastes little on its padding. */
    private static final int LONG_ROW = 64;

    final Digits digits;
    final BaseChange change;
    private final Map<Integer, ResidueBasis> bases = new ConcurrentHashMap<>();

    RadixRing(Backend backend, Modulus modulus, Arithmetic arithmetic, Digits digits, BaseChange change) {
        super(backend, modulus, arithmetic);
        this.digits = digits;
        this.change = change;
    }

    @Override
    protected Block allocate(Layout layout) {
        int entries = layout.rows() * layout.columns();
        if (layout.columns() >= LONG_ROW && layout.rows() > 1 && (long) entries * digits.count() > CACHED) {
            return byRows(layout);
        }
        int plane = entries <= SMALL_PLANE ? entries : (int) oddLines(entries);
        return new RadixBlock(this, storage(layout, (long) plane * digits.count()), plane, layout);
    }

    /**
     * Keeps the planes of each row together, so that a row update stays within a few pages. A kernel reduces whatever
     * follows the top digit as a top digit too, so two lines of zeros come before the next row.
     */
    private Block byRows(Layout layout) {
        long plane = oddLines(layout.columns());
        long step = oddLines(plane * digits.count() + 2 * LINE);
        double[] data = storage(layout, step * layout.rows());
        return new RadixBlock(this, data, (int) plane, new Layout(layout.rows(), layout.columns(), 0, (int) step, 1));
    }

    private static long oddLines(long doubles) {
        return ((doubles + LINE - 1) / LINE | 1) * LINE;
    }

    private double[] storage(Layout layout, long doubles) {
        if (doubles > Integer.MAX_VALUE - 2 * PADDING) {
            throw new BadInputException("a " + layout.rows() + " x " + layout.columns() + " matrix over Z/" + modulus()
                    + " is too large for the backend radix; choose the backend bigint");
        }
        return new double[(int) doubles + PADDING];
    }

    /** Returns an integer as a block of one entry. */
    RadixBlock scalar(BigInteger value) {
        RadixBlock scalar = (RadixBlock) zero(1, 1);
        scalar.write(0, reduce(value));
        return scalar;
    }

    /** Returns primes enough for sums of this many products. */
    ResidueBasis basis(int depth) {
        return bases.computeIfAbsent(
                ResidueBasis.logDepth(depth), logDepth -> new ResidueBasis(this, logDepth, new DigitLimbs(this)));
    }
}
