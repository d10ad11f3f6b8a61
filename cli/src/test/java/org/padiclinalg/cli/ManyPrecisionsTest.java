package org.padiclinalg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands that work at the least precision, on input that has more. */
class ManyPrecisionsTest {
    @ParameterizedTest
    @ValueSource(strings = {"gze", "gze --side left", "kernel", "kernel --side left"})
    void aKernelIsVerifiedAtTheLeastPrecision(String command) {
        String matrix = "[O(5^2), 5 + O(5^9); 125 + O(5^7), 25 + O(5^9)]";
        assertThat(Run.of(matrix, command + " --verify --format json").values("/verified"))
                .containsExactly("true");
    }

    @Test
    void anExactFactorHasAVectorWhateverTheDenominators() {
        assertThat(Run.of("[0, 2*5^7; 1/5^7, 0]", "eigen -p 5 -N 2 --exact --extensions --verify --format json")
                        .values("/verified|/fields/0/vectorPrecision"))
                .containsExactly("2", "true");
    }
}
