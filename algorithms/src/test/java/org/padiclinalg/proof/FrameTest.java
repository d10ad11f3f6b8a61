package org.padiclinalg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.padiclinalg.proof.Examples.block;
import static org.padiclinalg.proof.Examples.digits;
import static org.padiclinalg.proof.Examples.frame;
import static org.padiclinalg.proof.Examples.input;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Exact;
import org.padiclinalg.Seeds;

/** Lemma 1. */
class FrameTest {
    @Test
    void theMatrixAndItsErrorsAreThoseOfTheExactChangeOfBasis() {
        Set<Integer> conditions = new HashSet<>();
        Seeds.forEach(300, seed -> {
            Proposal x = new Proposal(seed);
            Frame frame = x.frame();
            int n = x.n;
            int digits = x.input.largest();
            long[][] inverse = x.valuations(x.adjugate, -x.valuation(x.determinant));
            int condition = (int)
                    -Arrays.stream(inverse).flatMapToLong(Arrays::stream).min().orElseThrow();
            assertThat(frame.condition()).isEqualTo(condition);
            assertThat(Frame.of(x.input, x.columns(), x.units, condition)
                            .orElseThrow()
                            .scaled())
                    .matches(own -> Arrays.deepEquals(Exact.of(own), Exact.of(frame.scaled())));
            assertThat(condition == 0
                            || Frame.of(x.input, x.columns(), x.units, condition - 1)
                                    .isEmpty())
                    .isTrue();
            BigInteger modulus = x.p.pow(digits + condition);
            BigInteger[][] matrix = Exact.multiply(Exact.multiply(x.adjugate, x.lift), x.basis);
            assertThat(Exact.of(frame.basis())).isDeepEqualTo(Exact.mod(x.basis, modulus));
            assertThat(Exact.of(frame.scaledInverse())).isDeepEqualTo(scaled(x, x.adjugate, condition));
            assertThat(Exact.of(frame.scaled())).isDeepEqualTo(scaled(x, matrix, condition));
            assertThat(frame.units()).isEqualTo(x.units);
            assertThat(frame.columns().columns()).isEqualTo(x.given);
            long[] diagonal = frame.diagonalValuations(x.circle().centre());
            for (int e = 0; e < n * n; e++) {
                int i = e / n;
                int j = e % n;
                assertThat(frame.error(i, j)).isEqualTo(x.errors[i][j]);
                assertThat((i == j ? diagonal[i] : frame.entries().valuation(i, j)) * x.scale)
                        .isEqualTo(x.constant(i, j));
                assertThat(frame.column(j).get(i, 0)).isEqualTo(x.basis[i][j].mod(x.p.pow(digits + 2 * condition)));
                assertThat(frame.basisDigits().valuation(i, j))
                        .isEqualTo(Math.min(digits + condition, x.valuation(x.basis[i][j])));
                assertThat(frame.inverseDigits().valuation(j, i)).isEqualTo(Math.min(digits, inverse[i][j]));
            }
            conditions.add(condition);
        });
        assertThat(conditions).containsExactlyInAnyOrder(0, 1, 2);
    }

    /** Returns p^κ m / det S, modulo p^(N + κ). */
    private static BigInteger[][] scaled(Proposal x, BigInteger[][] m, int condition) {
        BigInteger modulus = x.p.pow(x.input.largest() + condition);
        BigInteger power = x.p.pow(x.valuation(x.determinant));
        BigInteger factor = x.determinant.divide(power).modInverse(modulus).multiply(x.p.pow(condition));
        return Exact.tabulate(
                x.n, x.n, (i, j) -> m[i][j].multiply(factor).divide(power).mod(modulus));
    }

    @Test
    void vectorsThatAreNoBasisAreRefused() {
        Input input = input(4, "1 0 0; 0 2 0; 0 0 3");
        for (int[] units : new int[][] {{1}, {0, 1, 2}, {1, 1}, {1, 3}, {-1, 1}}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Frame.of(input, block(4, "1; 1; 1"), units, 0))
                    .withMessageContaining("basis");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Frame.of(input, block(4, "1; 1"), new int[] {0, 1}, 0))
                .withMessageContaining("basis");
        assertThat(Frame.of(input, block(4, "1; 1; 0"), new int[] {0, 1}, 9)).isEmpty();
    }
}
