package org.padiclinalg.dgemm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.arithmetic.Arithmetic;

class EnginesTest {
    private static Engines forced(String name) {
        return Engines.choose(Arithmetic.automatic().withEngine(name));
    }

    /** A missing engine fails, except that jblas, which some machines cannot load, is required only in CI. */
    @ParameterizedTest
    @ValueSource(strings = {"vector", "plain", "jblas"})
    void isExactUpToTheBound(String name) {
        Engine engine = forced(name).engine();
        assumeTrue(
                !name.equals("jblas") || engine.name().equals(name) || System.getenv("CI") != null,
                forced(name).reason());
        assertThat(engine.name()).as(forced(name).reason()).isEqualTo(name);
        Random random = new Random(1);
        int[][] shapes = {{1, 1, 1}, {3, 7, 23}, {4, 64, 24}, {5, 65, 25}, {9, 130, 530}, {70, 2050, 13}};
        for (int[] shape : shapes) {
            int rows = shape[0];
            int depth = shape[1];
            int columns = shape[2];
            int top = (int) Math.sqrt((double) (Engine.EXACT / depth));
            double[] a = random.ints(rows * depth + 3, top - 99, top)
                    .asDoubleStream()
                    .toArray();
            double[] b = random.ints(depth * columns + 2, top - 99, top)
                    .asDoubleStream()
                    .toArray();
            double[] expected = new double[rows * columns + 2];
            Arrays.fill(expected, -1);
            double[] actual = expected.clone();
            for (int e = 0; e < rows * columns; e++) {
                long sum = 0;
                for (int k = 0; k < depth; k++) {
                    sum += (long) a[3 + e / columns * depth + k] * (long) b[2 + k * columns + e % columns];
                }
                expected[1 + e] += sum;
            }
            engine.prepare(b, 2, depth, columns).addProduct(a, 3, rows, actual, 1);
            assertThat(actual).as(Arrays.toString(shape)).isEqualTo(expected);
        }
    }

    @Test
    void theDefaultIsTheVectorEngine() {
        assertThat(Engines.choose(Arithmetic.automatic())).asString().startsWith("dgemm: vector, because");
    }

    @Test
    void vectorKernelsWaitForEnoughWorkAndTheirSampleUnlessForced() throws InterruptedException {
        AtomicInteger runs = new AtomicInteger();
        VectorGate gate = new VectorGate(runs::incrementAndGet, 1L << 26, () -> 0, nanos -> {});
        Arithmetic automatic = Arithmetic.automatic();
        assertThat(gate.admits(1, automatic.withEngine("vector"))).isTrue();
        assertThat(gate.admits(1 << 20, automatic)).isFalse();
        assertThat(runs).hasValue(0);
        for (int tries = 0; tries < 6000 && !gate.admits(1L << 30, automatic); tries++) {
            Thread.sleep(10);
        }
        assertThat(gate.admits(1, automatic)).isTrue();
        assertThat(runs).hasPositiveValue();
        assertThat(gate.admits(1, automatic.withEngine("plain"))).isFalse();
    }

    @Test
    void vectorKernelsThatNeverGetFastNeverStart() {
        AtomicInteger runs = new AtomicInteger();
        // On this clock every run of the sample takes a millisecond.
        VectorGate gate =
                new VectorGate(runs::incrementAndGet, Long.MAX_VALUE, () -> runs.get() * 1_000_000L, nanos -> {});
        gate.warmUp();
        assertThat(runs).hasPositiveValue();
        assertThat(gate.isWarmingUp()).isFalse();
        assertThat(gate.admits(1L << 40, Arithmetic.automatic())).isFalse();
        assertThat(gate.admits(1, Arithmetic.automatic().withEngine("vector"))).isTrue();
    }

    @Test
    void anUnknownEngineIsRefused() {
        assertThatThrownBy(() -> forced("cuda")).hasMessageContaining("vector, plain, jblas");
    }

    @Test
    void fallsBackWhenJblasCannotBeLoaded() throws Exception {
        URL[] withoutJblas = Stream.of(Engines.class, Arithmetic.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(withoutJblas, ClassLoader.getPlatformClassLoader())) {
            Class<?> type = loader.loadClass(Arithmetic.class.getName());
            Object settings = type.getMethod("withEngine", String.class)
                    .invoke(type.getMethod("automatic").invoke(null), "jblas");
            Object choice = loader.loadClass(Engines.class.getName())
                    .getMethod("choose", type)
                    .invoke(null, settings);
            assertThat(choice).asString().startsWith("dgemm: vector, because jblas cannot be loaded");
        }
    }
}
