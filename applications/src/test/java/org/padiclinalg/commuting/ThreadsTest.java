package org.padiclinalg.commuting;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Settings;
import org.padiclinalg.joint.JointSpectrum;
import org.padiclinalg.number.Padic;
import org.padiclinalg.roots.PolynomialSystem;

/** With one thread in the settings, no step shares out its work. */
class ThreadsTest {
    /** A task that forks goes to the pool of its own thread, which then makes another. Returns where each was made. */
    private static List<Throwable> helpers(int threads, Consumer<Settings> job) {
        List<Throwable> made = new CopyOnWriteArrayList<>();
        ForkJoinPool pool = new ForkJoinPool(
                2,
                owner -> {
                    made.add(new Throwable("a new thread"));
                    return ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(owner);
                },
                null,
                false);
        try {
            CompletableFuture.runAsync(() -> job.accept(Settings.defaults().withThreads(threads)), pool)
                    .join();
        } finally {
            pool.shutdown();
        }
        return made.subList(1, made.size());
    }

    private static void assertKeepsToItsThreads(Consumer<Settings> job) {
        assertThat(helpers(1, job)).isEmpty();
        assertThat(helpers(2, job)).isNotEmpty();
    }

    @Test
    void jointEigenvalues() {
        Random random = new Random(4);
        PadicMatrix m = PadicMatrix.of(130, 130, (i, j) -> Padic.of(3, 50, random.nextInt(1000) * (j < 40 ? 1L : 3L)));
        List<PadicMatrix> family = List.of(m, m.multiply(m));
        assertKeepsToItsThreads(settings -> {
            JointSpectrum spectrum = JointSpectrum.of(family, settings);
            assertThat(spectrum.holdsFor(family)).isTrue();
            assertThat(spectrum.triangularForms()).hasSize(2);
        });
    }

    @Test
    void solutionsOfEquations() {
        PolynomialSystem system =
                PolynomialSystem.parse("x^6 + y*z^5 = 2, y^6 + 3*x^5*z = x + 1, z^6 - x^3*y^3 = y + 7");
        assertKeepsToItsThreads(settings -> assertThat(system.roots(BigInteger.valueOf(101), 8, settings, 1_000_000_000)
                        .degree())
                .isEqualTo(216));
    }
}
