package org.padiclinalg.radix;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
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
        int plane = entries <= SMALL_PLANE ? entries : ((entries + LINE - 1) / LINE | 1) * LINE;
        long length = (long) plane * digits.count() + PADDING;
        if (length > Integer.MAX_VALUE - PADDING) {
            throw new IllegalArgumentException("a " + layout.rows() + " x " + layout.columns() + " matrix over Z/"
                    + modulus() + " is too large for the backend radix; choose the backend bigint");
        }
        return new RadixBlock(this, new double[(int) length], plane, layout);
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
