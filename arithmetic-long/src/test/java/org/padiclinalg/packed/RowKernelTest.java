package org.padiclinalg.packed;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.dgemm.VectorSupport;

/** The vector and the plain kernels against each other and against BigInteger, at awkward lengths and at capacity. */
class RowKernelTest {
    @ParameterizedTest
    @CsvSource({
        "2,1",
        "2,12",
        "3,1",
        "7,1",
        "4093,1",
        "4099,1",
        "16381,1",
        "16411,1",
        "7,10",
        "1073741789,1",
        "1073741827,1",
        "7,17",
        "1125899906842597,1",
        "2,61",
        "3,39"
    })
    void kernelsAgree(long prime, int precision) {
        assertThat(VectorSupport.isActive()).as(VectorSupport.reason()).isTrue();
        WordModulus modulus = new WordModulus(Modulus.of(BigInteger.valueOf(prime), precision));
        Lanes<?> lanes = modulus.value() <= IntLanes.MAX_MODULUS ? new IntLanes() : new LongLanes();
        compare(lanes, modulus);
        if (modulus.value() < VectorQuotientKernel.MAX_MODULUS
                && (lanes instanceof IntLanes || VectorLongKernel.suitsHardware())) {
            assertThat(lanes.vectorKernel(modulus).getClass().getSimpleName()).startsWith("Vector");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "3,10,2",
        "3,9,1",
        "3,5,0",
        "7,114,3",
        "7,113,2",
        "2147483647,9223372036854775807,2",
        "2147483659,9223372036854775807,0"
    })
    void countsTheProductsThatFitBesideAResidue(long prime, long limit, int products) {
        assertThat(new WordModulus(Modulus.of(BigInteger.valueOf(prime), 1)).productsThatFit(limit))
                .isEqualTo(products);
    }

    /** The quotient estimates are proved only up to 2^49 and 2^20. */
    @ParameterizedTest
    @ValueSource(longs = {3, 4093, 4099, 8209, 16381, 16411, 1073741789})
    void aFullSumHasAQuotientThatCanBeEstimated(long prime) {
        WordModulus modulus = new WordModulus(Modulus.of(BigInteger.valueOf(prime), 1));
        boolean narrow = prime <= IntLanes.MAX_MODULUS;
        RowKernel<?> kernel = narrow ? VectorIntKernel.create(modulus) : VectorLongKernel.create(modulus);
        long sum = Math.addExact(Math.multiplyExact(kernel.capacity(), (prime - 1) * (prime - 1)), prime - 1);
        assertThat(sum / prime).isLessThanOrEqualTo(narrow ? 1 << 20 : 1L << 49);
    }

    private static <A> void compare(Lanes<A> lanes, WordModulus modulus) {
        Random random = new Random(modulus.value());
        long q = modulus.value();
        for (RowKernel<A> kernel : List.of(lanes.plainKernel(modulus), lanes.vectorKernel(modulus))) {
            for (int length : new int[] {1, 7, 8, 9, 16, 17, 33, 97}) {
                for (int wanted : new int[] {1, 3, 4, 5, 17, length < 8 ? 40_000 : 130}) {
                    int depth = Math.min(wanted, kernel.capacity());
                    check(lanes, kernel, q, length, depth, () -> random.nextLong(q));
                    check(lanes, kernel, q, length, depth, () -> q - 1);
                }
            }
        }
    }

    private static <A> void check(
            Lanes<A> lanes, RowKernel<A> kernel, long q, int length, int depth, Supplier<Long> entries) {
        A x = filled(lanes, depth, entries);
        A b = filled(lanes, 1 + depth * length, entries);
        for (boolean dots : new boolean[] {false, true}) {
            A sums = filled(lanes, length, entries);
            long[] expected = new long[length];
            for (int j = 0; j < length; j++) {
                BigInteger sum = BigInteger.valueOf(lanes.get(sums, j));
                for (int k = 0; k < depth; k++) {
                    long entry = lanes.get(b, 1 + (dots ? j * depth + k : k * length + j));
                    sum = sum.add(BigInteger.valueOf(entry).multiply(BigInteger.valueOf(lanes.get(x, k))));
                }
                expected[j] = sum.mod(BigInteger.valueOf(q)).longValue();
            }
            if (dots) {
                kernel.dots(sums, length, x, depth, b, 1, depth);
            } else {
                kernel.combine(sums, length, x, depth, b, 1, length);
            }
            assertThat(IntStream.range(0, length)
                            .mapToLong(j -> lanes.get(sums, j))
                            .toArray())
                    .as("%s, length %d, depth %d, dots %b", kernel, length, depth, dots)
                    .isEqualTo(expected);
        }
    }

    private static <A> A filled(Lanes<A> lanes, int length, Supplier<Long> entries) {
        A array = lanes.allocate(length);
        for (int i = 0; i < length; i++) {
            lanes.set(array, i, entries.get());
        }
        return array;
    }
}
