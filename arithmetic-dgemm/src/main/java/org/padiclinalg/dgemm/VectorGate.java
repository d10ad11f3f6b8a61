package org.padiclinalg.dgemm;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.padiclinalg.arithmetic.Arithmetic;

/**
 * Decides when one family of vector kernels starts. Until the JIT has compiled them they are a hundred times slower than
 * plain loops. So once there is work enough, a background thread runs them on a sample until they are fast, and the work
 * stays on the plain loops meanwhile, and for good if they never get fast, as under a compiler that lacks the Vector API. Both give the same answers.
 */
public final class VectorGate {
    /** The sample is run this often between two looks at the clock. */
    private static final int BURST = 16;

    /** A compiled sample takes well under this, and any other several times as long. */
    private static final long COMPILED_NANOS = 4_000;

    /** Kernels that are still slow after this many bursts never start. */
    private static final int MAX_BURSTS = 2000;

    private static final long PAUSE_NANOS = 2_000_000;

    /** A pause is so many times as long as a slow burst, since the compiler needs the core more. */
    private static final int REST = 4;

    private final Runnable sample;
    private final long threshold;
    private final LongSupplier clock;
    private final LongConsumer pause;
    private final AtomicBoolean started = new AtomicBoolean();
    private volatile boolean open;
    private volatile boolean settled;

    /** Threads may lose each other's updates, which only delays the start. */
    private long work;

    /**
     * Takes a sample that runs every branch of the kernels, in about a thousand vector operations, and how many multiply-adds
     * to wait for over the life of the JVM. Compiling a family takes some tenths of a second, which a short run cannot repay.
     */
    public VectorGate(Runnable sample, long threshold) {
        this(sample, threshold, System::nanoTime, LockSupport::parkNanos);
    }

    VectorGate(Runnable sample, long threshold, LongSupplier clock, LongConsumer pause) {
        this.clock = clock;
        this.pause = pause;
        this.sample = sample;
        this.threshold = threshold;
    }

    /** Says which row kernels these settings lead to, and why. */
    public static String rows(Arithmetic arithmetic) {
        return arithmetic.engine().equals(Optional.of("plain"))
                ? "rows: plain, because it was asked for"
                : "rows: " + (VectorSupport.isActive() ? "vector" : "plain") + ", because " + VectorSupport.reason();
    }

    /** Counts an operation, and tells whether it should use the vector kernels. Forcing an engine skips the wait. */
    public boolean admits(long multiplyAdds, Arithmetic arithmetic) {
        Optional<String> forced = arithmetic.engine();
        if (forced.isPresent() && !forced.get().equals("jblas")) {
            return forced.get().equals("vector") && VectorSupport.isActive();
        }
        if (work < threshold) {
            work += multiplyAdds;
        }
        if (work >= threshold && !started.get() && started.compareAndSet(false, true)) {
            Thread thread = new Thread(this::warmUp, "padic vector warm-up");
            thread.setDaemon(true);
            thread.start();
        }
        return open;
    }

    /** Tells whether the kernels may yet start. */
    boolean isWarmingUp() {
        return !settled;
    }

    boolean isOpen() {
        return open;
    }

    /** Runs the sample until it is fast, or the bursts are used up. */
    void warmUp() {
        try {
            open = VectorSupport.isActive() && getsFast();
        } finally {
            settled = true;
        }
    }

    private boolean getsFast() {
        for (int burst = 0; burst < MAX_BURSTS; burst++) {
            long start = clock.getAsLong();
            for (int call = 0; call < BURST; call++) {
                sample.run();
            }
            long nanos = clock.getAsLong() - start;
            if (nanos < BURST * COMPILED_NANOS) {
                return true;
            }
            pause.accept(Math.max(PAUSE_NANOS, REST * nanos));
        }
        return false;
    }
}
