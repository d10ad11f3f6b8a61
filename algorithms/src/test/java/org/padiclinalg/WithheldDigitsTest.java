package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;

/** Digits that a margin proves on a circle that is easily overlooked. */
class WithheldDigitsTest {
    @Test
    void chiGainsOnTheCircleWhereTheMarginRunsOut() {
        PadicMatrix m = PadicMatrix.of(5, 2, new long[][] {
            {0, 4, 0, 18, 12, 6},
            {15, 18, 4, 15, 13, 9},
            {11, 23, 8, 20, 24, 3},
            {22, 19, 15, 15, 15, 10},
            {10, 0, 11, 1, 10, 8},
            {14, 1, 9, 10, 7, 14}
        });
        assertThat(m.characteristicPolynomial().coefficients())
                .extracting(Padic::precision)
                .containsExactly(4, 3, 2, 2, 2, 2);
    }

    @Test
    void chiGainsOnACircleInsideAllTheEigenvalues() {
        PadicMatrix m = PadicMatrix.of(
                2, 8, new long[][] {{140, 52, 172, 222}, {140, 156, 156, 214}, {82, 18, 66, 117}, {60, 92, 92, 182}});
        assertThat(m.characteristicPolynomial().coefficients())
                .extracting(Padic::precision)
                .containsExactly(15, 12, 8, 8);
    }

    @Test
    void theOrdinaryProjectorOfAMultipleOfPKeepsEveryDigit() {
        PadicMatrix m = PadicMatrix.of(2, 8, new long[][] {{8, 16}, {0, 24}});
        assertThat(m.project(Rational.ZERO).projector()).isEqualTo(PadicMatrix.of(2, 8, new long[2][2]));
        assertThat(m.project(Rational.of(3)).projector()).isEqualTo(PadicMatrix.of(2, 8, new long[][] {{1, 0}, {0, 1}
        }));
    }

    /** On the circle of valuation 6 the margin is N - 6, and on that of the slope only N - 8. */
    @Test
    void aProjectorGainsFromAMarginThatRisesInsideASlope() {
        Planted planted = new Planted(0, 5, 20);
        PadicMatrix m = planted.hidden(Planted.diagonal(
                List.of(SmallOperators.risingInside(planted, 2), Planted.jordan(planted.power(9), 1))));
        assertThat(m.project(Rational.of(4)).projector().precision()).isEqualTo(20 - 6);
    }
}
