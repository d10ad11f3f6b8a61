package org.padiclinalg.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;

class NotationsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "[1, -2, 3; 4, 5, 6]",
                "Mat([1, -2, 3; 4, 5, 6])",
                "{A = [1, -2, 3;\n 4, 5, 6];}",
                "[1 -2 3; 4 5 6]",
                "[1 -2 3\n 4 5 6]",
                "[1 -2\n    3]\n[4 5\n    6]",
                "[(1, -2, 3), (4, 5, 6)]",
                "((1, -2, 3), (4, 5, 6))",
                "{{1, -2, 3}, {4, 5, 6}}",
                "[[ 1 -2  3]\n [ 4  5  6]]",
                "[['1', '-2', '3'], ['4', '5', '6'],]",
                "array([[1, -2, 3],\n       [4, 5, 6]], dtype=object)",
                "(1 -2 3)\n(4 5 6)",
                "matrix(ZZ, 2, 3, [1, -2, 3, 4, 5, 6])",
                "> A := Matrix(Integers(), 2, 3, [1, -2, 3,\n> 4, 5, 6]);",
                "A := Matrix(2, 3, [K | 1, -2, 3, 4, 5, 6]); // from Magma",
                "QQ[1 -4//2 3; 4 5 6]",
                "A =\n\n  1  -2  3\n  4   5  6\n",
                "Result: [1 -2 3]\n[4 5 6]",
                "1 -2 3\n% next\n4 5 6",
                "1;-2;3\n;;\n4;5;6",
                "sep=;\na;b;c\n1;-2;3\n4;5;6",
                "\"1\",\"-2\",\"3\",\n\"4\",\"5\",\"6\",\n",
                ",1,-2,3\n,4,5,6",
                "Table 1 of the paper,,\n1,-2,3\n4,5,6",
                "2x3 matrix\n+1 -2 +3\n4 5 6",
                "| a | b | c |\n|---|---|---|\n| 1 | -2 | 3 |\n| 4 | 5 | 6 |",
                "```\n1 -2 3 # first\n/* between */ 4 5 6 \\\\ last\n```",
                "1 -2 3\n-3\n + 7 5 6",
                "In [3]: A\nOut[3]: \n[1 -2 3]\n[4 5 6]",
                "blocks = [1, 2];\nrank = 2;\nA = [1, -2, 3; 4, 5, 6];",
                "{\"matrix\": [[1, \"\\u22122\", \"6\\/2\"], [4, 5, 6]], \"note\": {\"p\": 2}}"
            })
    void readsLayouts(String text) {
        assertThat(MatrixReader.parse(text, Samples.FLAGS)).isEqualTo(Samples.matrix(3, "1 -2 3; 4 5 6"));
    }

    static Stream<Arguments> selfDescribing() {
        return Stream.of(
                arguments("[1 + O(7^2) -2 + O(7^2) 0 -3*7 + O(7^2)]", 2, "1 -2 0 -21"),
                arguments("[1 - 2*7 + O(7^2)]", 2, "-13"),
                arguments("1+2*7+O(7^2),3/7^2+O(49)", 2, "15 3/49"),
                arguments("1 + O(7) O(7)", 1, "1 0"),
                arguments("[3*7^(-2) + O(1/7)]", -1, "3/49"),
                arguments("[7^-1 + O(7^0)]", 0, "1/7"),
                arguments("[2*7^2 + 7 + 3 + O(7^3)]", 3, "108"),
                arguments("[12\\\n34 + O(7^5)]", 5, "1234"),
                arguments("[1 7; 7 2] + O(7^10)", 10, "1 7; 7 2"),
                arguments("[1, 2; 3, 4] * Mod(1, 7^4)", 4, "1 2; 3 4"),
                arguments("Mod([1, 2; 3, 4], 49)", 2, "1 2; 3 4"),
                arguments("Mat(3 + O(7^2))", 2, "3"),
                arguments("p = 7\n[1 + 2*p + O(p^2)]", 2, "15"),
                arguments("matrix(Zmod(7^3), 2, [1, 2, 3, 4])", 3, "1 2; 3 4"),
                arguments("K := pAdicField(7 : Precision := 5);\nA := Matrix(K, [[K!1, K!-2]]);", 5, "1 -2"),
                arguments("K = padic_field(7; precision = 4)\nA = K[1 2; 3 QQ(1, 2)]", 4, "1 2; 3 1/2"),
                arguments("K = Qp(7, 9, 'capped-rel', print_mode='terse')\nmatrix(K, [[K(3, absprec=2)]])", 2, "3"));
    }

    @ParameterizedTest
    @MethodSource("selfDescribing")
    void takesThePrimeAndThePrecisionFromTheText(String text, int precision, String rows) {
        PadicMatrix m = MatrixReader.parse(text);
        assertThat(m.truncate(m.precision())).isEqualTo(Samples.matrix(precision, rows));
    }

    static Stream<Arguments> symmetries() {
        return Stream.of(
                arguments("array integer symmetric\n2 2\n1\n2\n3", "1 2; 2 3"),
                arguments("array integer skew-symmetric\n3 3\n1\n2\n3", "0 -1 -2; 1 0 -3; 2 3 0"),
                arguments("coordinate integer symmetric\n2 2 2\n2 1 -4\n2 2 1", "0 -4; -4 1"),
                arguments("coordinate pattern general\n2 3 1\n1 3", "0 0 1; 0 0 0"));
    }

    @ParameterizedTest
    @MethodSource("symmetries")
    void readsMatrixMarket(String text, String rows) {
        assertThat(MatrixReader.parse("%%MatrixMarket matrix " + text, Samples.FLAGS))
                .isEqualTo(Samples.matrix(3, rows));
    }

    @Test
    void readsDigitsPastNine() {
        ReadOptions thirteen = ReadOptions.defaults().withPrime(BigInteger.valueOf(13));
        PadicMatrix expected = PadicMatrix.of(13, 2, new long[][] {{15, 12}});
        assertThat(MatrixReader.parse("[...12 ...0C]", thirteen)).isEqualTo(expected);
        assertThat(MatrixReader.parse("[...1|2 ...0|12]", thirteen)).isEqualTo(expected);
        assertThatThrownBy(() -> MatrixReader.parse("[...12 ...11]", thirteen)).hasMessageContaining("bars mode");
        assertThat(MatrixReader.parse("[...?.?3]", Samples.SEVEN)).isEqualTo(Samples.matrix(-1, "3/49"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 12, 35, 64, 997})
    void findsALargePrimeFromItsPower(int exponent) {
        BigInteger prime = BigInteger.TWO.pow(89).subtract(BigInteger.ONE);
        PadicMatrix matrix = MatrixReader.parse("Mod(5, " + prime.pow(exponent) + ")");
        assertThat(matrix).isEqualTo(PadicMatrix.of(prime, exponent, RationalMatrix.of(new long[][] {{5}})));
    }

    @Test
    void readsALongSeries() {
        Padic number = Padic.of(BigInteger.valueOf(7), 10_000, Rational.of(-5, 3 * 49));
        assertThat(MatrixReader.parse("[" + number + "]").get(0, 0)).isEqualTo(number);
    }
}
