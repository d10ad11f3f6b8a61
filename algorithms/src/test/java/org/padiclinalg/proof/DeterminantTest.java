package org.padiclinalg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.padiclinalg.proof.Examples.block;
import static org.padiclinalg.proof.Examples.digits;
import static org.padiclinalg.proof.Examples.input;
import static org.padiclinalg.proof.Examples.manual;
import static org.padiclinalg.proof.Examples.ring;
import static org.padiclinalg.proof.Examples.table;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Exact;
import org.padiclinalg.Seeds;
import org.padiclinalg.TrueMargins;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;

/** Lemmas 5 and 7. */
class DeterminantTest {
    private static Padic exact(Proposal x, long digits) {
        BigInteger constant = Exact.charpoly(x.lift)[0];
        return Padic.of(x.p, (int) digits, Rational.of(x.n % 2 == 0 ? constant : constant.negate()));
    }

    @Test
    void theSignificantDigitsAreTheWeightOfTheLightestCycle() {
        Set<String> seen = new HashSet<>();
        Seeds.forEach(400, seed -> {
            Proposal x = new Proposal(seed);
            Optional<Padic> found =
                    Determinant.of(x.input).map(own -> own.value().get(0, 0));
            int valuation = x.valuation(Exact.charpoly(x.lift)[0]);
            if (x.input.hasOnePrecision()) {
                int digits = x.input.least();
                assertThat(found)
                        .contains(exact(
                                x,
                                digits
                                        + Arrays.stream(x.singular(x.lift, digits))
                                                .limit(x.n - 1)
                                                .sum()));
            } else {
                long[][] steps =
                        TrueMargins.product(x.valuations(Proposal.adjugate(x.lift), -valuation), x.input.precisions());
                long lightest =
                        Arrays.stream(TrueMargins.closedWalks(steps)).min().orElseThrow();
                assertThat(found)
                        .isEqualTo(
                                lightest > 0 && valuation < 1000
                                        ? Optional.of(exact(x, valuation + lightest))
                                        : Optional.empty());
            }
            seen.add(x.input.hasOnePrecision() + " " + found.isPresent());
        });
        assertThat(seen).hasSize(3);
    }

    @Test
    void aScalingGivesTheHodgeBoundOfTheScaledMatrix() {
        Seeds.forEach(200, seed -> {
            Proposal x = new Proposal(seed);
            long[][] precisions = x.input.precisions();
            List<Long> rows = x.random.longs(x.n, -3, 9).boxed().toList();
            List<Long> columns = IntStream.range(0, x.n)
                    .mapToObj(j -> IntStream.range(0, x.n)
                                    .mapToLong(i -> precisions[i][j] - rows.get(i))
                                    .min()
                                    .orElseThrow()
                            - seed % 3 * 4)
                    .toList();
            long alpha = Collections.max(rows);
            long beta = Math.max(Collections.max(columns), 1 - alpha);
            BigInteger[][] scaled = Exact.tabulate(
                    x.n,
                    x.n,
                    (i, j) -> x.lift[i][j].multiply(x.p.pow((int) (alpha - rows.get(i) + beta - columns.get(j)))));
            long digits = alpha
                    + beta
                    + Arrays.stream(x.singular(scaled, alpha + beta))
                            .limit(x.n - 1)
                            .sum()
                    - IntStream.range(0, x.n)
                            .mapToLong(i -> alpha - rows.get(i) + beta - columns.get(i))
                            .sum();
            Determinant.Scaling scaling = new Determinant.Scaling(rows, columns);
            Determinant found = Determinant.of(x.input, scaling);
            assertThat(found.value().get(0, 0)).isEqualTo(exact(x, digits));
            assertThat(found.scaling()).contains(scaling);
        });
    }

    @Test
    void aScalingThatLeavesAnErrorFractionalIsRefused() {
        Input input = manual();
        for (String bad : List.of("0 3; 2 3", "0 4; 1 3", "0 0; 1 4", "0; 0 0", "0 0; 0", "0 -4294967296; 0 0")) {
            List<List<Long>> sides = Arrays.stream(table(bad))
                    .map(side -> Arrays.stream(side).boxed().toList())
                    .toList();
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Determinant.of(input, new Determinant.Scaling(sides.get(0), sides.get(1))));
        }
    }

    @Test
    void theShiftCountsOnceForEachRow() {
        Determinant found = Determinant.of(Input.of(block(3, "2 0; 0 5"), 1)).orElseThrow();
        assertThat(digits(found.value())).isEqualTo("250@5");
        assertThat(found.scaledDigits()).isEqualTo(3);
        assertThat(digits(Determinant.of(Input.of(ring(3).zero(0, 0), 1))
                        .orElseThrow()
                        .value()))
                .isEqualTo("1@3");
    }
}
