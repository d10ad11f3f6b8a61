package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.padiclinalg.number.Padic;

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
}
