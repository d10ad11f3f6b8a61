package org.padiclinalg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What a command needs of its input is named in the terms of that input. */
class RequirementsTest {
    private static String refusal(Run run) {
        assertThat(run.status()).isEqualTo(2);
        return run.err();
    }

    @Test
    void residuesHaveNoPInTheirDenominators() {
        assertThat(refusal(Run.of("[1/2, 3; 4/25, 1]", "kernel --modular -p 5 -N 3")))
                .contains("--modular", "M in row 2, column 1", "5 in its denominator");
        assertThat(refusal(Run.of("[1; 2/5]", "solve --modular --rhs -", Run.CLOSE)))
                .contains("B in row 2, column 1");
        assertThat(refusal(Run.of("[O(5^0)]", "kernel --modular"))).contains("N >= 1");
    }

    @Test
    void aKernelMayBeTooLargeToHold() {
        String row = "3 ".repeat(60_000);
        assertThat(refusal(Run.of(row, "kernel -p 5 -N 2")))
                .contains("right kernel of a 1 x 60000 matrix", "59999 vectors", "limit");
        assertThat(Run.of(row, "kernel -p 5 -N 2 --side left").clean()).contains("It is zero");
    }

    @Test
    void rootsTakesThePrimeAboveASystem() {
        assertThat(Run.of("p = 7\nu - 2*p", "roots -N 2 --format json").values("/p|/solutions/0/coordinates/#/value"))
                .containsExactly("7", "14");
        assertThat(refusal(Run.of("p = 7\nu - 1", "roots -N 2 -p 5"))).contains("p = 7, but -p is 5");
    }
}
