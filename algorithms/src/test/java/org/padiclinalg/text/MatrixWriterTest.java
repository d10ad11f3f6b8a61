package org.padiclinalg.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.padiclinalg.number.Padic;

class MatrixWriterTest {
    private final StringBuilder text = new StringBuilder();

    @Test
    void alignsColumnsAndShowsBlocks() throws IOException {
        new MatrixWriter(text, Format.TEXT).assign("T", Samples.matrix(3, "1 14 2/7; 0 49 5; 0 7 100"), List.of(1, 2));
        assertThat(text).hasToString("""
                T =
                [1 + O(7^3) | 2*7 + O(7^3)   2*7^-1 + O(7^3)]
                [-----------+-------------------------------]
                [    O(7^3) | 7^2 + O(7^3)        5 + O(7^3)]
                [    O(7^3) |   7 + O(7^3)      100 + O(7^3)]
                """);
    }

    static Stream<Arguments> documents() {
        return Stream.of(
                arguments(Format.JSON, "{\"p\":\"7\",\"precision\":2,\"matrix\":[[\"3/7\",\"0\"]]}\n"),
                arguments(Format.GP, "M = Mat([3/7 + O(7^2), O(7^2)]);\n"),
                arguments(Format.SAGE, "K = Qp(7, 3)\nM = matrix(K, 1, 2, [\n  K(3/7, 2), K(0, 2)])\n"),
                arguments(
                        Format.MAGMA,
                        "K := pAdicField(7, 3);\nM := Matrix(K, 1, 2, [\n  3/7 + O((K!7)^2), O((K!7)^2)]);\n"),
                arguments(
                        Format.OSCAR,
                        "K = padic_field(7, precision = 3, cached = false);\nM = matrix(K, 1, 2, [\n  QQ(3)//7 + O(K, ZZ(7)^2), O(K, ZZ(7)^2)]);\n"));
    }

    @ParameterizedTest
    @MethodSource("documents")
    void theFieldHoldsEveryDigit(Format format, String expected) {
        assertThat(MatrixWriter.toString(Samples.matrix(2, "3/7 0"), format)).isEqualTo(expected);
    }

    @Test
    void printsMonicPolynomials() {
        List<Padic> coefficients = List.of(Padic.of(7, 2, 8), Padic.of(7, 1, 0));
        assertThat(new MatrixWriter(text, Format.TEXT).monicPolynomial(coefficients))
                .isEqualTo("x^2 + (O(7))*x + (1 + 7 + O(7^2))");
        assertThat(new MatrixWriter(text, Format.GP).monicPolynomial(coefficients))
                .isEqualTo("Polrev([8 + O(7^2), O(7^1), 1])");
        assertThat(new MatrixWriter(text, Format.MAGMA).monicPolynomial(List.of()))
                .isEqualTo("Polynomial(K, [K!1])");
    }

    @Test
    void textCannotBecomeCode() throws IOException {
        assertThat(new MatrixWriter(text, Format.OSCAR).quote("$(exit())\"\u001b"))
                .isEqualTo("\"\\$(exit())\\\" \"");
        new MatrixWriter(text, Format.GP).comment("a\nquit\\");
        assertThat(text).hasToString("\\\\ a quit/\n");
    }
}
