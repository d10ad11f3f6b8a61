package org.padiclinalg.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.PadicMatrix;

/** Pastes in which something beside the numbers decides what they mean. The right values are written out by hand. */
class MisreadsTest {
    private static final ReadOptions FIVE = ReadOptions.defaults().withPrime(BigInteger.valueOf(5));

    /** Lists each entry as value@precision, with the least value that is not negative. */
    private static String entries(PadicMatrix matrix) {
        List<String> entries = new ArrayList<>();
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.columns(); j++) {
                entries.add(matrix.get(i, j).value() + "@" + matrix.get(i, j).precision());
            }
        }
        return matrix.rows() + "x" + matrix.columns() + " " + String.join(" ", entries);
    }

    static Stream<Arguments> rings() {
        String relative = "2x2 124/25@1 50@5 1@3 123@3";
        String absolute = "2x2 124@3 50@3 1@3 123@3";
        return Stream.of(
                arguments("matrix(Qp(5, 3), [[-1/25, 50], [1, -2]])", relative),
                arguments("matrix(QpCR(5, prec=3), [[-1/25, 50], [1, -2]])", relative),
                arguments(
                        "sage: p = 5; N = 3\nsage: K = Qp(p, N)\nsage: A = matrix(K, 2, 2, [-1/25, 50, 1, -2])",
                        relative),
                arguments("K := pAdicField(5, 3);\nA := Matrix(K, 2, 2, [-1/25, 50, 1, -2]);", relative),
                arguments("K := pAdicField(5, 3);\nA := MatrixAlgebra(K, 2)![-1/25, 50, 1, -2];", relative),
                arguments("K = padic_field(5, precision = 3)\nA = matrix(K, [-1//25 50; 1 -2])", relative),
                arguments("matrix(Zp(5, 3), [[-1, 50], [1, -2]])", "2x2 124@3 50@5 1@3 123@3"),
                arguments("matrix(Qp(5, 3), [[-1 + O(5^9), 50 + O(5^4)], [1, -2]])", "2x2 124@3 50@4 1@3 123@3"),
                arguments("matrix(Qp(5), [[1, 5]])", "1x2 1@20 5@21"),
                arguments("matrix(ZpCA(5, 3), [[-1, 50], [1, -2]])", absolute),
                arguments("matrix(ZpFM(5, 3), [[-1, 50], [1, -2]])", absolute),
                arguments("matrix(Zp(5, 3, type='capped-abs'), [[-1, 50], [1, -2]])", absolute),
                arguments("Matrix(pAdicRing(5, 3), 2, 2, [-1, 50, 1, -2])", absolute),
                arguments("R, _ = residue_ring(ZZ, 125)\nA = matrix(R, [-1 50; 1 -2])", absolute));
    }

    @ParameterizedTest
    @MethodSource("rings")
    void theRingCapsEachEntryAsItsSystemDoes(String text, String expected) {
        assertThat(entries(MatrixReader.parse(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 2  6 1 8 3",
                "[[6 1] [8 3]]",
                "[[6 1]\n[8 3]\n]",
                "\u239b6 1\u239e\n\u239d8 3\u23a0",
                "| 6 1 |\n| 8 3 |",
                "matrix {{6, 1}, {8, 3}}",
                "gap> m := [ [ 6, 1 ], [ 8, 3 ] ];;",
                "\\begin{pmatrix} 6 & 1 \\\\ 8 & 3 \\end{pmatrix}",
                "\\left(\\begin{array}{rr}\n6 & 1 \\\\\n8 & 3\n\\end{array}\\right)",
                "2 2 M\n1 1 6\n1 2 1\n2 1 8\n2 2 3\n0 0 0",
                "%%MatrixMarket matrix array unsigned-integer general\n2 2\n6\n8\n1\n3",
                "sage: A = matrix([[6, 1], [8, 3]])\nsage: A.det()\n10",
                "sage: A = matrix([[6, 1], [8, 3]])\nsage: A.eigenvalues()\n[1, 2]",
                "sage: A = matrix([[6, 1], [8, 3]])\nsage: A.transpose()",
                "A = [6, 1; 8, 3];\nd = matdet(A);",
                "A = matrix([[6, 1], [8, 3]])\nf = A.charpoly()",
                "? A = [6, 1; 8, 3];\n? matdet(A)\n%2 = 10",
                "> A := Matrix(2, 2, [6, 1, 8, 3]);\n> Trace(A);\n9"
            })
    void readsEverySpellingOfOneMatrix(String text) {
        assertThat(entries(MatrixReader.parse(text, FIVE.withPrecision(2)))).isEqualTo("2x2 6@2 1@2 8@2 3@2");
    }

    @Test
    void aPrintedProductWithAScalarIsTheMatrix() {
        List<String> warnings = new ArrayList<>();
        String text = "sage: A = matrix([[6, 1], [8, 3]])\nsage: A.inverse() * A.det()\n[3 -1]\n[-8 6]";
        assertThat(entries(MatrixReader.parse(text, FIVE.withPrecision(2).withWarnings(warnings::add))))
                .isEqualTo("2x2 3@2 24@2 17@2 6@2");
        assertThat(warnings).hasSize(1);
    }

    @Test
    void aLineMayBeWrappedAtAnyCharacter() {
        String line = "[1 + 2*5 + 3*5^2 + O(5^12), 4*5^10 + O(5^12); 1234567 + O(5^12), 2 + 5^11 + O(5^12)]";
        for (int width = 20; width < line.length(); width++) {
            String wrapped = String.join("\n", Splitter.fixedLength(width).split(line));
            assertThat(MatrixReader.parse(wrapped)).as(wrapped).isEqualTo(MatrixReader.parse(line));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[6, 1, 8]~",
                "(6, 1, 8)",
                "vector([6, 1, 8])",
                "vector(QQ, [6, 1, 8])",
                "Vector([6, 1, 8])",
                "(6 1 8)"
            })
    void readsVectors(String text) {
        assertThat(entries(MatrixReader.parse(text, FIVE.withPrecision(2).withVectors())))
                .endsWith(" 6@2 1@2 8@2");
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("sage: A = random_matrix(Qp(5, 4), 3)\nsage: A.det()\n2 + 5 + O(5^4)", "paste its output"),
                arguments("? A = matrix(3, 3, i, j, i + j);\n? matdet(A)\n%2 = 7", "line 1"),
                arguments("sage: K = ZpFM(5, 4, print_mode='digits')\nsage: A\n[12 3]\n[ 4 10]", "base p"),
                arguments("A = [6, 1; 8, 3];\nA = A^2;", "run as code"),
                arguments("A = matrix([[6, 1], [8, 3]])\nA.swap_rows(0, 1)", "may change the matrix"),
                arguments("sage: K = make_field()\nsage: A = matrix(K, [[6, 1], [8, 3]])", "line"),
                arguments("[a + 2*a*5 + O(5^2), 1 + O(5^2)]", "extension"),
                arguments("x^2 + 5*x + 1", "polynomial"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void namesTheTrueCause(String text, String cause) {
        assertThatThrownBy(() -> MatrixReader.parse(text, FIVE.withPrecision(2)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aPrefixGoesBeforeEveryVariable() throws IOException {
        StringBuilder text = new StringBuilder();
        new MatrixWriter(text, Format.SAGE, "my_").document(Samples.matrix(2, "1 2"), Optional.empty());
        assertThat(text).hasToString("my_K = Qp(7, 2)\nmy_M = matrix(my_K, 1, 2, [\n  my_K(1, 2), my_K(2, 2)])\n");
    }

    @Test
    void sageGetsLongNumbersAsStrings() {
        PadicMatrix matrix = Samples.matrix(6000, "-1");
        String text = MatrixWriter.toString(matrix, Format.SAGE);
        assertThat(text).contains("ZZ(\"" + BigInteger.valueOf(7).pow(6000).subtract(BigInteger.ONE) + "\")");
        assertThat(MatrixReader.parse(text)).isEqualTo(matrix);
    }

    @Test
    void theSearchForABetterMessageEndsAtACommandThatIsNotRun() {
        assertThatThrownBy(() -> MatrixReader.parse("f = u x^\nM = frobenius(C)"))
                .isInstanceOf(InputException.class);
    }
}
