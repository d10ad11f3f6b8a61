package org.padiclinalg.qr;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.Exact;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Planted;
import org.padiclinalg.Sample;
import org.padiclinalg.SchurForm;
import org.padiclinalg.Settings;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.progress.Round;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.Similarity;
import org.padiclinalg.similarity.StandardHessenberg;

class QrAlgorithmsTest {
    private final List<Round> rounds = new ArrayList<>();
    private final Listener recorder = new Listener() {
        @Override
        public void round(Round round) {
            rounds.add(round);
        }
    };

    private static Block block(String backend, long p, int precision, BigInteger[][] rows) {
        return Exact.rational(rows)
                .scaledInto(Arithmetic.automatic().ring(backend, BigInteger.valueOf(p), precision), 0);
    }

    private static void assertSimilar(Block m, Similarity similarity, List<Integer> sizes) {
        long p = m.ring().prime().longValue();
        int precision = m.ring().precision();
        Exact.assertSimilar(
                Exact.padic(p, precision, Exact.of(m)),
                Exact.padic(p, precision, Exact.of(similarity.t())),
                Exact.padic(p, precision, Exact.of(similarity.u())),
                sizes);
    }

    private List<Round> run(String method, int precision, int seed) {
        rounds.clear();
        PadicMatrix m = Sample.SPLIT.matrix(BigInteger.valueOf(7), precision, 6, seed);
        SchurForm form = m.with(Settings.defaults().withMethod(method).withListener(recorder))
                .weakSchur();
        Exact.assertSimilar(m, form.t(), form.u(), Collections.nCopies(6, 1));
        return List.copyOf(rounds);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 100, 1000})
    void theFastIterationNeedsLogarithmicallyManyRounds(int precision) {
        int allowed = IntMath.log2(precision, RoundingMode.CEILING) + 2;
        for (int seed = 0; seed < 10; seed++) {
            List<Round> seen = run("fast-qr", precision, seed);
            assertThat(seen).isNotEmpty().noneMatch(Round::simple);
            assertThat(seen.stream().collect(Collectors.groupingBy(Round::row)).values())
                    .allSatisfy(ofRoot -> {
                        assertThat(ofRoot).hasSizeLessThanOrEqualTo(allowed);
                        assertThat(ofRoot.get(ofRoot.size() - 1).valuation()).isEqualTo(precision);
                    });
        }
    }

    /** Five eigenvalues are deflated, at one or two digits a round. */
    @ParameterizedTest
    @ValueSource(ints = {10, 100, 1000})
    void theSimpleIterationNeedsLinearlyManyRounds(int precision) {
        assertThat(run("simple-qr", precision, 1))
                .allMatch(Round::simple)
                .hasSizeBetween(2 * precision, 5 * (precision + 4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "bigint"})
    void theCountOfRoundsInThePaperIsTooSmall(String backend) {
        Block m = block(backend, 3, 2, Exact.of(new long[][] {{3, 5}, {6, 2}}));
        assertSimilar(m, SimpleQrIteration.of(m, recorder).similarity(), List.of(1, 1));
        Similarity printed = Similarity.identity(m);
        for (int shift : new int[] {0, 0, 2, 2}) {
            QrRound.apply(printed, 0, 2, BigInteger.valueOf(shift));
        }
        assertThat(printed.t().get(1, 0)).as("after N rounds for each root").isNotZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "bigint"})
    void aStalledIterationIsSortedAgain(String backend) {
        Block m = block(backend, 3, 30, Exact.of(new long[][] {{0, 1}, {6561, 1}}));
        Similarity similarity = Similarity.identity(m);
        ResidueFactor zero = new ResidueFactor(Polynomial.monomial(m.ring().withPrecision(1), 1), 1);
        SimpleQrIteration.separate(similarity, 0, 2, zero, 1, recorder);
        assertSimilar(m, similarity, List.of(1, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "bigint"})
    void traceShiftsAreQuadraticOnAJordanBlockAndGiveUpOnARamifiedOne(String backend) {
        for (int corner : new int[] {0, 7}) {
            Planted planted = new Planted(2, 7, 20);
            BigInteger[][] rows = Planted.diagonal(List.of(Exact.of(new long[][] {{8}}), Exact.of(new long[][] {
                {1003, 1}, {corner, 1003}
            })));
            Block m = block(backend, 7, 20, Exact.of(planted.hidden(rows)));
            rounds.clear();
            BlockForm form = MainAlgorithm.of(m, recorder);
            assertSimilar(m, form.similarity(), form.sizes());
            assertThat(form.sizes()).containsExactlyInAnyOrder(1, 2);
            assertThat(rounds.stream().anyMatch(Round::simple)).as("%s", rounds).isEqualTo(corner != 0);
            assertThat(rounds.size() <= 12).isEqualTo(corner == 0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "bigint"})
    void theSortedHessenbergFormMayNotExist(String backend) {
        Block m = block(backend, 5, 4, Exact.of(new long[][] {{1, 1, 1}, {0, 0, 0}, {5, 25, 0}}));
        Similarity similarity = Similarity.identity(m);
        assertThat(AttemptSortedHessenberg.apply(similarity, 2)).isFalse();
        assertSimilar(m, similarity, List.of(3));
        assertThat(AttemptSortedHessenberg.apply(similarity, 1)).isTrue();
        assertSimilar(m, similarity, List.of(3));
        assertThat(similarity.t().get(2, 0)).isZero();
    }

    @Property(tries = 200, seed = "1")
    void sortedAndHessenbergForms(@ForAll long seed) {
        Planted planted = new Planted(seed);
        Block m = block("bigint", planted.p, planted.precision, Exact.of(planted.awkward()));
        Similarity hessenberg = StandardHessenberg.of(m);
        QrRound.apply(hessenberg, 0, m.rows(), planted.residue());
        assertSimilar(m, hessenberg, List.of(m.rows()));
        assertThat(Blocks.isZeroBelow(hessenberg.t(), 1)).isTrue();
        SortedForm sorted = SortedForm.of(m);
        assertSimilar(m, sorted.similarity(), List.of(m.rows()));
        int to = m.rows();
        for (int i = sorted.roots().size() - 1; i >= 0; i--) {
            int size = sorted.multiplicities().get(i);
            assertThat(sorted.similarity()
                            .t()
                            .block(to - size, to, 0, to - size)
                            .leastValuation()
                            .valuation())
                    .isPositive();
            BigInteger[] chi = Exact.charpoly(Exact.of(sorted.similarity().window(to - size, to)));
            assertThat(Exact.distances(chi, sorted.roots().get(i), m.ring().prime()))
                    .allMatch(d -> d.signum() > 0);
            to -= size;
        }
    }
}
