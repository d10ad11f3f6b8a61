package org.padiclinalg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.padiclinalg.proof.Examples.block;
import static org.padiclinalg.proof.Examples.digits;
import static org.padiclinalg.proof.Examples.point;
import static org.padiclinalg.proof.Examples.polynomial;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.padiclinalg.number.Rational;

class ProvedPolynomialTest {
    private static ProvedPolynomial proved(String f, long... digits) {
        return new ProvedPolynomial(polynomial(6, f), digits, 0);
    }

    @Test
    void anErrorOnACircleGivesEachCoefficientItsCeiling() {
        long[] digits = {0, 9, 0, 0};
        ProvedPolynomial.raise(digits, Rational.of(10, 3), Rational.of(3, 2));
        assertThat(digits).containsExactly(4, 9, 1, 0);
    }

    @Test
    void eachCoefficientComesFromTheSideThatKnowsItBetter() {
        ProvedPolynomial shorter = new ProvedPolynomial(polynomial(2, "1 7 1"), new long[] {1, 2}, 0);
        assertThat(digits(shorter.and(proved("126 2 1", 4, 1)))).isEqualTo("126@4 7@2");
    }

    @Test
    void aQuotientHasTheLeastOfTheDigits() {
        assertThat(digits(proved("2 -3 1", 5, 3).dividedBy(List.of(proved("-1 1", 4)))))
                .isEqualTo("123@3");
        assertThat(digits(proved("2 -3 1", 5, 3).dividedBy(List.of(proved("-1 1", 2)))))
                .isEqualTo("23@2");
        assertThat(digits(proved("2 3 1", 5, 3).dividedBy(List.of()))).isEqualTo("2@5 3@3");
    }

    @Test
    void aChangeOfCentreCarriesErrorsDownwards() {
        assertThat(digits(proved("1 0 0 1", 6, 6, 2).about(point(5)))).isEqualTo("501@4 75@3 10@2");
        assertThat(digits(proved("1 0 1", 6, 2).about(block(1, "0")))).isEqualTo("1@6 0@2");
    }
}
