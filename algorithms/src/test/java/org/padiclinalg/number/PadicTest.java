package org.padiclinalg.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class PadicTest {
    private static final BigInteger FIVE = BigInteger.valueOf(5);

    @Test
    void printsItsSeries() {
        assertThat(Padic.of(7, 3, 295)).hasToString("1 + 6*7^2 + O(7^3)");
        assertThat(Padic.of(FIVE, 2, Rational.of(-2, 25))).hasToString("3*5^-2 + 4*5^-1 + 4 + 4*5 + O(5^2)");
        assertThat(Padic.of(FIVE, 1, Rational.of(1, 3))).hasToString("2 + O(5)");
        assertThat(Padic.of(FIVE, -3, Rational.of(1, 5))).hasToString("O(5^-3)");
    }

    @Test
    void arithmeticKeepsTheDigitsThatAreKnown() {
        Padic a = Padic.of(5, 6, 50);
        assertThat(a.add(Padic.of(5, 3, 100))).isEqualTo(Padic.of(5, 3, 25));
        assertThat(a.multiply(Padic.of(5, 2, 3))).isEqualTo(Padic.of(5, 4, 150));
        assertThat(a.inverse()).isEqualTo(Padic.of(FIVE, 2, Rational.of(1, 50)));
        assertThat(a.pow(-2)).isEqualTo(Padic.of(FIVE, 0, Rational.of(1, 2500)));
        assertThat(a.pow(0)).isEqualTo(Padic.of(5, 6, 1));
        assertThat(Padic.of(5, 2, 0).pow(3)).isEqualTo(Padic.of(5, 6, 0));
        assertThat(a.shifted(-3).value()).isEqualTo(Rational.of(2, 5));
        assertThatThrownBy(() -> a.divide(Padic.of(5, 2, 25))).isInstanceOf(PrecisionException.class);
        assertThatThrownBy(() -> a.add(Padic.of(7, 2, 1))).hasMessageContaining("primes differ");
    }

    @Test
    void rationalsAreInLowestTerms() {
        assertThat(Rational.of(6, -4)).hasToString("-3/2");
        assertThat(Rational.of(-3, 2).floor()).isEqualTo(-2);
        assertThat(Rational.of(1, 2).subtract(Rational.of(1, 3)).divide(Rational.of(1, 12)))
                .isEqualTo(Rational.of(2));
    }
}
