package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.number.Slope;
import org.padiclinalg.progress.Listener;

class PadicMatrixTest {
    private static final BigInteger FIVE = BigInteger.valueOf(5);

    private static RationalMatrix fractions(long denominator, long[][] rows) {
        return RationalMatrix.of(Arrays.stream(rows)
                .map(row -> Arrays.stream(row)
                        .mapToObj(x -> Rational.of(x, denominator))
                        .toArray(Rational[]::new))
                .toArray(Rational[][]::new));
    }

    @Test
    void closeEigenvaluesKeepEveryDigitAndTheirVectors() {
        List<Eigenvalue> found =
                PadicMatrix.of(5, 6, new long[][] {{1, 0}, {0, 26}}).eigenvalues();
        assertThat(found).map(Eigenvalue::toString).containsExactly("1 + O(5^6)", "1 + 5^2 + O(5^6)");
        assertThat(found).extracting(Eigenvalue::vectorPrecision).containsExactly(4, 4);
    }

    @ParameterizedTest
    @CsvSource({"1 1,12", "2,6", "3,4", "2 1,6", "2 2,6", "3 1,4", "3 3 2,4", "5,2"})
    void jordanBlocksKeepTheDigitsOfTheLargest(String shape, int digits) {
        for (int p : new int[] {2, 3, 7}) {
            Planted planted = new Planted(1, p, 12);
            BigInteger value = planted.residue().multiply(BigInteger.valueOf(p)).add(BigInteger.ONE);
            List<BigInteger[][]> blocks = Stream.of(shape.split(" "))
                    .map(size -> Planted.jordan(value, Integer.parseInt(size)))
                    .toList();
            PadicMatrix m = planted.hidden(Planted.diagonal(blocks));
            assertThat(m.eigenvalues()).singleElement().satisfies(cluster -> {
                assertThat(cluster.value()).isEqualTo(Padic.of(m.prime(), digits, Rational.of(value)));
                assertThat(cluster.multiplicity()).isEqualTo(m.rows());
                assertThat(cluster.vectors().rows()).isEqualTo(blocks.size());
            });
        }
    }

    /** The error bars alone would lose the simple eigenvalue on the way down to it. */
    @Test
    void aSimpleEigenvalueIsFoundInsideACluster() {
        Planted planted = new Planted(1, 7, 7);
        PadicMatrix m = planted.hidden(Planted.diagonal(List.of(
                Planted.jordan(BigInteger.ZERO, 2), Planted.jordan(BigInteger.ZERO, 2), Exact.of(new long[][] {{343}
                }))));
        assertThat(m.eigenvalues())
                .map(Eigenvalue::toString)
                .containsExactly("7^3 + O(7^7)", "O(7^3) (multiplicity 4)");
    }

    /** Lifts at N = 4 have chi = t^3 + a p^4 t - p^6 for any a: one slope, but different roots. */
    @Test
    void anErrorBarThatTouchesASideMakesACluster() {
        long[][] rows = {{0, 1, 0}, {0, 0, 125}, {125, 0, 0}};
        PadicMatrix touched = PadicMatrix.of(5, 4, rows);
        assertThat(touched.slopes()).containsExactly(new Slope(3, Rational.of(2), true));
        assertThat(touched.eigenvalues()).map(Eigenvalue::toString).containsExactly("O(5^2) (multiplicity 3)");
        Eigensystem clear = PadicMatrix.of(5, 5, rows).eigen(Side.RIGHT);
        assertThat(clear.eigenvalues()).map(Eigenvalue::toString).containsExactly("5^2 + O(5^3)");
        assertThat(clear.outside()).containsExactly(new Slope(2, Rational.of(2), true));
    }

    /** The block above is singular for some lift all round the circle of valuation 2, but not at its centre. */
    @ParameterizedTest
    @ValueSource(ints = {0, 49, 1 + 3 * 49})
    void aSimpleEigenvalueIsFoundInAHoleOfACluster(int c) {
        long[][] rows = {{c, 1, 0, 0, 0}, {0, c, 343, 0, 0}, {343, 0, c, 0, 0}, {0, 0, 0, c, 0}, {0, 0, 0, 0, c + 147}};
        assertThat(new Planted(c, 7, 4).hidden(Exact.of(rows)).eigenvalues())
                .map(e -> List.of(e.value(), e.multiplicity()))
                .containsExactlyInAnyOrder(List.of(Padic.of(7, 4, c), 1), List.of(Padic.of(7, 2, c), 4));
    }

    @Test
    void denominatorsScaleEveryResult() {
        PadicMatrix m = PadicMatrix.of(FIVE, 3, fractions(25, new long[][] {{1, 5, 0}, {0, 0, 5}, {0, 1, 0}}));
        assertThat(m.valuation()).isEqualTo(-2);
        assertThat(m.eigenvalues()).map(Eigenvalue::toString).containsExactly("5^-2 + O(5^3)");
        Slope half = new Slope(2, Rational.of(-3, 2), true);
        assertThat(m.eigen(Side.LEFT).outside()).containsExactly(half);
        assertThat(m.newton().blocks()).containsExactly(new Slope(1, Rational.of(-2), true), half);
        assertThat(m.determinant()).isEqualTo(Padic.of(FIVE, -1, Rational.of(-1, 3125)));
        assertThat(m.characteristicPolynomial().coefficients().get(0))
                .isEqualTo(m.determinant().negate());
        assertThat(m.factor().get(1).polynomial().coefficients().get(0).value().add(Rational.of(1, 125)))
                .isEqualTo(Rational.of(5));
        assertThat(m.schur().holdsFor(m)).isTrue();
        assertThat(m.inverse().precision()).isEqualTo(5);
        assertThat(m.pow(-1)).isEqualTo(m.inverse());
    }

    @Test
    void theZeroMatrixDecidesNothing() {
        PadicMatrix zero = PadicMatrix.of(3, 4, new long[][] {{0, 81}, {0, 0}});
        assertThat(zero.slopes()).containsExactly(new Slope(2, Rational.of(4), false));
        assertThat(zero.eigenvalues()).map(Eigenvalue::toString).containsExactly("O(3^4) (multiplicity 2)");
        assertThat(zero.determinant()).hasToString("O(3^8)");
        assertThat(zero.gze(Side.LEFT).basis().rows()).isEqualTo(2);
        assertThat(zero.factor()).singleElement().matches(factor -> !factor.isIrreducible());
    }

    @Test
    void anEmptyMatrixHasEmptyResults() {
        PadicMatrix empty = PadicMatrix.of(3, 4, new long[0][]);
        assertThat(List.of(
                        empty.eigenvalues(),
                        empty.schur().blocks(),
                        empty.factor(),
                        empty.newton().blocks()))
                .allMatch(List::isEmpty);
        assertThat(empty.determinant().value()).isEqualTo(Rational.of(1));
    }

    @Test
    void aLinearSystemWithAKernel() {
        PadicMatrix m = PadicMatrix.of(5, 6, new long[][] {{5, 10}, {10, 20}});
        Solution solution = m.solve(PadicMatrix.of(5, 6, new long[][] {{1}, {2}}));
        assertThat(solution.matrix()).hasToString("[1/5; 0] + O(5^4)");
        assertThat(solution.kernel()).hasToString("[3123 1] + O(5^5)");
        assertThatThrownBy(() -> m.solve(PadicMatrix.of(5, 6, new long[][] {{1}, {2 + 625}})))
                .isInstanceOf(PrecisionException.class)
                .hasMessageContaining("no solution");
        assertThat(m.solve(PadicMatrix.of(5, 6, new long[][] {{1}, {2 + 3125}})).matrix())
                .isEqualTo(solution.matrix());
    }

    @Test
    void orthonormalRowsAndTheirComplement() {
        PadicMatrix rows = PadicMatrix.of(5, 3, new long[][] {{5, 1, 2}});
        assertThat(rows.orthogonalComplement()).hasToString("[1 0 0; 0 0 1] + O(5^3)");
        PadicMatrix dependent = PadicMatrix.of(5, 3, new long[][] {{1, 0}, {1, 5}});
        assertThat(dependent.isOrthonormal()).isFalse();
        assertThatThrownBy(dependent::orthogonalComplement).hasMessageContaining("orthonormal");
    }

    @Test
    void aPolynomialOfAMatrix() {
        PadicMatrix m = PadicMatrix.of(7, 4, new long[][] {{1, 2}, {3, 4}});
        assertThat(m.evaluate(List.of(Padic.of(7, 9, 1), Padic.of(7, 3, -1), Padic.of(7, 9, 2))))
                .hasToString("[14 18; 27 41] + O(7^3)");
    }

    @Test
    void triangularisesAlongGivenFactors() {
        BigInteger[][] blocks = Planted.diagonal(List.of(
                Exact.of(new long[][] {{0, 3}, {1, 0}}), Exact.of(new long[][] {{3, 1}, {0, 9}})));
        PadicMatrix m = new Planted(1, 3, 20).hidden(blocks);
        List<PadicPolynomial> factors =
                List.of(PadicPolynomial.of(3, 20, -9), PadicPolynomial.of(3, 20, -3, 0), PadicPolynomial.of(3, 20, -3));
        TriangularForm form = m.triangularise(factors);
        Exact.assertSimilar(m, form.t(), form.u(), List.of(1, 2, 1));
        assertThat(form.t().get(0, 0).truncate(15)).isEqualTo(Padic.of(3, 15, 9));
        assertThat(form.t().get(3, 3).truncate(15)).isEqualTo(Padic.of(3, 15, 3));
        assertThatThrownBy(
                        () -> m.triangularise(List.of(PadicPolynomial.of(3, 20, -1), factors.get(1), factors.get(2))))
                .hasMessageContaining("not a factor");
        assertThatThrownBy(() -> m.triangularise(factors.subList(0, 2))).hasMessageContaining("add up to 3");
    }

    @Test
    void allTheSlopesOfU2() {
        PadicMatrix m = Exact.padic(2, 130, Planted.u2(24));
        List<Slope> slopes = IntStream.range(0, 24)
                .mapToObj(k -> new Slope(1, Rational.of(Planted.u2Slope(k)), true))
                .toList();
        NewtonDecomposition newton = m.newton();
        assertThat(newton.blocks()).isEqualTo(slopes);
        assertThat(newton.holdsFor(m)).isTrue();
        assertThat(m.schur().blocks())
                .extracting(block -> block.factor().orElseThrow().slope())
                .containsExactlyInAnyOrderElementsOf(slopes);
        assertThat(m.factor()).extracting(Factor::slope).isEqualTo(slopes);
        assertThat(ExactMatrix.of(BigInteger.TWO, 5, Exact.rational(Planted.u2(24)))
                        .newton()
                        .blocks())
                .isEqualTo(slopes);
    }

    @Test
    void exactEntriesGetTheDigitsAskedFor() {
        RationalMatrix entries = fractions(5, new long[][] {{1, 1, 0}, {0, 1, 1}, {0, 0, 126}});
        ExactMatrix m =
                ExactMatrix.of(FIVE, 20, entries).with(Settings.defaults().withBackend("long"));
        assertThat(m.eigen(Side.RIGHT).eigenvalues())
                .map(Eigenvalue::toString)
                .containsExactly("5^-1 + O(5^20) (multiplicity 2)", "5^-1 + 5^2 + O(5^20)");
        assertThat(m.eigen(Side.LEFT).holdsFor(PadicMatrix.of(FIVE, 20, entries)))
                .isTrue();
        assertThat(m.determinant()).isEqualTo(Padic.of(FIVE, 20, Rational.of(126, 125)));
        assertThat(m.characteristicPolynomial().coefficients().get(1))
                .isEqualTo(Padic.of(FIVE, 20, Rational.of(253, 25)));
        assertThat(m.factor()).extracting(Factor::isIrreducible).containsExactly(true, true, true);
        assertThatThrownBy(() -> m.withCap(25).eigen(Side.RIGHT))
                .isInstanceOf(PrecisionException.class)
                .hasMessageContaining("cap of 25");
        assertThat(ExactMatrix.of(FIVE, 4, RationalMatrix.of(new long[][] {{0, 1}, {0, 0}}))
                        .newton()
                        .blocks())
                .containsExactly(new Slope(2, Rational.of(4), false));
    }

    @Test
    void exactEntriesSeparateWhatAgreesToTheDigitsAskedFor() {
        ExactMatrix close = ExactMatrix.of(FIVE, 2, RationalMatrix.of(new long[][] {{1, 0}, {0, 1 + 15625}}));
        assertThat(close.eigen(Side.RIGHT).eigenvalues())
                .map(Eigenvalue::toString)
                .containsExactly("1 + O(5^2)", "1 + O(5^2)");
        ExactMatrix ramified = ExactMatrix.of(FIVE, 2, RationalMatrix.of(new long[][] {{0, 78125}, {1, 0}}));
        assertThat(ramified.factor()).map(Factor::extension).containsExactly(Optional.of(new Extension(2, 1)));
        assertThat(ramified.eigen(Side.RIGHT).eigenvalues()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"10,64,long classical", "10,65,long lifting", "30,10,radix classical", "30,11,radix lifting"})
    void theDefaultDependsOnTheSizeAndTheModulus(int precision, int n, String expected) {
        List<String> heard = new ArrayList<>();
        Listener listener = new Listener() {
            @Override
            public void started(String backend, String method) {
                heard.add(backend + " " + method);
            }
        };
        Sample.UNIFORM
                .matrix(FIVE, precision, n, 1)
                .with(Settings.defaults().withListener(listener))
                .eigenvalues();
        assertThat(heard).containsExactly(expected);
    }

    @Test
    void badInputIsNamed() {
        PadicMatrix wide = PadicMatrix.of(7, 3, new long[][] {{1, 2}});
        assertThatThrownBy(wide::schur).hasMessage("a Schur form needs a square matrix, but this one is 1 x 2");
        assertThatThrownBy(() -> wide.multiply(wide)).hasMessage("cannot multiply 1 x 2 by 1 x 2");
        assertThatThrownBy(() -> wide.add(PadicMatrix.of(5, 3, new long[][] {{1, 2}})))
                .hasMessageContaining("primes differ");
        assertThatThrownBy(() -> PadicMatrix.of(9, 3, new long[][] {{1}})).hasMessage("p = 9 is not prime");
        assertThatThrownBy(() -> PadicMatrix.of(7, 3, new long[][] {{1, 2}, {3}}))
                .hasMessageContaining("row 2 has 1");
        PadicMatrix large = PadicMatrix.of(7, 30, new long[][] {{1}});
        assertThatThrownBy(() ->
                        large.with(Settings.defaults().withBackend("long")).schur())
                .hasMessageContaining("cannot hold 7^30");
        assertThatThrownBy(() ->
                        large.with(Settings.defaults().withMethod("powers")).schur())
                .hasMessageContaining("fast-qr");
    }

    @Test
    void anInterruptStopsAComputation() {
        PadicMatrix m = Sample.UNIFORM.matrix(FIVE, 5, 80, 1);
        Settings interrupting = Settings.defaults().withListener(new Listener() {
            @Override
            public void progress(String stage, int done, int total) {
                Thread.currentThread().interrupt();
            }
        });
        try {
            assertThatThrownBy(m.with(interrupting)::eigenvalues).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
