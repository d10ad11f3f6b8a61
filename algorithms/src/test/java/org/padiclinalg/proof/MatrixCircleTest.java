package org.padiclinalg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.padiclinalg.proof.Examples.circle;
import static org.padiclinalg.proof.Examples.frame;
import static org.padiclinalg.proof.Examples.input;
import static org.padiclinalg.proof.Examples.manual;
import static org.padiclinalg.proof.Examples.point;
import static org.padiclinalg.proof.Examples.ring;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Exact;
import org.padiclinalg.Seeds;
import org.padiclinalg.TrueMargins;
import org.padiclinalg.number.Rational;

/** Lemmas 2 and 3, and the divisor of Lemma 10. */
class MatrixCircleTest {
    private final Set<String> seen = new HashSet<>();

    @Test
    void theExampleOfTheManualSeparatesWithItsPotentialsAndNotWithEqualOnes() {
        Frame frame = Frame.standard(manual());
        MatrixCircle circle = circle(frame, 5, "13/2", 0, 11);
        assertThat(List.of(circle.rowPotential(0), circle.rowPotential(1))).containsExactly(0L, 15L);
        assertThat(circle.margin()).isEqualTo(Rational.of(1, 4));
        assertThat(List.of(circle.form().inside(), circle.form().closed())).containsExactly(1, 1);
        MatrixCircle equal = circle(frame, 5, "13/2");
        assertThat(equal.separates()).isFalse();
        assertThatIllegalArgumentException().isThrownBy(equal::form);
    }

    @Test
    void numbersThatDoNotFitAreRefused() {
        Frame frame = frame(manual(), "1 0; 0 5");
        long limit = MatrixCircle.LIMIT;
        // N + 2κ + 1 is 12.
        for (long[] bad : new long[][] {
            {0, 1, 0},
            {0, 0, 0, 0},
            {0, 1, limit, 0},
            {0, 1, 0, -limit},
            {limit / 2 - 12, 2, 0, 0},
            {12 - limit, 1, 0, 0}
        }) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> new MatrixCircle(
                            frame, point(0), Rational.of(bad[0]), bad[1], Arrays.copyOfRange(bad, 2, bad.length)));
        }
        assertThatIllegalArgumentException().isThrownBy(() -> circle(frame, 0, "1/3"));
        assertThat(new MatrixCircle(frame, point(0), Rational.of(limit / 2 - 13), 2, new long[] {limit - 1, 1 - limit})
                        .separates())
                .isFalse();
    }

    @Test
    void theMarginAndTheLeadingFormAreThoseOfTheLemma() {
        Seeds.forEach(1500, seed -> {
            Proposal x = new Proposal(seed);
            MatrixCircle circle = x.circle();
            assertThat(IntStream.range(0, x.n).mapToLong(circle::rowPotential).toArray())
                    .isEqualTo(x.a);
            assertThat(circle.margin()).isEqualTo(Rational.of(x.margin, x.scale));
            assertThat(circle.valuation()).isEqualTo(x.sum());
            assertThat(circle.separates()).isEqualTo(x.separates());
            seen.add(x.margin == 0 ? "no margin" : x.separates() ? "separates" : "D is zero");
            if (x.margin > 0) {
                int from = x.random.nextInt(x.n);
                int size = x.n - from;
                assertThat(Exact.of(circle.leadingConstants(from, x.n)))
                        .isDeepEqualTo(Exact.tabulate(size, size, (i, j) -> x.leading(from + i, from + j)));
            }
            if (x.separates()) {
                TrueMargins exact = x.exact();
                assertThat(circle.margin()).isLessThanOrEqualTo(exact.margin(x.radius()));
                assertThat(circle.form().inside()).isEqualTo(exact.inside(x.radius()));
                assertThat(circle.form().closed()).isEqualTo(exact.closed(x.radius()));
                if (x.radius().isInteger()) {
                    assertThat(circle.form().rootless()).isEqualTo(rootless(x, exact));
                    seen.add("rootless " + (circle.form().rootless() > 0));
                }
            }
        });
        assertThat(seen).hasSize(5);
    }

    /** Counts the eigenvalues of the closed disc that are in no open disc about a point of Z_p. */
    private static int rootless(Proposal x, TrueMargins exact) {
        BigInteger step = x.p.pow((int) (x.r / x.scale));
        return exact.closed(x.radius())
                - IntStream.range(0, x.p.intValue())
                        .map(digit -> new TrueMargins(x.input, x.centre.add(step.multiply(BigInteger.valueOf(digit))))
                                .inside(x.radius()))
                        .sum();
    }

    @Test
    void aDivisorIsTheChiOfItsBlockToItsMargin() {
        Seeds.forEach(1500, seed -> {
            Proposal x = new Proposal(seed);
            int bits = x.random.nextInt(1 << x.n);
            int[] rows = x.members(bits);
            int d = rows.length;
            Optional<Circle.Divisor> divisor = x.circle().divisor(rows);
            assertThat(divisor.isPresent())
                    .isEqualTo(d > 0 && Arrays.stream(rows).allMatch(x::hasVariable));
            divisor.ifPresent(found -> {
                IntPredicate own = i -> (bits >> i & 1) > 0;
                long margin = Math.min(x.leastScaled(own, own, false), x.leastScaled(own, own.negate(), true));
                assertThat(found.margin()).isEqualTo(Rational.of(margin, x.scale));
                BigInteger[] chi = Exact.charpoly(Exact.tabulate(d, d, (i, j) -> x.numerators[rows[i]][rows[j]]));
                for (int k = 0; k <= d; k++) {
                    BigInteger power = x.determinant.pow(d - k);
                    long agreement = x.valuation(found.polynomial()
                                    .coefficient(k)
                                    .multiply(power)
                                    .subtract(chi[k]))
                            - x.valuation(power);
                    assertThat(Math.min(agreement, found.polynomial().ring().precision()) * x.scale)
                            .isGreaterThanOrEqualTo((d - k) * x.r + margin);
                }
                seen.add("size " + d);
            });
        });
        assertThat(seen).hasSize(4);
    }

    @Test
    void rowsThatAreNoSetOfIndicesGiveNoDivisor() {
        Frame frame = Frame.standard(input(4, "5 0; 0 10"));
        assertThat(circle(frame, 0, "0").divisor(new int[] {0, 1})).isPresent();
        assertThat(circle(frame, 0, "-1").divisor(new int[] {0, 1})).isEmpty();
        for (int[] rows : new int[][] {{0, 0}, {-1}, {2}, {}}) {
            assertThat(circle(frame, 0, "0").divisor(rows)).isEmpty();
        }
    }

    /** The constant term needs dr + m digits, and the radius is a fraction that the size multiplies. */
    @Test
    void aDivisorHasTheDigitsOfItsMarginOnEveryCircle() {
        Seeds.forEach(300, seed -> {
            Random random = Seeds.random(seed);
            int d = 1 + random.nextInt(7);
            Frame frame = Frame.standard(Input.of(ring(4).zero(d, d), 0));
            Rational radius = Rational.of(random.nextInt(24), 12);
            Circle.Divisor divisor = new MatrixCircle(
                            frame, point(0), radius, 12, random.longs(d, 0, 12).toArray())
                    .divisor(IntStream.range(0, d).toArray())
                    .orElseThrow();
            assertThat(Rational.of(divisor.polynomial().ring().precision()))
                    .isGreaterThanOrEqualTo(radius.multiply(Rational.of(d)).add(divisor.margin()));
        });
    }
}
