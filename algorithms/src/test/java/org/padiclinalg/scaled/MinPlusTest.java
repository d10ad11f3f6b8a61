package org.padiclinalg.scaled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Seeds;
import org.padiclinalg.TrueMargins;

class MinPlusTest {
    @Test
    void productsAndCyclesAgreeWithTheirDefinitions() {
        Set<Integer> signs = new HashSet<>();
        Seeds.forEach(300, seed -> {
            Random random = Seeds.random(seed);
            int n = 1 + random.nextInt(11);
            long[][] a = new long[n][];
            long[][] b = new long[n][];
            Arrays.setAll(a, i -> random.longs(n, -5, 40).toArray());
            Arrays.setAll(b, i -> random.longs(n, -2, 20).toArray());
            long[][] product = TrueMargins.product(a, b);
            long[] walks = TrueMargins.closedWalks(product);
            long lightest = Arrays.stream(walks).min().orElseThrow();
            assertThat(MinPlus.multiply(a, b, n)).isDeepEqualTo(product);
            assertThat(MinPlus.trace(a, b)).isEqualTo(walks[0]);
            assertThat(MinPlus.lightestCycle(a, b)).isEqualTo(Math.max(0, lightest));
            assertThat(MinPlus.hasOnlyPositiveCycles(a, b)).isEqualTo(lightest > 0);
            assertThat(MinPlus.closure(new MinPlus.Operator(a), new MinPlus.Operator(b), new long[n])
                            .isEmpty())
                    .isEqualTo(lightest < 0);
            Optional<int[]> cycle = NegativeCycle.of(a, b);
            assertThat(cycle.isPresent()).isEqualTo(lightest < 0);
            cycle.ifPresent(at -> assertThat(IntStream.range(0, at.length)
                            .mapToLong(k -> (k % 2 == 0 ? a : b)[at[k]][at[(k + 1) % at.length]])
                            .sum())
                    .isNegative());
            signs.add(Long.signum(lightest));
        });
        assertThat(signs).hasSize(3);
    }
}
