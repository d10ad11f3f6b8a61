package org.padiclinalg.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Sage's dictionaries, LinBox's files, and NTL's matrices over an extension. */
class SparseAndSizedTest {
    private static final ReadOptions CUBIC = Samples.FLAGS.withModulus("x^3 + 2");

    static Stream<Arguments> spellings() {
        return Stream.of(
                arguments("matrix({(1, 0): 4, (0, 2): -1/7})", "0 0 -1/7; 4 0 0"),
                arguments(
                        "sage: A = matrix(QQ, {\n....: (1,0):4,  # (8, 8): 1\n....: (0,1):0,\n....: }, sparse=True)",
                        "0 0; 4 0"),
                arguments("matrix(ZZ, 3, 1, {(1, 0): 4})", "0; 4; 0"),
                arguments("matrix(2, {(0, 0): 4})", "4 0; 0 0"),
                arguments("MatrixSpace(QQ, 1, 2)({})", "0 0"),
                arguments("1 3\n5 -6 1/2\n", "5 -6 1/2"),
                arguments("2 2\n5 -6 7 8", "5 -6; 7 8"),
                arguments("2  2\n\n5\n-6\n7\n8\n", "5 -6; 7 8"),
                arguments("3 2 S\n2 1 -6 0 5\n0\n1 1 8\n", "5 -6; 0 0; 0 8"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void readsWithoutWarnings(String text, String rows) {
        List<String> warnings = new ArrayList<>();
        assertThat(MatrixReader.parse(text, Samples.FLAGS.withWarnings(warnings::add)))
                .isEqualTo(Samples.matrix(3, rows));
        assertThat(warnings).isEmpty();
    }

    @Test
    void eachEntryOfADictionaryKeepsItsPrecision() {
        assertThat(MatrixReader.parse("matrix(Qp(7, 3), {(1, 1): 2 + O(7^2), (0, 1): 7})"))
                .hasToString("[0, 7 + O(7^4); 0, 2 + O(7^2)]");
        assertThat(MatrixReader.parseUnramified("matrix({(0, 1): b^2, (0, 0): b})", CUBIC))
                .isEqualTo(MatrixReader.parseUnramified("[a, a^2]", CUBIC));
    }

    @Test
    void sizesThatMayBeAShortRowDrawAWarning() {
        List<String> warnings = new ArrayList<>();
        assertThat(MatrixReader.parse("2 3\n4 5 6\n7 8 9", Samples.FLAGS.withWarnings(warnings::add)))
                .isEqualTo(Samples.matrix(3, "4 5 6; 7 8 9"));
        assertThat(warnings).singleElement().asString().contains("sizes");
    }

    @Test
    void anEntryOfNtlListsItsCoefficients() {
        assertThat(MatrixReader.parseUnramified("[[[0 0 4] [9]]\n[[] [1 -2]]\n]", CUBIC))
                .isEqualTo(MatrixReader.parseUnramified("[4*a^2, 9; 0, 1 - 2*a]", CUBIC));
        assertThat(MatrixReader.parseUnramified("[[[0 1]] [[]]]", CUBIC))
                .isEqualTo(MatrixReader.parseUnramified("[a; 0]", CUBIC));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("matrix(2, 2, {(0, 2): 1})", "line 1, column 15: the index (0, 2) lies outside"),
                arguments("matrix({(0, 0): 1, (0, 0): 2})", "given twice"),
                arguments("matrix({(0, 0): 1, (-1, 0): 2})", "an index from 0 up"),
                arguments("matrix({(999999, 999999): 1})", "limit"),
                arguments("3 3\n1 2 3\n4 5 6", "fewer entries"),
                arguments("1 3\n1 2 3\n4 5 6", "more entries"),
                arguments("2 3\n1 2 3\n4 5 6 7", "line 3, column 7"),
                arguments("1 2 S\n1 2 5", "counts from 0"),
                arguments("1 2 S\n2 1 5 1 6", "given twice"),
                arguments("[[[1 2] [3]]]", "withModulus"),
                arguments("[[[1, 2], [3, 4]]]", "more than two deep"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void namesTheCause(String text, String cause) {
        assertThatThrownBy(() -> MatrixReader.parse(text, Samples.FLAGS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
