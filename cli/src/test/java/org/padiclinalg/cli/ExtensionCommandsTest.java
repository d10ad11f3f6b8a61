package org.padiclinalg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on matrices over Q_q. */
class ExtensionCommandsTest {
    private static final String FIELD = " -p 3 -N 6 --modulus a^2+1";
    private static final String MATRIX = "[a, 3, 0; 1, 2*a + 1, 9; 0, 3*a, 3]";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "charpoly",
                "det",
                "inverse",
                "kernel",
                "kernel --side left",
                "svd",
                "slopes",
                "slopes --semilinear --reverse",
                "eigen",
                "eigen --side left",
                "norm",
                "norm --reverse",
                "convert"
            })
    void everyResultIsVerifiedInEveryFormat(String command) {
        assertThat(Run.of(MATRIX, command + FIELD + " --verify").clean()).contains("Q_3[a]/(a^2 + 1)", "Verified");
        Run json = Run.of(MATRIX, command + FIELD + " --verify --format json");
        assertThat(json.values("/modulus/#|/verified")).containsExactly("1", "0", "true");
        assertThat(json.values("/precision")).hasSize(1);
        for (String format : List.of("gp", "sage", "magma", "oscar", "latex")) {
            assertThat(Run.of(MATRIX, command + FIELD + " --verify --format " + format)
                            .clean())
                    .contains("verified");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "schur",
                "newton",
                "project",
                "factor",
                "gze",
                "qr",
                "hessenberg",
                "kernel --modular",
                "det --exact",
                "eigen --extensions"
            })
    void theOthersSayThatTheyAreForThePrimeField(String command) {
        Run run = Run.of(MATRIX, command + FIELD);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("for matrices over Q_p");
    }

    @Test
    void aNormHasItsOwnPrecisionAndReadsBack() {
        Run norm = Run.of("[a/3 + 1]", "norm" + FIELD + " --format json");
        assertThat(norm.values("/precision|/matrix/0/0/#")).containsExactly("5", "10/9", "0");
        assertThat(Run.of(norm.out(), "det --format json").values("/determinant/.*"))
                .containsExactly("10/9", "0", "5");
        assertThat(Run.of("[1]", "norm -p 3 -N 2").err()).contains("--modulus");
    }

    @Test
    void aRightHandSideTakesTheFieldOfTheMatrix(@TempDir Path directory) throws IOException {
        Path rhs = Files.writeString(directory.resolve("b"), "[1, 9*a]");
        Run run = Run.of("[Mod(t, t^2 + 1), 0; 0, 9] + O(3^6)", "solve --verify --format json --rhs", rhs);
        assertThat(run.values("/solution/(matrix/#/0/#|precisions/#/0)|/verified"))
                .containsExactly("0", "728", "0", "1", "6", "4", "true");
    }

    /** The matrix is S^-1 B sigma(S), for S = [1 a; 0 1] and the Frobenius B of a curve with trace 1 over F_3. */
    @Test
    void aSemilinearFrobeniusNeedsItsNorm() {
        String twisted = "[-a, -4 - a; 1, 1 - a]";
        assertThat(Run.of(twisted, "weil --semilinear --verify --format json" + FIELD)
                        .values("/coefficients/#|/q|/verified"))
                .containsExactly("9", "5", "9", "true");
        assertThat(Run.of("[-a, 1; -4 - a, 1 - a]", "weil --semilinear --reverse --format json" + FIELD)
                        .values("/coefficients/#"))
                .containsExactly("9", "5");
        assertThat(Run.of(twisted, "slopes --semilinear --format json" + FIELD).values("/slopes/#/slope"))
                .containsExactly("0", "1");
        Run linear = Run.of(twisted, "weil" + FIELD);
        assertThat(linear.status()).isEqualTo(3);
        assertThat(linear.err()).contains("its norm");
    }
}
