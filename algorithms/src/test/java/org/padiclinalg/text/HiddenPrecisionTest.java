package org.padiclinalg.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.UnramifiedMatrix;

/** Inexact numbers that a system prints without O(...), or leaves out. */
class HiddenPrecisionTest {
    private static final String ROWS = "[75 0]\n[2 + O(5^2) 3 + O(5^9)]";

    private final List<String> warnings = new ArrayList<>();
    private final ReadOptions options = ReadOptions.defaults().withWarnings(warnings::add);

    /** Lists the precision of each entry, with a star for an exact one. */
    private static String precisions(PadicMatrix m) {
        return IntStream.range(0, m.rows() * m.columns())
                .map(e -> m.precision(e / m.columns(), e % m.columns()))
                .mapToObj(digits -> digits == PadicMatrix.EXACT ? "*" : String.valueOf(digits))
                .collect(joining(" "));
    }

    static Stream<Arguments> matrices() {
        return Stream.of(
                arguments("> Z := pAdicRing(5, 4);\n> A;\n" + ROWS, "4 4 2 9"),
                arguments("Z := pAdicRing(5 : Precision := 4);\nA =\n" + ROWS, "4 4 2 9"),
                arguments("> A := RandomMatrix(pAdicRing(5, 4), 2, 2);\n> A;\n" + ROWS, "4 4 2 9"),
                arguments(ROWS + "\nFull Matrix Algebra of degree 2 over 5-adic ring mod 5^4", "4 4 2 9"),
                arguments(
                        "> Y := pAdicRing(5, 6);\n> Z := pAdicRing(5, 3);\n> X := pAdicRing(2, 1);\n" + ROWS,
                        "3 3 2 9"),
                arguments("> F := pAdicField(5, 4);\n> A;\n" + ROWS, "6 * 2 9"),
                arguments("> F := pAdicField(5, 4);\n> Z := RingOfIntegers(F);\n> A;\n" + ROWS, "4 4 2 9"),
                arguments("> Z := Integers(pAdicField(5, 4));\n> A;\n" + ROWS, "4 4 2 9"),
                arguments("F := pAdicField(5, 4);\nA := Matrix(IntegerRing(F), 1, 2, [75, 0]);", "4 4"),
                arguments("julia> F = padic_field(5, precision = 4);\njulia> A\n" + ROWS, "6 4 2 9"),
                arguments("sage: A\n" + ROWS, "* * 2 9"),
                arguments("%4 =\n" + ROWS, "* * 2 9"),
                arguments("[75, 0; 2 + O(5^2), 3 + O(5^9)]", "* * 2 9"),
                arguments("Z := pAdicRing(5, 4);\nA := Matrix(2, 2, [75, 0, 2 + O(5^2), 3 + O(5^9)]);", "* * 2 9"));
    }

    @ParameterizedTest
    @MethodSource("matrices")
    void aRingCapsThePrintedEntriesThatHaveNoPrecision(String paste, String expected) {
        assertThat(precisions(MatrixReader.parse(paste, options))).isEqualTo(expected);
        assertThat(warnings).isEmpty();
    }

    static Stream<Arguments> extensions() {
        String field = "julia> F, w = qadic_field(5, 2, precision = 4);\njulia> A\n";
        return Stream.of(
                arguments(field + "[w   0]\n[5^1 + O(5^6)   1]", "4 4 6 4"),
                arguments(field + "[w   0]\n[0   w]", "4 4 4 4"),
                arguments(
                        "julia> n = 3\njulia> F, w = qadic_field(5, 2, precision = n);\n[w   5^1 + O(5^6)   0]",
                        "3 6 3"),
                arguments(
                        "> F<w> := ext<pAdicField(5, 4) | 2>;\n> Z := Integers(F);\n> A;\n[25*w 0 w + O(5^2)]",
                        "4 4 2"),
                arguments("> F<w> := ext<pAdicRing(5, 4) | 2>;\n> A;\n[25*w 0 w + O(5^2)]", "4 4 2"));
    }

    @ParameterizedTest
    @MethodSource("extensions")
    void soDoesAnExtension(String paste, String expected) {
        UnramifiedMatrix m = MatrixReader.parseUnramified(paste, options.withModulus("x^2 + 2"));
        assertThat(precisions(m.coefficients().get(0))).isEqualTo(expected);
        assertThat(warnings).isEmpty();
    }

    static Stream<Arguments> polynomials() {
        return Stream.of(
                arguments("Mod(2, 625)*y^3 + Mod(5, 625)*y", "4 4 4 4"),
                arguments("y^3 + Mod(5, 25)*y^2 + 10", "* 2 2 *"),
                arguments("julia> F = padic_field(5, precision = 3);\njulia> g\ny^3 + 2*5^1 + O(5^4)", "4 3 3 3"),
                arguments("> P<y> := PolynomialRing(pAdicRing(5, 3));\n> g;\ny^2 + 10 + O(5^2)", "2 3 3"),
                arguments("sage: g\ny^3 + 2*5 + O(5^4)", "4 * * *"),
                arguments("y^2 + O(5^3)*y + 10 + O(5^4)", "4 3 *"),
                arguments("Polrev([10 + O(5^4), 0, 1])", "4 * *"));
    }

    @ParameterizedTest
    @MethodSource("polynomials")
    void aTermThatIsLeftOutHasThePrecisionOfItsRing(String paste, String expected) {
        assertThat(precisions(MatrixReader.parsePolynomial(paste, options))).isEqualTo(expected);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "> A;\n", "> Z := pAdicRing(3, 4);\n", "julia> F = padic_field(5);\njulia> A\n"})
    void withNoRingTheyAreExactByAssumption(String before) {
        assertThat(precisions(MatrixReader.parse(before + ROWS, options))).isEqualTo("* * 2 9");
        assertThat(warnings).singleElement().asString().contains("the 2 entries without O(...) for exact");
    }

    @Test
    void soAreTheTermsThatAreLeftOut() {
        assertThat(precisions(MatrixReader.parsePolynomial("y^2 + 2*5^1 + O(5^4)", options)))
                .isEqualTo("4 * *");
        assertThat(warnings).singleElement().asString().contains("left out");
    }

    @Test
    void aGivenPrecisionCutsThemAndProvesNothing() {
        assertThat(precisions(MatrixReader.parse(ROWS, options.withPrecision(3))))
                .isEqualTo("3 3 2 3");
        assertThat(warnings).singleElement().asString().contains("the 2 entries without O(...) for exact");
    }

    @ParameterizedTest
    @ValueSource(strings = {"> A;\n", "julia> A\n"})
    void whatAnotherSystemPrintsIsNotOursBecauseItLooksSo(String prompt) {
        String rows = MatrixWriter.toString(MatrixReader.parse("[0, O(5^3); O(5^3), O(5^4)]"), Format.TEXT);
        assertThat(precisions(MatrixReader.parse(prompt + rows, options))).isEqualTo("* 3 3 4");
        assertThat(warnings).singleElement().asString().contains("the entry without O(...) for exact");
    }

    @ParameterizedTest
    @EnumSource
    void aNameIsNoRing(Format format) throws IOException {
        PadicMatrix m = MatrixReader.parse("[1 + O(5^3), 0; 0, 25]");
        StringBuilder text = new StringBuilder();
        new MatrixWriter(text, format, "my_").document(m, Optional.of("pAdicRing(5, 1)"));
        assertThat(MatrixReader.parse(text.toString(), options).precision(0, 1)).isEqualTo(PadicMatrix.EXACT);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void ourOwnExactZerosStayExactInSilence(Format format) {
        String literal = "[7/5 + O(5^3), 0; 0, 25 + O(5^6)]";
        PadicMatrix m = MatrixReader.parse(literal);
        assertThat(MatrixReader.parse(MatrixWriter.toString(m, format), options))
                .isEqualTo(m);
        ReadOptions field = options.withModulus("x^2 + 2");
        UnramifiedMatrix n = MatrixReader.parseUnramified(literal.replace("25", "a"), field);
        assertThat(MatrixReader.parseUnramified(MatrixWriter.toString(n, format), field))
                .isEqualTo(n);
        assertThat(warnings).isEmpty();
    }
}
