package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.qr.QrRound;
import org.padiclinalg.similarity.Similarity;

/** The examples of Kulkarni and Vaccon, in the paper's order. */
class PaperExamplesTest {
    private static final long P = 5;

    private static PadicMatrix matrix(String backend, int precision, long[][] rows) {
        return PadicMatrix.of(P, precision, rows).with(Settings.defaults().withBackend(backend));
    }

    private static Slope slope(int size, long numerator, long denominator) {
        return new Slope(size, Rational.of(numerator, denominator), true);
    }

    @Test
    void divisionLosesEveryDigit() {
        BigInteger p = BigInteger.valueOf(P);
        Padic a = Padic.of(p, 100, Rational.of(p.pow(99).add(BigInteger.ONE)));
        Padic quotient = a.subtract(Padic.of(P, 100, 1)).divide(Padic.of(p, 200, Rational.of(p.pow(100))));
        assertThat(quotient).hasToString("5^-1 + O(5^0)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "bigint"})
    void thePnumericalKernelIsFree(String backend) {
        assertThat(matrix(backend, 5, new long[][] {{125, 0}, {0, 0}}).kernel(Side.RIGHT))
                .hasToString("[0 1] + O(5^2)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "bigint"})
    void aStrictQrMayHideTheRank(String backend) {
        PadicMatrix m = matrix(backend, 3, new long[][] {{P, 1, 0}, {0, P, 1}, {0, 0, P}});
        assertThat(m.strictQr().r()).isEqualTo(m);
        assertThat(m.svd().valuations()).containsExactly(0, 0, 3);
        assertThat(m.pivotedQr().r().get(2, 2).isZero()).isTrue();
        assertThat(m.rank()).isEqualTo(2);
    }

    /** The paper has +p^6 and O(p^4) here. */
    @ParameterizedTest
    @ValueSource(strings = {"long", "bigint"})
    void theCharacteristicPolynomialNeedsMoreDigits(String backend) {
        PadicMatrix m = matrix(backend, 6, new long[][] {{125, 25}, {0, -125}});
        assertThat(m.characteristicPolynomial().coefficients())
                .containsExactly(Padic.of(P, 8, -15625), Padic.of(P, 6, 0));
        assertThat(m.eigenvalues())
                .extracting(Eigenvalue::value)
                .containsExactly(Padic.of(P, 5, 125), Padic.of(P, 5, -125));
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "bigint"})
    void aChainOfOnesHasAFractionalSlope(String backend) {
        PadicMatrix m = matrix(backend, 9, new long[][] {{1, 0, 0, 0}, {P, 0, 0, P}, {0, 1, 0, 0}, {0, 0, 1, 0}});
        assertThat(m.slopes()).containsExactly(slope(1, 0, 1), slope(3, 1, 3));
        assertThat(m.factor())
                .extracting(f -> f.extension().orElseThrow())
                .containsExactly(new Extension(1, 1), new Extension(3, 1));
        Similarity iteration = Similarity.identity(m.toBlock());
        List<Integer> epsilon = new ArrayList<>();
        for (int round = 0; round < 6; round++) {
            QrRound.apply(iteration, 0, 4, BigInteger.ZERO);
            epsilon.add(iteration.t().valuation(1, 0));
        }
        assertThat(epsilon).as("one digit in three rounds").containsExactly(1, 1, 2, 2, 2, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast-qr", "simple-qr", "lifting"})
    void disorderedEigenvaluesAreSorted(String method) {
        long[][] rows = {{1, 0, 1, 0, 0}, {1, 1, 3, 0, 0}, {0, P, P, P, 1}, {0, 0, 9765625, 1, 2}, {0, 0, 0, P, P}};
        PadicMatrix m = PadicMatrix.of(P, 20, rows).with(Settings.defaults().withMethod(method));
        SchurForm form = m.weakSchur();
        List<Integer> sizes = form.blocks().stream().map(SchurBlock::size).toList();
        Exact.assertSimilar(m, form.t(), form.u(), sizes);
        assertThat(sizes)
                .as("the root 0 twice, and the root 1 in one or two blocks")
                .contains(2)
                .hasSizeBetween(2, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "bigint"})
    void eigenvectorsNeedNotBeOrthogonal(String backend) {
        PadicMatrix m = matrix(backend, 8, new long[][] {{P, 1}, {0, 0}});
        assertThat(m.svd().valuations()).containsExactly(0, 8);
        assertThat(m.eigenvalues()).extracting(Eigenvalue::value).containsExactly(Padic.of(P, 7, P), Padic.of(P, 7, 0));
        assertThat(m.eigenvalues())
                .extracting(e -> e.vectors().truncate(2).toString())
                .containsExactly("[1 0] + O(5^2)", "[1 20] + O(5^2)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "bigint"})
    void theKernelOfTheSquareIsTooLarge(String backend) {
        PadicMatrix m = matrix(backend, 4, new long[][] {{25, 0, 0}, {0, 0, 1}, {0, 0, 0}});
        assertThat(m.pow(2).rank()).isZero();
        assertThat(m.gze(Side.RIGHT).basis()).hasToString("[0 1 0; 0 0 1] + O(5^4)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "bigint"})
    void theBackwardOrbitNeedsThePnumericalPreimage(String backend) {
        long[][] rows = {{P, 0, 0, 0}, {0, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, P, 0}};
        PadicMatrix m = matrix(backend, 4, rows);
        assertThat(m.kernel(Side.RIGHT)).hasToString("[0 0 0 1] + O(5^4)");
        assertThat(m.preimage(m.kernel(Side.RIGHT))).hasToString("[0 0 1 0; 0 0 0 1] + O(5^4)");
        assertThat(m.gze(Side.RIGHT).basis().rows()).isEqualTo(3);
        for (int seed = 0; seed < 20; seed++) {
            assertThat(new Planted(seed, 5, 8)
                            .hidden(Exact.of(rows))
                            .gze(Side.LEFT)
                            .atMost())
                    .isEqualTo(3);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "bigint"})
    void aSmallPolynomialDoesNotMeanCloseRoots(String backend) {
        PadicMatrix m = matrix(backend, 9, new long[][] {{1, 0, 0}, {25, P, 0}, {0, 0, -P}});
        assertThat(m.eigenvalues())
                .extracting(Eigenvalue::value)
                .containsExactly(Padic.of(P, 9, 1), Padic.of(P, 9, P), Padic.of(P, 9, -P));
    }
}
