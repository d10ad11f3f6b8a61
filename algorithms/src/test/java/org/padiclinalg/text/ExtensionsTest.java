package org.padiclinalg.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.UnramifiedMatrix;

/** Matrices over unramified extensions, as the systems print them and as people type them. */
class ExtensionsTest {
    private static final String SAGE = """
            [(2*a + 1) + (a + 1)*3 + O(3^4)                a*3^-1 + O(3^3)]
            [                             0           (a + 1)*3^2 + O(3^6)]
            """;
    private static final String OF_SAGE = "[5*a + 4 + O(3^4), 1/3*a + O(3^3); O(3^6), 9*a + 9 + O(3^6)]";
    private static final ReadOptions MODULUS = ReadOptions.defaults().withModulus("x^2 + 1");

    static Stream<Arguments> pastes() {
        String typed = "[a + O(3^2), 1 + O(3^2); 3 + O(3^3), 8*a + O(3^2)]";
        String plain = "[a + O(3^2), 1 + O(3^2); 3 + O(3^2), 8*a + O(3^2)]";
        return Stream.of(
                Arguments.of(
                        "[Mod((1 + O(3^2))*t + O(3^2), t^2 + 1) Mod(1 + O(3^2), t^2 + 1)]\n\n[3 + O(3^2) Mod((2 + 2*3 + O(3^2))*t, t^2 + 1)]",
                        plain),
                Arguments.of(
                        "[Mod(Mod(1, 9)*a, a^2 + 1), Mod(1, 9); Mod(3, 9), Mod(Mod(8, 9)*a, Mod(1, 9)*a^2 + Mod(1, 9))]",
                        plain),
                Arguments.of("Mod([a, 1; 3, a^3], a^2+1) + O(3^2)", plain),
                Arguments.of("p = 3\nT = w^2 + 1\nM = [Mod(w, T), 1; 3, Mod(-w, T)] + O(3^2)", plain),
                Arguments.of(
                        "sage: x = polygen(ZZ)\nsage: K.<b> = Qq(9, 2, modulus=x^2+1)\nsage: M = matrix(K, [[b, 1], [3, b^3]])",
                        typed),
                Arguments.of(
                        "R.<x> = ZZ[]\nf = x^2+1\nK.<b> = Zp(3, 2).ext(f)\nM = matrix(K, [[b, 1], [3, (b+1)^2/2*(-1)]])",
                        typed),
                Arguments.of(
                        "K = ZqCA(3^2, prec=2, names='z', modulus=x**2 + 1)\nM = matrix(K, 2, 2, [z, 1, 3, -z])",
                        plain),
                Arguments.of(
                        "> P<x> := PolynomialRing(Integers());\n> K<w> := ext<pAdicField(3, 2) | x^2+1>;\n> M;\n[w + O(3^2) 1 + O(3^2)]\n[3 + O(3^3) -K.1 + O(3^2)]",
                        typed),
                Arguments.of(
                        "sage: M\n" + SAGE
                                + "sage: M.parent()\nFull MatrixSpace of 2 by 2 dense matrices over 3-adic Unramified Extension Field in a defined by x^2 + 1",
                        OF_SAGE),
                Arguments.of(
                        "{\"matrix\": [[[0, 1], [\"1\", \"0\"]], [3, [0, \"-1\"]]], \"p\": 3, \"precision\": 2, \"modulus\": [1, \"0\"]}",
                        plain),
                Arguments.of(
                        "{\"p\": 3, \"modulus\": [1, 0], \"inverse\": {\"matrix\": [[[0, 1], 1], [3, \"8*a\"]], \"precision\": 2}}",
                        plain));
    }

    @ParameterizedTest
    @MethodSource("pastes")
    void aPasteThatDefinesItsFieldNeedsNoOption(String paste, String expected) {
        assertThat(MatrixReader.parseUnramified(paste, ReadOptions.defaults()))
                .hasToString(expected + " over Q_3[a]/(a^2 + 1)");
        assertThatThrownBy(() -> MatrixReader.parse(paste))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("over Q_p is wanted");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SAGE,
                "[4 + 5*b + O(3^4)   1/3*b + O(3^3)]\n[               0 9 + 9*b + O(3^6)]",
                "[4 + 5*b + O(3^4)      3^-1 * b + O(3^3)]\n[       0 3^2 * (1 + b) + O(3^6)]",
                "[(2*3^0 + 3^1 + O(3^4))*a + 3^0 + 3^1 + O(3^5)   (3^-1 + O(3^3))*a]\n[0   (3^2 + O(3^6))*a + 3^2 + O(3^6)]",
                "[5*$.1 + 4 + O(3^4) $.1*3^-1 + O(3^3)]\n[0 ($.1 + 1)*3^2 + O(3^6)]"
            })
    void theOthersNeedTheModulus(String paste) {
        assertThat(MatrixReader.parseUnramified(paste, MODULUS)).hasToString(OF_SAGE + " over Q_3[a]/(a^2 + 1)");
        assertThatThrownBy(() -> MatrixReader.parseUnramified(paste, ReadOptions.defaults()))
                .hasMessageContaining("withModulus");
    }

    @Test
    void wrappedLinesAreJoined() {
        String line =
                "[Mod((1 + 2*3 + 3^2 + O(3^11))*t + (2 + 3^10 + O(3^11)), t^2 + 1), Mod((3 + O(3^11))*t + O(3^11), t^2 + 1)]";
        UnramifiedMatrix whole = MatrixReader.parseUnramified(line, ReadOptions.defaults());
        for (int width = 20; width < 50; width++) {
            assertThat(MatrixReader.parseUnramified(
                            String.join("\n", Splitter.fixedLength(width).split(line)), ReadOptions.defaults()))
                    .isEqualTo(whole);
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void whatIsPrintedReadsBack(Format format) {
        ReadOptions quintic = ReadOptions.defaults().withModulus("t^11 - t^2 + 3");
        for (UnramifiedMatrix m : List.of(
                MatrixReader.parseUnramified(SAGE, MODULUS),
                MatrixReader.parseUnramified("matrix(0, 2) + O(3^4)", MODULUS),
                MatrixReader.parseUnramified("[a^10/4 - a + O(2^70), O(2^-1)]", quintic))) {
            ReadOptions options = format == Format.LATEX
                    ? ReadOptions.defaults().withModulus(m.field().modulus())
                    : ReadOptions.defaults();
            assertThat(MatrixReader.parseUnramified(MatrixWriter.toString(m, format), options)
                            .truncate(70))
                    .isEqualTo(m.truncate(70));
        }
    }

    @Test
    void anExactDifferenceReadsBackFromText() {
        UnramifiedMatrix m = MatrixReader.parseUnramified("[1 + O(3^2), -3 + a]", MODULUS);
        String text = MatrixWriter.toString(m, Format.TEXT);
        assertThat(text).contains("a - 3]");
        assertThat(MatrixReader.parseUnramified(text, ReadOptions.defaults())).isEqualTo(m);
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of("sage: K.<a> = Qq(9, 4)\nsage: M = matrix(K, [[a]])", "never guess"),
                Arguments.of("K, a = qadic_field(3, 2, precision = 4)\nM = K[1 2; 3 4]", "never guess"),
                Arguments.of("[Mod(a, a^2 + 1), Mod(a, a^2 + 4)] + O(3^2)", "one modulus"),
                Arguments.of("[Mod(a, a^2 - 1), 1 + O(3^2)]", "reducible modulo 3"),
                Arguments.of("[Mod(a, a^2 - 3), 1 + O(3^2)]", "ramified entries are not supported"),
                Arguments.of(
                        "sage: L.<pi> = Qp(3, 4).extension(x^2 - 3)\nsage: M\n[pi + O(pi^9) 1]",
                        "ramified entries are not supported"),
                Arguments.of("[Mod(a, 2*a^2 + 1), 1 + O(3^2)]", "monic"),
                Arguments.of("[Mod(a + b, a^2 + 1), 1 + O(3^2)]", "the generator is 'a'"),
                Arguments.of("[Mod(1/a, a^2 + 1), 1 + O(3^2)]", "divides by a polynomial"),
                Arguments.of("[Mod(a^99999, a^2 + 1), 1 + O(3^2)]", "reduce the entry"),
                Arguments.of("[Mod(3*a*(1 + O(3^2)), a^2 + 1), 1]", "part of a product"),
                Arguments.of("[Mod(a/3, a^2 + Mod(1, 9)), 1]", "modulus has a precision"),
                Arguments.of("[Mod(1 + O(3^2), a^2 + 1) Mod((1 + 3[+++]", "default(lines, 0)"),
                Arguments.of("K.<a> = Qq(9, 4, modulus=x^2+1)\nb = a.frobenius()\nM = matrix(K, [[b]])", "line 2"),
                Arguments.of("over Q_3[a]/(a^2 + 1)\na, a\n1 + O(3^2), 2", "put each row in brackets"),
                Arguments.of("{\"p\": 3, \"precision\": 2, \"matrix\": [[[0, 1]]]}", "never guess"),
                Arguments.of(
                        "{\"p\": 3, \"precision\": 2, \"modulus\": [1, 0], \"matrix\": [[[0, 1, 2]]]}",
                        "has 3 coefficients"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void nothingIsGuessed(String paste, String message) {
        assertThatThrownBy(() -> MatrixReader.parseUnramified(paste, ReadOptions.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anOptionMustAgreeWithThePaste() {
        assertThatThrownBy(() -> MatrixReader.parseUnramified("[Mod(a, a^2 + 4), 1 + O(3^2)]", MODULUS))
                .hasMessageContaining("not the one of");
        assertThatThrownBy(() -> MatrixReader.parseUnramified("K.<a> = Qq(27, 4)\nM = matrix(K, [[a]])", MODULUS))
                .hasMessageContaining("not the one of");
        assertThatThrownBy(() -> MODULUS.withModulus("x^2 + 1 + O(3^4)")).hasMessageContaining("exact");
    }

    @Test
    void aMatrixOverThePrimeFieldStaysSoBesideADefinition() {
        assertThat(MatrixReader.parse("sage: K.<a> = Qq(9, 4)\nsage: N\n[1 + O(3^4) 2 + O(3^4)]"))
                .hasToString("[1 2] + O(3^4)");
        assertThat(MatrixReader.parse(
                                "[Mod(q + 1, q^3), 2]", ReadOptions.defaults().withPrime(BigInteger.valueOf(5)))
                        .get(0, 0))
                .hasToString("1 + 5 + O(5^3)");
    }
}
