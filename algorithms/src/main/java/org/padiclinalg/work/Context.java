package org.padiclinalg.work;

import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.progress.Listener;

/**
 * The circumstances of one computation.
 *
 * @param listener hears of its progress, and of each step that the budget rules out
 * @param budget the most multiplications of words that one optional step may take
 */
public record Context(Listener listener, long budget) {
    /** Enough for some tens of seconds. */
    public static final long DEFAULT_BUDGET = 10_000_000_000L;

    /** No listener, and the default budget. */
    public static final Context DEFAULT = new Context(Listener.NONE, DEFAULT_BUDGET);

    /** Stages on fewer rows end too soon to be worth a report. */
    private static final int MIN_REPORTED_ROWS = 16;

    /** Tells whether the budget covers this many multiplications of numbers of this many bits. */
    public boolean affords(double multiplications, double bits) {
        return multiplications * Math.ceil(bits / Long.SIZE) <= budget;
    }

    /** Returns who hears of a stage on this block. */
    public Listener listenerFor(Block block) {
        return block.rows() >= MIN_REPORTED_ROWS ? listener : Listener.NONE;
    }
}
