package org.padiclinalg.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ring of the entries is read where a paste gives it, and is never made up where it does not. */
class RingsInPastesTest {
    private static final String SERIES = "[1 + u + O(u^4)   u^2 + O(u^4)]";

    private final List<String> warnings = new ArrayList<>();
    private final ReadOptions five =
            ReadOptions.defaults().withPrime(BigInteger.valueOf(5)).withWarnings(warnings::add);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "L.<w> = Qp(5, 2).extension(h)",
                "L.<w> = Qq(25, 2, modulus=h)",
                "h = conway_polynomial(5, 2)\nL.<w> = Zp(5, 2).ext(h)",
                "h = x^2 + 3\nL.<w> = Qp(5, 2).extension(h^2 + 1)",
                "n := 2;\nL<w> := UnramifiedExtension(pAdicField(5, 2), n);",
                "L<w> := ext<pAdicField(5, 2) | n>;",
                "n := 1;\nL<w> := ext<pAdicField(5, 2) | n + 1>;",
                "F = padic_field(5, precision = 2)\nL, w = unramified_extension(F, 2)",
                "F = padic_field(5, precision = 9)\nn = 2\nL, w = unramified_extension(F, n, \"w\"; precision = 2)",
                "L, w = unramified_extension(padic_field(5, precision = 2), 2)"
            })
    void aNameOrADegreeIsNoModulus(String definition) {
        String paste = definition + "\nA = matrix(L, 1, 2, [w, w^2])";
        assertThatThrownBy(() -> MatrixReader.parseUnramified(paste, five)).hasMessageContaining("never guess");
        assertThat(MatrixReader.parseUnramified(paste, five.withModulus("x^2 + 2")))
                .isEqualTo(MatrixReader.parseUnramified("[a, -2] + O(5^2)", five.withModulus("x^2 + 2")));
    }

    @Test
    void aNamedDegreeMustBeThatOfTheModulus() {
        String paste = "n := 3;\nL<w> := ext<pAdicField(5, 2) | n>;\nA := Matrix(L, 1, 1, [w]);";
        assertThatThrownBy(() -> MatrixReader.parseUnramified(paste, five.withModulus("x^2 + 2")))
                .hasMessageContaining("not the one of");
    }

    @Test
    void anOptionThatIsANameDoesNotMakeTheGeneratorZero() {
        assertThatThrownBy(() -> MatrixReader.parseUnramified("[w, 1] + O(5^2)", five.withModulus("h")))
                .hasMessageContaining("bare name");
        assertThat(MatrixReader.parseUnramified("[3, 1] + O(5^2)", five.withModulus("x"))
                        .field()
                        .degree())
                .isOne();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Unramified extension defined by the polynomial x^3 + (3 + O(5^2))*x - 2 + O(5^2) over pAdicField(5, 2)\n%s",
                "> L;\nUnramified extension defined by the polynomial (1 + O(5^2))*x^3 + O(5^2)*x^2 +\n    (3 + O(5^2))*x - 2 + O(5^2)\n over 5-adic ring\n> A;\n%s",
                "%s\n> Parent(A);\nFull Matrix Algebra of degree 2 over Unramified\nextension defined by the polynomial $.1^3 + 3*$.1 - 2 +\nO(5^2) over 5-adic field mod 5^2"
            })
    void magmasPrintedModulusCapsTheEntriesAtItsOwnDigits(String paste) {
        assertThat(MatrixReader.parseUnramified(
                        paste.formatted("[L.1 + O(5^7) 5*L.1^2 + O(5^7)]"), ReadOptions.defaults()))
                .isEqualTo(MatrixReader.parseUnramified(
                        "[a + O(5^2), 5*a^2 + O(5^3)]", five.withModulus("x^3 + 3*x - 2")));
    }

    @Test
    void aPrintedTowerIsRefused() {
        String paste = "Unramified extension defined by the polynomial x^3 + x + 1 over Unramified extension\n"
                + "defined by the polynomial x^2 + 2 over 5-adic field mod 5^2\n[$.1 + O(5^2)]";
        assertThatThrownBy(() -> MatrixReader.parseUnramified(paste, five))
                .hasMessageContaining("extension of an extension");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sage: S.<u> = GF(5)[[]]\nsage: A\n" + SERIES,
                "S.<u> = GF(5)[[]]\n" + SERIES,
                "sage: S = GF(5)[[ 'u' ]]\nsage: A\n" + SERIES,
                "sage: S = LaurentSeriesRing(GF(25), 'u')\nsage: A = matrix(S, [[1 + u + O(u^4)]])",
                "sage: A\n" + SERIES + "\nsage: A.base_ring()\nPower Series Ring in u over Finite Field of size 5",
                "> S<u> := PowerSeriesRing(GF(5), 4);\n> A;\n" + SERIES,
                "S<u> := PowerSeriesRing(Rationals());\nA := Matrix(S, 1, 1, [1 + u]);",
                "julia> S, u = laurent_series_field(GF(5), 4, :u);\njulia> A\n" + SERIES,
                "# over F_5((u))\n" + SERIES,
                "[Mod(1, 5) + Mod(2, 5)*u + O(u^4), 1]",
                "[1 + u + O(u^4), 1] * Mod(1, 5)"
            })
    void aSeriesIsNoPadicNumber(String paste) {
        assertThatThrownBy(() -> MatrixReader.parse(paste, five))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("series")
                .hasMessageContaining("not supported");
    }

    @Test
    void aRingOfSeriesLeavesPadicEntriesAlone() {
        assertThat(MatrixReader.parse("sage: S.<u> = PowerSeriesRing(Zp(5))\nsage: A\n[6 + O(5^2) O(5^2)]", five))
                .hasToString("[6 0] + O(5^2)");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aNameInBigOIsThePrimeOnlyByAssumption() throws IOException {
        assertThatThrownBy(() -> MatrixReader.parse(SERIES))
                .hasMessageContainingAll("power series", "modulus", "withPrime");
        MatrixReader.Item item = Samples.open(SERIES, five).next().orElseThrow();
        assertThat(item.matrix()).hasToString("[6 25] + O(5^4)");
        assertThat(item.warnings())
                .isEqualTo(warnings)
                .singleElement()
                .asString()
                .contains("'u'", "power series");
    }

    @Test
    void aListThatEndsInOneMayHaveItsLeadingCoefficient() {
        MatrixReader.parseUnramified("[1] + O(5^2)", five.withModulus("2,0"));
        MatrixReader.parseUnramified("[1] + O(5^2)", five.withModulus("x^2 + x + 1"));
        assertThat(warnings).isEmpty();
        assertThat(MatrixReader.parseUnramified("[1] + O(5^2)", five.withModulus("2,0,1"))
                        .field()
                        .degree())
                .isEqualTo(3);
        assertThat(warnings).singleElement().asString().contains("a^3 + a^2 + 2", "leading 1");
        assertThatThrownBy(() -> MatrixReader.parseUnramified("[1] + O(5^2)", five.withModulus("3,0,1")))
                .hasMessageContainingAll("reducible", "leading 1");
    }

    @Test
    @Timeout(20)
    void aHugeFieldIsRefusedBeforeItsModulusIsTested() {
        ReadOptions huge = ReadOptions.defaults()
                .withPrime(BigInteger.TWO.pow(607).subtract(BigInteger.ONE))
                .withPrecision(1);
        assertThatThrownBy(() -> MatrixReader.parseUnramified("[1]", huge.withModulus("x^900 + x + 5")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("degree 900", "607 bits", "degree 215");
    }
}
