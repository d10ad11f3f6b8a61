package org.padiclinalg.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.PadicMatrix;

class OptionsTest {
    private final List<String> warnings = new ArrayList<>();

    @Test
    void keepsThePrecisionOfEachEntry() {
        String text = "[1 + O(7^5) 2 + O(7^4)]\n[3 + O(7^2) -1/7]";
        assertThat(MatrixReader.parse(text, ReadOptions.defaults().withWarnings(warnings::add)))
                .hasToString("[1 + O(7^5), 2 + O(7^4); 3 + O(7^2), -1/7]");
        assertThat(warnings).singleElement().asString().contains("the entry without O(...) for exact");
        assertThat(MatrixReader.parse(text, ReadOptions.defaults().withPrecision(3)))
                .hasToString("[1 + O(7^3), 2 + O(7^3); 3 + O(7^2), 2400/7 + O(7^3)]");
        assertThat(MatrixReader.parse(text, ReadOptions.defaults().withPrecision(2))
                        .hasOnePrecision())
                .isTrue();
        assertThatThrownBy(() -> MatrixReader.parse(text, ReadOptions.defaults().withPrecision(6)))
                .hasMessageContaining("cannot raise");
    }

    @ParameterizedTest
    @EnumSource
    void eachPrecisionSurvivesEveryFormat(Format format) {
        PadicMatrix m = MatrixReader.parse("[1 + O(7^5), 0, 1/49 + O(7^-1); O(7^9), 14 + O(7^2), 0]");
        assertThat(MatrixReader.parse(MatrixWriter.toString(m, format))).isEqualTo(m);
    }

    @Test
    void jsonHasAMatrixOfPrecisions() {
        String json = "{\"precisions\": [[3, null]], \"p\": 7, \"matrix\": [[-1, -1]]%s}";
        assertThat(MatrixReader.parse(json.formatted(", \"precision\": 3"))).hasToString("[342 + O(7^3), -1]");
        assertThatThrownBy(() -> MatrixReader.parse(json.formatted(", \"precision\": 4")))
                .hasMessageContaining("the least of");
        assertThatThrownBy(() -> MatrixReader.parse(json.formatted("").replace(", null", "")))
                .hasMessageContaining("the shape of the matrix");
        assertThatThrownBy(() -> MatrixReader.parse(json.formatted("").replace("[[3, null]]", "[3]")))
                .hasMessageContaining("a list of rows");
    }

    @Test
    void aMirroredEntryHasThePrecisionOfItsImage() {
        String text = "%%MatrixMarket matrix coordinate integer symmetric\n2 2 2\n1 1 1 + O(7^2)\n2 1 3 + O(7^4)\n";
        assertThat(MatrixReader.parse(text)).hasToString("[1 + O(7^2), 3 + O(7^4); 3 + O(7^4), 0]");
    }

    @Test
    void lowersThePrecisionButNeverRaisesIt() {
        assertThat(MatrixReader.parse("[50 + O(7^3)]", ReadOptions.defaults().withPrecision(2)))
                .isEqualTo(Samples.matrix(2, "1"));
        assertThatThrownBy(() -> MatrixReader.parse("[1 + O(7^2)]", Samples.FLAGS))
                .hasMessageContaining("cannot raise");
    }

    @Test
    void exactEntriesTakeAnyPrecision() {
        ReadOptions exact = Samples.SEVEN.withExact(true).withPrecision(9);
        assertThat(MatrixReader.parse("{\"p\": 7, \"precision\": 1, \"matrix\": [[\"-1/3\"]]}", exact))
                .isEqualTo(Samples.matrix(9, "-1/3"));
        for (String inexact : List.of("[1 + O(7^20)]", "Mod(1, 7)", "[...01]")) {
            assertThatThrownBy(() -> MatrixReader.parse(inexact, exact))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("exact entries");
        }
    }

    @Test
    void asksForWhatIsMissing() {
        assertThatThrownBy(() -> MatrixReader.parse("1 2"))
                .hasMessageEndingWith("ReadOptions.withPrime and ReadOptions.withPrecision");
        assertThatThrownBy(() -> MatrixReader.parse("1 2", Samples.SEVEN))
                .hasMessageEndingWith("with ReadOptions.withPrecision");
        assertThatThrownBy(() -> MatrixReader.parse("[1 + O(p^2)]")).hasMessageEndingWith("with ReadOptions.withPrime");
        assertThatThrownBy(() -> MatrixReader.parse("[...012]")).hasMessageEndingWith("with ReadOptions.withPrime");
    }

    @Test
    void refusesBadFlags() {
        assertThatThrownBy(() -> ReadOptions.defaults().withPrime(BigInteger.valueOf(49)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not prime");
        assertThatThrownBy(() -> ReadOptions.defaults()
                        .withPrime(BigInteger.TWO.pow(9689).subtract(BigInteger.ONE)))
                .hasMessageContaining("limit");
        for (int precision : new int[] {2_000_000_000, Integer.MAX_VALUE, Integer.MIN_VALUE, 200_000}) {
            assertThatThrownBy(() -> MatrixReader.parse("1", Samples.SEVEN.withPrecision(precision)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("limit");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[1 + 2*pi + O(pi^3)]",
                "0,1\n5,6\n7,8",
                "a,b\n5,\n7,",
                "2 2\n5 6\n7 8",
                "5 6\n7 8\nsum of 12",
                "sage: A = matrix([[1, 2], [3, 4]])\nsage: A.transpose()\n[1 3]\n[2 4]"
            })
    void warnsWhereAnotherReadingIsConceivable(String text) {
        MatrixReader.parse(text, Samples.FLAGS.withWarnings(warnings::add));
        assertThat(warnings).hasSize(1);
    }
}
