package org.padiclinalg.work;

import java.math.BigInteger;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.progress.Listener;

/**
 * The circumstances of one computation.
 *
 * @param listener hears of its progress, and of each step that the budget rules out
 * @param budget the most multiplications of words that one optional step may take
 * @param arithmetic the backends, the threads and the engine
 * @param backend the one that is forced at the precision of the input, or empty for the automatic choice
 */
public record Context(Listener listener, long budget, Arithmetic arithmetic, String backend) {
    /** Enough for some tens of seconds. */
    public static final long DEFAULT_BUDGET = 10_000_000_000L;

    /** No listener, and the default budget. */
    public static final Context DEFAULT = new Context(Listener.NONE, DEFAULT_BUDGET);

    /** Stages on fewer rows end too soon to be worth a report. */
    private static final int MIN_REPORTED_ROWS = 16;

    /** Takes the automatic arithmetic. */
    public Context(Listener listener, long budget) {
        this(listener, budget, Arithmetic.automatic(), "");
    }

    /** Returns the ring for work at the precision of the input. */
    public ResidueRing ring(BigInteger prime, int precision) {
        return arithmetic.ring(backend, prime, precision);
    }

    /** Returns this context with the automatic choice of a backend, for work at another precision. */
    public Context unforced() {
        return new Context(listener, budget, arithmetic, "");
    }

    /** Returns this context for work at the largest precision of an input: unforced, if its backend declines that. */
    public Context allowing(BigInteger prime, int precision) {
        return backend.isEmpty()
                        || arithmetic
                                .backends()
                                .named(backend, Backend::name, "backend")
                                .declines(arithmetic.ring(prime, precision).modulus())
                                .isEmpty()
                ? this
                : unforced();
    }

    /** Tells the listener that a method starts on the backend of a ring. */
    public void announce(ResidueRing ring, String method) {
        listener.started(ring.backend().name(), method);
    }

    /** Tells whether the budget covers this many multiplications of numbers of this many bits. */
    public boolean affords(double multiplications, double bits) {
        return multiplications * Math.ceil(bits / Long.SIZE) <= budget;
    }

    /** Returns who hears of a stage on this block. */
    public Listener listenerFor(Block block) {
        return block.rows() >= MIN_REPORTED_ROWS ? listener : Listener.NONE;
    }
}
