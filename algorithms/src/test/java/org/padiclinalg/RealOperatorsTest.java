package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.operators.BuzzardCalegari;
import org.padiclinalg.operators.Operators;
import org.padiclinalg.operators.Steps;

/** Operators that are large enough for the paths that only large blocks take. */
class RealOperatorsTest {
    private static List<PadicMatrix> onEveryBackend(PadicMatrix m) {
        return new Planted(0, m.prime().intValueExact(), m.precision())
                .backends().stream().map(m::with).toList();
    }

    private static Slope slope(int size, int value) {
        return new Slope(size, Rational.of(value), true);
    }

    private static List<Slope> u2Slopes(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> slope(1, BuzzardCalegari.slope(i)))
                .toList();
    }

    /** With many digits the ladder of precisions ends early, and with few it climbs to the top. */
    @ParameterizedTest
    @CsvSource({"4,3000", "20,3000", "20,330"})
    void u2HasTheSlopesOfTheFormula(int n, int precision) {
        for (PadicMatrix m : onEveryBackend(Operators.u2(n, precision))) {
            assertThat(m.slopes()).isEqualTo(u2Slopes(n));
        }
    }

    @Test
    void u2WithFewDigitsHasTheFirstSlopesAndABound() {
        for (PadicMatrix m : onEveryBackend(Operators.u2(24, 60))) {
            List<Slope> slopes = m.slopes();
            int known = slopes.size() - 1;
            assertThat(slopes.subList(0, known)).hasSizeGreaterThan(2).isEqualTo(u2Slopes(known));
            assertThat(slopes.get(known).determined()).isFalse();
            assertThat(slopes.get(known).value()).isLessThanOrEqualTo(Rational.of(BuzzardCalegari.slope(known + 1)));
        }
    }

    /** The 13 newforms of level 23 and weight 8 have a_23 = ±23^3, in Atkin-Lehner spaces of dimensions 5 and 8. */
    @Test
    void newformsAreLargeClustersAtPlusAndMinusAPowerOfP() {
        for (PadicMatrix m : onEveryBackend(Operators.katz(23, 8, 13))) {
            Stages stages = new Stages();
            assertThat(m.with(m.settings().withListener(stages)).slopes()).startsWith(slope(1, 0), slope(13, 3));
            assertThat(stages.names).contains("repeated squaring");
            List<Eigenvalue> newforms = m.eigenvalues().stream()
                    .filter(e -> e.value().valuation() == 3)
                    .toList();
            assertThat(newforms).extracting(Eigenvalue::multiplicity).containsExactlyInAnyOrder(5, 8);
            for (Eigenvalue e : newforms) {
                int digits = e.value().precision();
                assertThat(digits).isGreaterThan(4);
                assertThat(e.value()).isIn(Padic.of(23, digits, 12_167), Padic.of(23, digits, -12_167));
            }
        }
    }

    static Stream<Named<PadicMatrix>> operators() {
        return Stream.of(
                Named.of("U_2", Operators.u2(18, 60)),
                Named.of("U_5 with an open tail", Operators.katz(5, 0, 26)),
                Named.of("U_13 with newforms", Operators.katz(13, 12, 16)),
                Named.of("T_2 at 2", Operators.hecke(204, 2, 2, 150)),
                Named.of("T_3 at 2", Operators.hecke(204, 3, 2, 60)),
                Named.of("T_2 at 5", Operators.hecke(240, 2, 5, 12)),
                Named.of("symbols of a prime level", Operators.symbols(233, 3, 2, 20)),
                Named.of("symbols with oldforms", Operators.symbols(99, 2, 3, 12)),
                Named.of("Frobenius", Operators.frobenius(7, 6, 1, 3, 0, 0, 0, 0, 0, 1)));
    }

    @ParameterizedTest
    @MethodSource("operators")
    void slopesAndCoefficientsAreSharpAndHoldForALift(PadicMatrix m) {
        ExactResolvent exact = ExactResolvent.of(m);
        SharpnessTest.assertSharpSlopes(onEveryBackend(m), exact);
        SharpnessTest.assertSharpCoefficients(onEveryBackend(m), exact);
        BigInteger[] chi = Exact.charpoly(new Planted(1, m.prime().intValueExact(), m.precision()).lift(m));
        List<Padic> claimed = m.characteristicPolynomial().coefficients();
        for (int k = 0; k < m.rows(); k++) {
            assertThat(claimed.get(k))
                    .isEqualTo(Padic.of(m.prime(), claimed.get(k).precision(), Rational.of(chi[k])));
        }
        List<Rational> truth = Exact.distances(chi, BigInteger.ZERO, m.prime());
        int at = 0;
        for (Slope slope : m.slopes()) {
            assertThat(truth.subList(at, at + slope.size()))
                    .allMatch(r -> slope.determined() ? r.equals(slope.value()) : r.compareTo(slope.value()) >= 0);
            at += slope.size();
        }
    }

    @ParameterizedTest
    @MethodSource("operators")
    void theCommandsAgree(PadicMatrix operator) {
        List<Slope> slopes = operator.slopes();
        for (PadicMatrix m : onEveryBackend(operator)) {
            List<Factor> factors = m.factor();
            Eigensystem system = m.eigen(Side.LEFT);
            assertThat(system.holdsFor(m)).isTrue();
            List<Slope> ofEigenvalues = new ArrayList<>(system.outside());
            system.eigenvalues()
                    .forEach(e -> ofEigenvalues.add(new Slope(
                            e.multiplicity(),
                            Rational.of(e.value().valuation()),
                            !e.value().isZero())));
            int dimension = 0;
            for (Slope slope : slopes.stream().filter(Slope::determined).toList()) {
                assertThat(count(factors.stream().map(Factor::slope), slope)).isEqualTo(slope.size());
                if (slope.value().isInteger()) {
                    assertThat(count(ofEigenvalues.stream(), slope)).isLessThanOrEqualTo(slope.size());
                }
                dimension += slope.size();
                if (slopes.indexOf(slope) % 4 == 1) {
                    Projection projection = m.project(slope.value());
                    assertThat(projection.basis().rows()).isEqualTo(dimension);
                    assertThat(projection.holdsFor(m)).isTrue();
                }
            }
            assertThat(factors.stream().filter(f -> f.polynomial().degree() == 1))
                    .extracting(f -> f.polynomial().coefficients().get(0).negate())
                    .containsExactlyInAnyOrderElementsOf(system.eigenvalues().stream()
                            .filter(e -> e.multiplicity() == 1)
                            .map(Eigenvalue::value)
                            .toList());
        }
        assertThat(operator.schur().holdsFor(operator)).isTrue();
    }

    private static int count(Stream<Slope> parts, Slope slope) {
        return parts.filter(part -> part.determined() && part.value().equals(slope.value()))
                .mapToInt(Slope::size)
                .sum();
    }

    /** The slopes are read from a Smith form, in one word and beyond, with and without rows that vanish. */
    @ParameterizedTest
    @CsvSource({"48,8,3,12", "48,8,3,45", "56,8,2,5"})
    void stepsHaveTheirPlantedSlopesInAnyBasis(int n, int width, int p, int precision) {
        List<Slope> expected = new ArrayList<>();
        IntStream.range(0, Math.min(precision, n / width)).forEach(k -> expected.add(slope(width, k)));
        if (n > width * precision) {
            expected.add(new Slope(n - width * precision, Rational.of(precision), false));
        }
        PadicMatrix steps = Operators.steps(n, width, p, precision, 1);
        for (PadicMatrix basis : List.of(steps, new Planted(2, p, precision).hidden(Exact.of(steps)))) {
            for (PadicMatrix m : onEveryBackend(basis)) {
                Stages stages = new Stages();
                assertThat(m.with(m.settings().withListener(stages)).slopes()).isEqualTo(expected);
                assertThat(stages.names).contains("Smith form").doesNotContain("slope factors", "unit roots");
            }
            assertThat(basis.newton().blocks()).isEqualTo(expected);
        }
    }

    /** The rank modulo p shows that the polygons part at the first vertex, and only the Smith form at a later one. */
    @ParameterizedTest
    @CsvSource({"1,27", "3,9"})
    void stepsWhosePolygonsPartAreCutInstead(int above, int below) {
        Planted planted = new Planted(3, 3, 14);
        BigInteger[][] apart = Exact.of(new long[][] {{0, above}, {below, 0}});
        for (PadicMatrix m :
                onEveryBackend(planted.hidden(Planted.diagonal(List.of(Steps.matrix(24, 8, 3, 14, 1), apart))))) {
            assertThat(m.slopes())
                    .containsExactly(slope(8, 0), slope(8, 1), new Slope(2, Rational.of(3, 2), true), slope(8, 2));
        }
    }

    /** A step of the iteration gains the least positive slope: a small one makes it square the matrix, a large one not. */
    @ParameterizedTest
    @CsvSource({"1,20", "1,60", "30,60"})
    void theOrdinaryProjectorIsThePlantedOne(int height, int precision) {
        Planted planted = new Planted(height, 3, precision);
        BigInteger[] f = new BigInteger[height == 1 ? 13 : 3];
        Arrays.fill(f, BigInteger.ZERO);
        f[0] = planted.power(height);
        f[f.length - 1] = BigInteger.ONE;
        List<BigInteger[][]> blocks = new ArrayList<>(Collections.nCopies(12 / (f.length - 1), Planted.companion(f)));
        blocks.add(Steps.matrix(6, 6, 3, precision, 1));
        BigInteger[][] projector = Exact.tabulate(18, 18, (i, j) -> BigInteger.valueOf(i >= 12 && i.equals(j) ? 1 : 0));
        // The same seed gives the same change of basis.
        for (PadicMatrix m : onEveryBackend(new Planted(4, 3, precision).hidden(Planted.diagonal(blocks)))) {
            Projection ordinary = m.project(Rational.ZERO);
            assertThat(ordinary.projector()).isEqualTo(new Planted(4, 3, precision).hidden(projector));
            assertThat(ordinary.holdsFor(m)).isTrue();
        }
    }
}
