package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.number.Slope;

class ProjectTest {
    private static final Rational HUGE = Rational.of(BigInteger.TEN.pow(40));

    /** It has the slopes 0, 1/2, 1/2 and 3. */
    private static final long[][] M = {{1, 1, 0, 0}, {0, 0, 5, 0}, {0, 1, 0, 1}, {0, 0, 0, 125}};

    static List<Settings> backends() {
        return new Planted(0, 5, 12).backends();
    }

    private static int dimension(PadicMatrix m, Rational bound) {
        Projection projection = m.project(bound);
        assertThat(projection.holdsFor(m)).as("%s up to %s", m, bound).isTrue();
        return projection.basis().rows();
    }

    @ParameterizedTest
    @MethodSource("backends")
    void aBoundMayBeAnyFractionAndIncludesItsOwnSlope(Settings settings) {
        PadicMatrix m = PadicMatrix.of(5, 12, M).with(settings);
        Rational little = Rational.of(1).divide(HUGE);
        Rational half = Rational.of(1, 2);
        Rational three = Rational.of(3);
        assertThat(Stream.of(
                                HUGE.negate(),
                                little.negate(),
                                Rational.ZERO,
                                half.subtract(little),
                                half,
                                three.subtract(little),
                                three,
                                HUGE)
                        .map(bound -> dimension(m, bound)))
                .containsExactly(0, 0, 1, 1, 3, 3, 4, 4);
    }

    @ParameterizedTest
    @MethodSource("backends")
    void scalingMovesTheBoundAndKeepsTheProjector(Settings settings) {
        PadicMatrix m = PadicMatrix.of(5, 12, M);
        PadicMatrix scaled =
                m.multiply(Padic.of(m.prime(), 40, Rational.of(1, 25))).with(settings);
        assertThat(Stream.of(-3, -2, -1, 0, 1).map(bound -> dimension(scaled, Rational.of(bound))))
                .containsExactly(0, 1, 3, 3, 4);
        assertThat(scaled.project(Rational.of(-3, 2)).projector())
                .isEqualTo(m.project(Rational.of(1, 2)).projector());
    }

    @ParameterizedTest
    @MethodSource("backends")
    void refusesABoundThatSomeLiftCrosses(Settings settings) {
        // The lifts have the slopes 3, 3 or larger ones.
        PadicMatrix m = PadicMatrix.of(5, 6, new long[][] {{0, 1}, {0, 0}}).with(settings);
        assertThat(dimension(m, Rational.of(299, 100))).isZero();
        for (Rational bound : List.of(Rational.of(3), Rational.of(6), HUGE)) {
            assertThatThrownBy(() -> m.project(bound))
                    .isInstanceOf(PrecisionException.class)
                    .hasMessageContaining("O(5^6)")
                    .hasMessageContaining("up to " + bound);
        }
    }

    @ParameterizedTest
    @MethodSource("backends")
    void appliesToRowsAsTheProjectorDoesToColumns(Settings settings) {
        Projection ordinary = PadicMatrix.of(5, 12, new long[][] {{1, 1}, {0, 0}})
                .with(settings)
                .project(Rational.ZERO);
        assertThat(ordinary.projector()).isEqualTo(PadicMatrix.of(5, 12, new long[][] {{1, 1}, {0, 0}}));
        assertThat(ordinary.apply(PadicMatrix.of(5, 9, new long[][] {{2, 3}, {1, -1}, {0, 7}})))
                .isEqualTo(PadicMatrix.of(5, 9, new long[][] {{5, 0}, {0, 0}, {7, 0}}));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ordinary.apply(PadicMatrix.of(5, 9, new long[][] {{1, 2, 3}})))
                .withMessageContaining("3 entries");
    }

    @ParameterizedTest
    @MethodSource("backends")
    void theSmallestMatrices(Settings settings) {
        PadicMatrix empty = PadicMatrix.of(BigInteger.valueOf(5), 6, new RationalMatrix.Builder().build(0, 0))
                .with(settings);
        assertThat(empty.slopes()).isEmpty();
        assertThat(empty.newton().blocks()).isEmpty();
        assertThat(empty.factor()).isEmpty();
        assertThat(empty.eigenvalues()).isEmpty();
        assertThat(empty.characteristicPolynomial().degree()).isZero();
        assertThat(Stream.of(HUGE.negate(), Rational.ZERO, Rational.of(5), HUGE).map(bound -> dimension(empty, bound)))
                .containsOnly(0);

        PadicMatrix one = PadicMatrix.of(5, 6, new long[][] {{50}}).with(settings);
        assertThat(one.slopes()).containsExactly(new Slope(1, Rational.of(2), true));
        assertThat(Stream.of(0, 1, 2, 9).map(bound -> dimension(one, Rational.of(bound))))
                .containsExactly(0, 0, 1, 1);

        PadicMatrix zero = PadicMatrix.of(5, 6, new long[3][3]).with(settings);
        assertThat(zero.slopes()).containsExactly(new Slope(3, Rational.of(6), false));
        assertThat(dimension(zero, Rational.ZERO)).isZero();
        assertThat(dimension(zero, Rational.of(59, 10))).isZero();
        assertThatThrownBy(() -> zero.project(Rational.of(6))).isInstanceOf(PrecisionException.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PadicMatrix.of(5, 6, new long[2][3]).project(Rational.ZERO));
    }
}
