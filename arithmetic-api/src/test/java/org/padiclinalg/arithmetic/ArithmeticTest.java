package org.padiclinalg.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.padiclinalg.arithmetic.contract.MinimalBackend;

/** The lookup, on providers that the test resources list. */
public class ArithmeticTest {
    private static final BigInteger SEVEN = BigInteger.valueOf(7);
    private final Arithmetic arithmetic = Arithmetic.automatic();

    /** Outranks the minimal backend, for p = 2 alone. */
    public static final class Binary extends MinimalBackend {
        @Override
        public String name() {
            return "binary";
        }

        @Override
        public int priority() {
            return 1;
        }

        @Override
        public Optional<String> declines(Modulus modulus) {
            return modulus.isBinary() ? Optional.empty() : Optional.of("p is odd");
        }
    }

    /** Loads, and then throws. */
    public static final class Broken extends MinimalBackend {
        @Override
        public int priority() {
            throw new IllegalStateException("out of order");
        }
    }

    @Test
    void picksTheHighestPriorityThatAccepts() {
        assertThat(arithmetic.ring(BigInteger.TWO, 5).backend().name()).isEqualTo("binary");
        assertThat(arithmetic.ring(SEVEN, 5).backend().name()).isEqualTo("minimal");
    }

    @Test
    void aForcedBackendServesOnlyItsOwnPrecision() {
        ResidueRing forced = arithmetic.ring("minimal", BigInteger.TWO, 5);
        assertThat(forced.withPrecision(5).backend().name()).isEqualTo("minimal");
        assertThat(forced.withPrecision(500).backend().name()).isEqualTo("binary");
    }

    @Test
    void refusalsNameTheirCause() {
        assertThatThrownBy(() -> arithmetic.ring("binary", SEVEN, 3))
                .hasMessage("backend 'binary' cannot hold 7^3: p is odd");
        assertThatThrownBy(() -> arithmetic.ring("fast", SEVEN, 3)).hasMessageContaining("one of binary, minimal");
        assertThatThrownBy(() -> arithmetic.ring(SEVEN, 100)).hasMessageContaining("no backend can hold 7^100");
        assertThatThrownBy(() -> arithmetic.ring(BigInteger.TEN, 3)).hasMessage("p = 10 is not prime");
        assertThatThrownBy(() -> arithmetic.ring(SEVEN.negate(), 3)).hasMessage("p = -7 is not prime");
        assertThatThrownBy(() -> arithmetic.ring(SEVEN, 0)).hasMessageContaining("at least 1");
        assertThatThrownBy(() -> arithmetic.ring(SEVEN, 2_000_000_000)).hasMessageContaining("bits");
        assertThatThrownBy(() -> arithmetic.withThreads(0)).hasMessageContaining("at least 1");
    }

    @Test
    void brokenProvidersAreNamedAndLeftOut() {
        assertThat(arithmetic.backends().providers()).extracting(Backend::name).containsExactly("binary", "minimal");
        assertThat(arithmetic.backends().problems())
                .satisfiesExactly(
                        first -> assertThat(first).contains("Missing"),
                        second -> assertThat(second).contains("Broken", "out of order"));
    }

    @Test
    void tasksRunOnceEachAndFailuresReachTheCaller() {
        int[] runs = new int[1000];
        arithmetic.withThreads(3).forEach(runs.length, i -> runs[i]++);
        assertThat(runs).containsOnly(1);
        assertThatThrownBy(() -> arithmetic.withThreads(3).forEach(100, i -> runs[i * 50]++))
                .isInstanceOf(ArrayIndexOutOfBoundsException.class);
    }

    @Test
    void anInterruptStopsAProduct() {
        Block identity = arithmetic.ring(SEVEN, 2).identity(3);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> identity.times(identity)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
