package org.padiclinalg.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The backends in reach, and the settings that they share. It is immutable and hands out rings. */
public final class Arithmetic {
    private static final int CACHED_RINGS = 256;

    private final Services<Backend> backends;
    private final int threads;
    private final Optional<String> engine;
    private final Map<Key, ResidueRing> rings = new ConcurrentHashMap<>();

    /** An empty backend name stands for the automatic choice. */
    private record Key(String backend, BigInteger prime, int precision) {
        // Written out because the generated methods take 30 ms to link at start-up.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that
                    && precision == that.precision
                    && prime.equals(that.prime)
                    && backend.equals(that.backend);
        }

        @Override
        public int hashCode() {
            return 31 * (31 * backend.hashCode() + prime.hashCode()) + precision;
        }
    }

    private static final class Automatic {
        static final Arithmetic INSTANCE = load(Arithmetic.class.getClassLoader());
    }

    private Arithmetic(Services<Backend> backends, int threads, Optional<String> engine) {
        this.backends = backends;
        this.threads = threads;
        this.engine = engine;
    }

    /** Returns the backends that lie beside this library, working on every processor. */
    public static Arithmetic automatic() {
        return Automatic.INSTANCE;
    }

    /** Returns the backends that a class loader can see, working on every processor. */
    public static Arithmetic load(ClassLoader loader) {
        Services<Backend> found = Services.load(ServiceLoader.load(Backend.class, loader), Arithmetic::probedName);
        List<Backend> sorted = new ArrayList<>(found.providers());
        sorted.sort(Comparator.comparingInt(Backend::priority).reversed());
        int processors = Runtime.getRuntime().availableProcessors();
        return new Arithmetic(new Services<>(sorted, found.problems()), processors, Optional.empty());
    }

    /** Calls what every lookup will call, so that a backend that throws is left out at once. */
    private static String probedName(Backend backend) {
        backend.priority();
        Objects.requireNonNull(backend.declines(Modulus.of(BigInteger.TWO, 1)));
        return backend.name();
    }

    /** Returns these settings with at most this many threads for one operation. */
    public Arithmetic withThreads(int count) {
        if (count < 1) {
            throw new BadInputException("the number of threads must be at least 1, not " + count);
        }
        return new Arithmetic(backends, count, engine);
    }

    /** Returns these settings with a forced engine for floating-point products. */
    public Arithmetic withEngine(String name) {
        return new Arithmetic(backends, threads, Optional.of(name));
    }

    /** Returns the backends, by falling priority. */
    public Services<Backend> backends() {
        return backends;
    }

    /** Returns the most threads that one operation may use. */
    public int threads() {
        return threads;
    }

    /** Returns the forced engine for floating-point products, if any. */
    public Optional<String> engine() {
        return engine;
    }

    /** Returns Z/p^N on the backend of highest priority that accepts it. */
    public ResidueRing ring(BigInteger prime, int precision) {
        return ring("", prime, precision);
    }

    /** Returns Z/p^N on the named backend, or fails with the backend's reason. */
    public ResidueRing ring(String backend, BigInteger prime, int precision) {
        Key key = new Key(backend, prime, precision);
        ResidueRing ring = rings.get(key);
        if (ring == null) {
            // The residue field is nearly always cached, which saves testing p again.
            Modulus modulus = precision == 1
                    ? Modulus.of(prime, 1)
                    : ring(prime, 1).modulus().withPrecision(precision);
            ring = (backend.isEmpty() ? best(modulus) : forced(backend, modulus)).ring(modulus, this);
            if (rings.size() >= CACHED_RINGS) {
                rings.clear();
            }
            rings.put(key, ring);
        }
        return ring;
    }

    private Backend best(Modulus modulus) {
        for (Backend backend : backends.providers()) {
            if (backend.declines(modulus).isEmpty()) {
                return backend;
            }
        }
        throw new BadInputException(
                "no backend can hold " + modulus + "; add padic-arithmetic-bigint to the class path");
    }

    private Backend forced(String name, Modulus modulus) {
        Backend backend = backends.named(name, Backend::name, "backend");
        Optional<String> reason = backend.declines(modulus);
        if (reason.isPresent()) {
            throw new BadInputException("backend '" + name + "' cannot hold " + modulus + ": " + reason.get());
        }
        return backend;
    }

    /**
     * Runs {@code task(0)} to {@code task(count - 1)} on up to {@link #threads()} threads, the caller's among them.
     * The tasks must be independent.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    public void forEach(int count, IntConsumer task) {
        Thread caller = Thread.currentThread();
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < count && !caller.isInterrupted(); i = next.getAndIncrement()) {
                task.accept(i);
            }
        };
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        for (int k = 1; k < Math.min(threads, count); k++) {
            helpers.add(ForkJoinTask.adapt(worker).fork());
        }
        try {
            worker.run();
        } finally {
            next.set(count);
            helpers.forEach(ForkJoinTask::quietlyJoin);
        }
        helpers.forEach(ForkJoinTask::join);
        stopIfInterrupted();
    }

    /** Throws {@link CancellationException} if this thread is interrupted, and leaves its flag set. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the computation was interrupted");
        }
    }
}
