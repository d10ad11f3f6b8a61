package org.padiclinalg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.padiclinalg.proof.Examples.circle;
import static org.padiclinalg.proof.Examples.fraction;
import static org.padiclinalg.proof.Examples.frame;
import static org.padiclinalg.proof.Examples.input;
import static org.padiclinalg.proof.Examples.ring;
import static org.padiclinalg.proof.Examples.witness;
import static org.padiclinalg.work.Valuations.INFINITE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.padiclinalg.Exact;
import org.padiclinalg.Seeds;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.scaled.ScaledBlock;

/** Lemma 12. */
class ProjectorTest {
    @Test
    void theProjectorHasTheDigitsOfTheLemmaWhereItsHypothesisHolds() {
        Set<Boolean> seen = new HashSet<>();
        Seeds.forEach(3000, seed -> {
            Proposal x = new Proposal(seed);
            if (x.n == 1 || x.margin == 0) {
                return;
            }
            int rank = x.n - x.exact().inside(x.radius());
            Witness witness = witness(x.circle());
            Optional<ScaledBlock> found = Projector.of(witness, rank);
            assertThat(Projector.of(witness, rank + 1)).isEmpty();
            assertThat(found.isPresent()).isEqualTo(holds(x, rank));
            seen.add(found.isPresent());
            found.ifPresent(projector -> {
                assertThat(projector.precision()).isEqualTo(lemma(x, rank));
                BigInteger[][] exact = Exact.multiply(
                        Exact.tabulate(x.n, rank, (i, j) -> x.basis[i][j]), Arrays.copyOf(x.adjugate, rank));
                for (int e = 0; e < x.n * x.n; e++) {
                    assertThat(projector.get(e / x.n, e % x.n))
                            .isEqualTo(Padic.of(
                                    x.p, projector.precision(), new Rational(exact[e / x.n][e % x.n], x.determinant)));
                }
            });
        });
        assertThat(seen).hasSize(2);
    }

    private static boolean holds(Proposal x, int rank) {
        return rank % x.n > 0
                && x.separates()
                && x.valuation(x.centre) >= x.input.largest()
                && x.leastScaled(i -> i < rank, j -> j >= rank, true) > 0
                && x.leastScaled(i -> i >= rank, j -> j < rank, true) > 0
                && IntStream.range(rank, x.n).allMatch(x::hasVariable)
                && x.valuation(Exact.charpoly(Exact.tabulate(rank, rank, x::leading))[0]) == 0;
    }

    private static long lemma(Proposal x, int rank) {
        long[][] s = x.valuations(x.basis, 0);
        long[][] w = x.valuations(x.adjugate, -x.valuation(x.determinant));
        long[] left = {INFINITE, INFINITE};
        long[] right = {INFINITE, INFINITE};
        for (int e = 0; e < x.n * x.n; e++) {
            int i = e / x.n;
            int side = i < rank ? 0 : 1;
            left[side] = Math.min(left[side], s[e % x.n][i] * x.scale - x.b[i]);
            right[side] = Math.min(right[side], w[i][e % x.n] * x.scale - x.a[i]);
        }
        long upper = x.leastScaled(i -> i < rank, j -> j >= rank, true);
        long lower = x.leastScaled(i -> i >= rank, j -> j < rank, true);
        long least = Collections.min(List.of(
                left[0] + upper + right[1],
                left[1] + lower + right[0],
                left[0] + right[0] + upper + lower,
                left[1] + right[1] + upper + lower));
        return Math.min(
                x.input.largest(), Rational.of(x.r + least, x.scale).ceiling().longValueExact());
    }

    /** The eigenvalues 5 and 125 are 5 apart, so an error of 5^6 moves the projector by 5^5. */
    @Test
    void theBestCircleCounts() {
        Frame frame = Frame.standard(input(6, "5 0; 0 125"));
        MatrixCircle poor = circle(frame(frame.input(), "1 0; 625 1"), 0, "1");
        MatrixCircle good = circle(frame, 0, "1");
        assertThat(Projector.of(witness(poor), 1).orElseThrow().precision()).isEqualTo(4);
        assertThat(Projector.of(witness(poor, good, poor), 1).orElseThrow().precision())
                .isEqualTo(5);
    }

    @Test
    void aColumnOnTheWrongSideGivesNoProjector() {
        assertThat(Projector.of(witness(circle(Frame.standard(input(6, "125 0; 0 5")), 0, "1")), 1))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, 1, 1",
        "0, 5/4, 1, 1",
        "0, 3/2, 1, -1",
        "0, 3/4, 1, -1",
        "25, 1, 1, -1",
        "0, 3, 3, 2",
        "0, 0, 0, 0",
        "0, 1, 0, -1",
        "0, 1, -1/2, 0",
        "0, 6, 6, 2"
    })
    void aRankNeedsACircleAboutZeroBetweenTheBoundAndTheNextSlope(long centre, String radius, String bound, int rank) {
        Witness witness = witness(circle(Frame.standard(input(6, "5 0; 0 125")), centre, radius));
        assertThat(Projector.rank(witness, fraction(bound)).orElse(-1)).isEqualTo(rank);
    }

    @Test
    void aCircleThatDoesNotSeparateGivesNoRank() {
        assertThat(Projector.rank(witness(circle(Frame.standard(input(3, "5 0; 0 0")), 0, "3")), Rational.of(3)))
                .isEmpty();
    }

    @Test
    void anEmptyMatrixHasTheRankZero() {
        assertThat(Projector.rank(new Witness(Input.of(ring(2).zero(0, 0), 0), List.of()), Rational.ZERO))
                .hasValue(0);
    }
}
