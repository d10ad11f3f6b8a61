package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;

/** Linear systems over Z/p^N, against a count of all the vectors. */
class ModularTest {
    @Test
    void aPivotThatIsNoUnitHasAKernel() {
        PadicMatrix m = PadicMatrix.of(5, 2, new long[][] {{5, 0}, {10, 1}});
        assertThat(m.kernel(Side.RIGHT).rows()).isZero();
        assertThat(m.modularKernel(Side.RIGHT)).isEqualTo(PadicMatrix.of(5, 2, new long[][] {{5, 0}}));
        assertThatThrownBy(() -> m.shifted(-1).modularKernel(Side.LEFT)).isInstanceOf(BadInputException.class);
    }

    private static List<List<Long>> vectors(int length, long modulus) {
        return Lists.cartesianProduct(
                Collections.nCopies(length, LongStream.range(0, modulus).boxed().toList()));
    }

    private static List<Long> image(PadicMatrix m, List<Long> x, long modulus) {
        return IntStream.range(0, m.rows())
                .mapToObj(i -> IntStream.range(0, m.columns())
                                .mapToLong(j -> m.value(i, j).numerator().longValue() * x.get(j))
                                .sum()
                        % modulus)
                .toList();
    }

    @Property(tries = 150, seed = "1")
    void theKernelIsWholeAndASolutionIsFoundIfThereIsOne(@ForAll long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int p = 2 + random.nextInt(2);
        int digits = 5 - p;
        long modulus = p == 2 ? 8 : 9;
        int rows = 1 + random.nextInt(3);
        Settings settings = Settings.defaults()
                .withBackend(List.of("long", "radix", "bigint").get(random.nextInt(3)));
        BiFunction<Integer, Integer, Padic> entry =
                (i, j) -> Padic.of(p, digits, random.nextInt(99) * (random.nextBoolean() ? p : 1L));
        PadicMatrix m = PadicMatrix.of(rows, 1 + random.nextInt(3), entry).with(settings);
        PadicMatrix b = PadicMatrix.of(rows, 1, entry);
        List<List<Long>> all = vectors(m.columns(), modulus);

        PadicMatrix generators = m.modularKernel(Side.RIGHT).transpose();
        assertThat(vectors(generators.columns(), modulus).stream()
                        .map(c -> image(generators, c, modulus))
                        .collect(Collectors.toSet()))
                .isEqualTo(all.stream()
                        .filter(x -> image(m, x, modulus).stream().allMatch(y -> y == 0))
                        .collect(Collectors.toSet()));
        assertThat(generators.columns()).isEqualTo(m.columns() - m.truncate(1).rank());

        if (all.stream().anyMatch(x -> image(m, x, modulus).equals(image(b, List.of(1L), modulus)))) {
            assertThat(m.multiply(m.modularSolve(b).matrix()).agreesWith(b, digits))
                    .isTrue();
        } else {
            assertThatThrownBy(() -> m.modularSolve(b)).isInstanceOf(PrecisionException.class);
        }
    }
}
