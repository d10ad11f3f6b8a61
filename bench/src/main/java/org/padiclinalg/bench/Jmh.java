package org.padiclinalg.bench;

import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one point of a benchmark in a fresh JVM, and returns milliseconds. A wrong answer fails the run. */
final class Jmh {
    static final String AUTOMATIC = "auto";
    static final String VECTOR_API = "--add-modules=jdk.incubator.vector";
    static final String NATIVE_ACCESS = "--enable-native-access=ALL-UNNAMED";
    static final String COLLECTOR = "-XX:+UseSerialGC";
    /** As in the launcher. At its default depth of inlining, C2 takes longer than the warm-up lasts. */
    static final String HOT_INLINING = "-XX:FreqInlineSize=100";

    static final String COMPILED_INLINING = "-XX:InlineSmallCode=500";
    static final String HEAP = "-Xmn128m";

    private Jmh() {}

    /** Returns the mean time for one matrix, after this many seconds of warming up. */
    static double method(String task, String method, String backend, Workload workload, int samples, int warmUp) {
        Map<String, Object> parameters =
                Map.of("task", task, "method", method, "backend", backend, "kind", workload.kind(), "samples", samples);
        return run(MethodBenchmark.class, workload, parameters, warmUp) / samples;
    }

    /** The same on the default path, with one cutoff of the library moved. */
    static double cutoff(String task, Workload workload, String name, int value) {
        int samples = 4;
        Map<String, Object> parameters =
                Map.of("task", task, "method", "", "backend", AUTOMATIC, "kind", workload.kind(), "samples", samples);
        return run(MethodBenchmark.class, workload, parameters, 1, "-Dpadic.cutoff." + name + "=" + value) / samples;
    }

    static double kernel(KernelBenchmark.Shape shape, String backend, String engine, Workload workload, int warmUp) {
        return run(
                KernelBenchmark.class, workload, Map.of("shape", shape, "backend", backend, "engine", engine), warmUp);
    }

    private static double run(
            Class<?> benchmark, Workload workload, Map<String, Object> parameters, int warmUp, String... flags) {
        System.err.println(benchmark.getSimpleName() + " " + workload + " " + new TreeMap<>(parameters));
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getName())
                .param("modulus", workload.modulus())
                .param("n", Integer.toString(workload.n()))
                .jvmArgsPrepend(flags)
                .warmupIterations(1)
                .warmupTime(TimeValue.seconds(warmUp))
                .measurementIterations(1)
                .measurementTime(TimeValue.milliseconds(400L * warmUp))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach((name, value) -> options.param(name, value.toString()));
        try {
            return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
        } catch (RunnerException e) {
            throw new IllegalStateException("the benchmark failed: " + parameters, e);
        }
    }
}
