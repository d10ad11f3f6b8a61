package org.padiclinalg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.padiclinalg.proof.Examples.circle;
import static org.padiclinalg.proof.Examples.digits;
import static org.padiclinalg.proof.Examples.entries;
import static org.padiclinalg.proof.Examples.fraction;
import static org.padiclinalg.proof.Examples.monic;
import static org.padiclinalg.proof.Examples.polynomial;
import static org.padiclinalg.proof.Examples.ring;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lemma 13. */
class PolynomialInputTest {
    /** With t = 5u, 10 (t^2 + 15t + 250) is 250 (u^2 + 3u + 10). */
    @Test
    void theRootsAreScaledAndTheLeadingCoefficientLimitsTheOthers() {
        PolynomialInput f = new PolynomialInput(entries("2500 150 10", "9 9 4"), 1, ring(6));
        assertThat(f.polynomial().toString()).isEqualTo(polynomial(6, "10 3 1").toString());
        assertThat(f.shift()).isEqualTo(1);
        assertThat(digits(f.monic())).isEqualTo("250@6 15@4");
        assertThat(digits(new PolynomialInput(entries("2500 150 10", "5 4 9"), 1, ring(6)).monic()))
                .isEqualTo("250@4 15@3");
        assertThat(digits(new PolynomialInput(entries("3 5", "4 9"), -1, ring(6)).monic()))
                .isEqualTo("3/5@3");
    }

    @Test
    void whatIsNotIntegralOrHasNoDegreeIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new PolynomialInput(entries("5 0 1", "4 4 4"), 1, ring(4)))
                .withMessageContaining("integral");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new PolynomialInput(entries("1 0", "4 4"), 0, ring(4)))
                .withMessageContaining("leading");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new PolynomialInput(entries("1", "4"), 0, ring(4)))
                .withMessageContaining("leading");
        assertThatIllegalArgumentException().isThrownBy(() -> circle(monic(4, "5"), "0 -1"));
    }

    /** The polynomial is (t - 1)(t - 5) modulo 25, and its error on a circle is min(6, 2 + v_r(t)). */
    @ParameterizedTest
    @CsvSource({
        "0 0, 0, 2, 1, 2",
        "0 1/2, 1/2, 2, 1, 1",
        "0 9, 1, 5, 0, 0",
        "5 2, 2, 1, 1, 1",
        "5 1/2, 1/2, 2, 1, 1",
        "1 3/2, 3/2, 1/2, 1, 1",
        "1 2, 2, 0, 0, 0",
        "1 3, 2, 0, 0, 0"
    })
    void theMarginIsTheErrorLessTheGaussValuation(
            String text, String valuation, String margin, int inside, int closed) {
        Circle circle = circle(new PolynomialInput(entries("5 -6 1", "6 2 6"), 0, ring(6)), text);
        assertThat(List.of(circle.valuation(), circle.margin())).containsExactly(fraction(valuation), fraction(margin));
        assertThat(circle.separates()).isEqualTo(fraction(margin).signum() > 0);
        if (circle.separates()) {
            assertThat(List.of(circle.form().inside(), circle.form().closed())).containsExactly(inside, closed);
        }
    }
}
