package org.padiclinalg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.text.MatrixReader;

/** The ring Z/p^N, and input with a precision for each entry. */
class LinearSystemsTest {
    private static final String JAGGED = "[2 + O(5^1), O(5^3); 0, 5 + O(5^9)]";

    @Test
    void inputOverTheRingIsToldOfTheFlag(@TempDir Path directory) throws IOException {
        String ring = "[5, 0; 10, 1] * Mod(1, 25)";
        assertThat(Run.of(ring, "kernel").clean()).contains("It is zero", "--modular");
        assertThat(Run.of("[5, 0; 10, 1] + O(5^2)", "kernel").clean()).doesNotContain("--modular");
        assertThat(Run.of("[1, 0; 0, 0] * Mod(1, 25)", "kernel").clean()).doesNotContain("--modular");
        assertThat(Run.of(ring, "kernel --modular --verify --format json").values("/basis/.*|/verified"))
                .containsExactly("5", "0", "true");

        Path rhs = Files.writeString(directory.resolve("b"), "[1; 0]");
        assertThat(Run.of(ring, "solve --rhs", rhs).clean()).contains("--modular");
        Run none = Run.of(ring, "solve --modular --rhs", rhs);
        assertThat(none.status()).isEqualTo(3);
        assertThat(none.err()).contains("no solution modulo 5^2");
    }

    @Test
    void jsonHasThePrecisionOfEachEntry() {
        assertThat(Run.of(JAGGED, "convert --format json").clean())
                .isEqualTo(
                        "{\"p\":\"5\",\"precision\":1,\"matrix\":[[\"2\",\"0\"],[\"0\",\"5\"]],\"precisions\":[[1,3],[null,9]]}\n");
        String inverse = Run.of(JAGGED, "inverse --format json").clean();
        assertThat(MatrixReader.parse(inverse).get(1, 1).precision()).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"schur", "svd", "qr", "hessenberg", "kernel", "gze", "newton"})
    void aDecompositionSaysThatItHasTheLeastPrecision(String command) {
        assertThat(Run.of(JAGGED, command + " --verify").clean().replace('\n', ' '))
                .contains("least precision");
    }

    @ParameterizedTest
    @ValueSource(strings = {"slopes", "eigen", "factor", "charpoly", "det", "inverse", "project", "convert"})
    void everyValuePassesItsCheck(String command) {
        assertThat(Run.of(JAGGED, command + " --verify").clean()).contains("Verified");
    }

    @Test
    void weilTakesItsFieldFromTheInputOrAFlag() {
        String json = "{\"p\": 5, \"precision\": 4, \"q\": \"25\", \"matrix\": [[0, -25], [1, 7]]}";
        assertThat(Run.of(json, "weil --verify --format json").values("/(coefficients.*|pointCounts.*|verified)"))
                .containsExactly("25", "-7", "19", "true");
        assertThat(Run.of(json, "weil --q 5").status()).isEqualTo(3);
        assertThat(Run.of(json, "weil --q 5 --weight 2 --known-factor 25,-7").clean())
                .contains("x^2 - 7*x + 25");
        assertThat(Run.of(json, "weil --known-factor x-5").status()).isEqualTo(2);
    }

    /** PARI's matrix for y^2 = 3x^4 + x + 2 over F_7, whose points at infinity are conjugate. */
    @Test
    void weilTakesOutTheEigenvalueOfThePointsAtInfinity() {
        String frobenius = "[70, 42, 153; 0, 336, 0; 63, 315, 275] + O(7^3)";
        assertThat(Run.of(frobenius, "weil --verify --format json")
                        .values("/(coefficients.*|pointCounts.*|removed|verified)"))
                .containsExactly("7", "-2", "6", "-7", "true");
        assertThat(Run.of(frobenius, "weil").clean()).contains("det(x - M) = (x + 7) * (x^2 - 2*x + 7)");
    }

    /** Over Q_9, the norm of the last entry, 3a, is 9. */
    @Test
    void weilTakesThatEigenvalueOutOfANorm() {
        assertThat(Run.of(
                                "[0, -3, a; 1, 1, 0; 0, 0, 3*a] + O(3^6)",
                                "weil --semilinear --verify --modulus a^2+1 --format json")
                        .values("/(coefficients.*|removed|verified)"))
                .containsExactly("9", "5", "9", "true");
    }
}
