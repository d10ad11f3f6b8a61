package org.padiclinalg.dgemm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Times jblas against the built-in engine on this machine, at each of a few sizes. Which is faster depends on the processor
 * and on the JVM's flags. Loading jblas takes some tenths of a second, so that waits for work enough, and happens in the
 * background.
 */
final class EngineRace {
    /** Multiply-adds, counted over the life of the JVM: about a second of them. */
    private static final long THRESHOLD = 1L << 33;

    /** The sides that are timed. A product takes the result of the largest that is not above its shortest side. */
    private static final int[] SIDES = {32, 128, 384};

    private static final int REPEATS = 5;

    /** A change of engine must gain more than the noise of the timing. */
    private static final double LEAD = 1.2;

    private final Supplier<Engine> builtIn;
    private final Supplier<Optional<Engine>> challenger;
    private final LongSupplier clock;
    private final AtomicBoolean started = new AtomicBoolean();
    private volatile @Nullable Heat result;

    /** Threads may lose each other's updates, which only delays the start. */
    private long work;

    /** For each size, how many times as fast the challenger is. */
    private record Heat(Engine challenger, List<Double> speeds) {}

    EngineRace(Supplier<Engine> builtIn, Supplier<Optional<Engine>> challenger, LongSupplier clock) {
        this.builtIn = builtIn;
        this.challenger = challenger;
        this.clock = clock;
    }

    /** Counts a product, and returns the challenger if it has won at this size. It runs on one thread, whatever there are. */
    Optional<Engine> winner(long multiplyAdds, int side, int threads) {
        if (work < THRESHOLD) {
            work += multiplyAdds;
        } else if (!started.get() && started.compareAndSet(false, true)) {
            Thread thread = new Thread(this::run, "padic engine timing");
            thread.setDaemon(true);
            thread.start();
        }
        Heat known = result;
        int size = SIDES.length - 1;
        while (size >= 0 && SIDES[size] > side) {
            size--;
        }
        return known != null && size >= 0 && known.speeds.get(size) > LEAD * threads
                ? Optional.of(known.challenger)
                : Optional.empty();
    }

    /** Times both engines, if the challenger can be loaded. */
    void run() {
        challenger
                .get()
                .ifPresent(other -> result = new Heat(
                        other,
                        Arrays.stream(SIDES)
                                .mapToObj(side -> time(builtIn.get(), side) / time(other, side))
                                .toList()));
    }

    private double time(Engine engine, int side) {
        double[] factor = new double[side * side];
        double[] product = new double[side * side];
        long best = Long.MAX_VALUE;
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            long start = clock.getAsLong();
            engine.prepare(factor, 0, side, side).addProduct(factor, 0, side, product, 0);
            best = Math.min(best, clock.getAsLong() - start);
        }
        return Math.max(1, best);
    }
}
