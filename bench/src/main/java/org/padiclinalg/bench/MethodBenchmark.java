package org.padiclinalg.bench;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;
import org.padiclinalg.Eigensystem;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Sample;
import org.padiclinalg.SchurForm;
import org.padiclinalg.Settings;
import org.padiclinalg.Side;
import org.padiclinalg.Svd;

/** A whole job, on one thread. A measured operation runs all the samples, so divide its time by their number. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(
        value = 1,
        jvmArgsAppend = {
            Jmh.VECTOR_API,
            Jmh.NATIVE_ACCESS,
            Jmh.COLLECTOR,
            Jmh.HEAP,
            Jmh.HOT_INLINING,
            Jmh.COMPILED_INLINING
        })
public class MethodBenchmark {
    /** One of eigen, weak, full, svd and slopes. */
    @Param("weak")
    public String task = "";

    @Param({"lifting", "fast-qr", "simple-qr"})
    public String method = "";

    @Param({"long", "radix", "bigint"})
    public String backend = "";

    @Param("7^10")
    public String modulus = "";

    @Param({"10", "100"})
    public int n;

    @Param("UNIFORM")
    public Sample kind = Sample.UNIFORM;

    /** The matrices have the seeds from 0 up to this. */
    @Param("10")
    public int samples;

    private final List<PadicMatrix> matrices = new ArrayList<>();
    private final Map<Integer, Object> results = new HashMap<>();
    private int batch;
    private int next;

    @Setup
    public void makeMatrices() {
        // By default the vector kernels start after some work; forcing them only shortens the warm-up.
        Settings settings =
                Settings.defaults().withEngine("vector").withThreads(1).withMethod(method);
        Settings chosen = backend.equals(Jmh.AUTOMATIC) ? settings : settings.withBackend(backend);
        Workload.of(modulus, n, kind).matrices(samples).forEach(m -> matrices.add(m.with(chosen)));
    }

    /** Warming up takes one matrix at a time, so that slow methods stay within its time. */
    @Setup(Level.Iteration)
    public void chooseBatch(IterationParams iteration) {
        batch = iteration.getType() == IterationType.WARMUP ? 1 : samples;
    }

    @Benchmark
    public Object run() {
        for (int k = 0; k < batch; k++) {
            PadicMatrix m = matrices.get(next);
            results.put(
                    next,
                    switch (task) {
                        case "eigen" -> m.eigen(Side.RIGHT);
                        case "weak" -> m.weakSchur();
                        case "full" -> m.schur();
                        case "svd" -> m.svd();
                        case "slopes" -> m.slopes();
                        default -> throw new IllegalArgumentException("there is no task '" + task + "'");
                    });
            next = (next + 1) % samples;
        }
        return results;
    }

    /** Multiplies out what was timed; eigenvalues must also be those of the default method. */
    @TearDown
    public void check() {
        results.forEach((seed, result) -> {
            PadicMatrix m = matrices.get(seed).with(Settings.defaults());
            boolean holds = switch (task) {
                case "eigen" -> ((Eigensystem) result).holdsFor(m) && result.equals(m.eigen(Side.RIGHT));
                case "svd" -> ((Svd) result).holdsFor(m);
                case "slopes" -> result.equals(m.newton().blocks());
                default -> ((SchurForm) result).holdsFor(m);
            };
            checkState(holds, "method %s is wrong on seed %s", method, seed);
        });
    }
}
