package org.padiclinalg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.padiclinalg.proof.Examples.block;
import static org.padiclinalg.proof.Examples.digits;
import static org.padiclinalg.proof.Examples.fraction;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.linear.LinearSystem;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/** Lemma 7 with one precision. */
class UniformSystemTest {
    private static ScaledBlock scaled(int digits, int shift, String values) {
        return ScaledBlock.of(block(digits, values), shift, digits + shift);
    }

    private static LinearSystem system(int digits, int shift, String values) {
        return new LinearSystem(scaled(digits, shift, values), Context.DEFAULT);
    }

    @Test
    void anInverseLosesTheLargestSingularValuationTwice() {
        ScaledBlock inverse = UniformSystem.inverse(system(6, 1, "1 0; 0 25")).lift();
        assertThat(inverse.precision()).isEqualTo(7 - 2 * 3);
        assertThat(List.of(inverse.value(0, 0), inverse.value(1, 1)))
                .containsExactly(Rational.of(1, 5), Rational.of(1, 125));
        assertThatThrownBy(() -> UniformSystem.inverse(system(2, 0, "1 0; 0 25")))
                .isInstanceOf(PrecisionException.class);
    }

    /** M is 5^shift diag(1, 25) with a row of zeros, to 6 digits, and the digits are min(N_B, N + v(X)) - s. */
    @ParameterizedTest
    @CsvSource({
        "0, 9, 0, 1; 25; 0, 1, 4",
        "0, 9, 0, 1; 1; 0, 1/25, 2",
        "0, 3, 0, 1; 25; 0, 1, 1",
        "1, 9, 0, 1; 25; 0, 1/5, 3",
        "1, 9, 3, 1; 1; 0, 1, 4",
        "0, 9, 0, 1; 1; 625, 1/25, 2",
        "1, 4, 2, 1; 5; 0, 1, 3",
        "-4, 9, 0, 1; 25; 0, 625, 8"
    })
    void aSolutionHasTheDigitsOfTheLemma(int shift, int digitsOfB, int shiftOfB, String b, String last, int digits) {
        ScaledBlock x = UniformSystem.solve(system(6, shift, "1 0; 0 25; 0 0"), scaled(digitsOfB, shiftOfB, b))
                .lift();
        assertThat(x.get(1, 0)).isEqualTo(Padic.of(Examples.P, digits, fraction(last)));
    }

    @Test
    void aRightHandSideOutsideTheImageIsRefused() {
        LinearSystem system = system(6, 0, "1 0; 0 25; 0 0");
        assertThatThrownBy(() -> UniformSystem.solve(system, scaled(9, 0, "1; 1; 125")))
                .isInstanceOf(PrecisionException.class);
        assertThatThrownBy(() -> UniformSystem.solve(system(2, 0, "0"), scaled(1, 3, "1")))
                .isInstanceOf(PrecisionException.class);
        assertThatThrownBy(() -> UniformSystem.solve(system, scaled(9, 0, "1; 1")))
                .isInstanceOf(BadInputException.class);
        ScaledBlock overQ3 =
                ScaledBlock.of(Context.DEFAULT.ring(BigInteger.valueOf(3), 2).zero(3, 1));
        assertThatThrownBy(() -> UniformSystem.solve(system, overQ3)).isInstanceOf(BadInputException.class);
    }
}
