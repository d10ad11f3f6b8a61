package org.padiclinalg.text.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.padiclinalg.text.Limits;

class NumeralsTest {
    private static Optional<BigInteger> read(String text) {
        return Numerals.integer(("1" + text + "1").toCharArray(), 1, text.length());
    }

    @Test
    void integersOfEveryLengthAgreeWithBigInteger() {
        Random random = new Random(1);
        for (int length = 1; length < 2100; length += 1 + length / 40) {
            String drawn = new BigInteger(3 * length, random).toString();
            for (String text : List.of("9".repeat(length), "0".repeat(length), drawn, "-00" + drawn)) {
                assertThat(read(text)).contains(new BigInteger(text));
            }
        }
    }

    @Test
    void anythingElseIsLeftToTheGrammar() {
        for (String text : List.of("", "-", "--1", "+1", "1/2", "1e5", "1 ", "1".repeat(Limits.MAX_DIGITS + 1))) {
            assertThat(read(text)).isEmpty();
        }
    }
}
