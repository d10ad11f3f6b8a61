package org.padiclinalg.roots;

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
import org.padiclinalg.arithmetic.BadInputException;

class SystemGrammarTest {
    private static final BigInteger SEVEN = BigInteger.valueOf(7);

    private static Stream<String> points(PolynomialSystem system) {
        return system.roots(SEVEN, 3).solutions().stream()
                .map(root -> root.coordinates().stream()
                        .map(c -> c.value().toString())
                        .toList()
                        .toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ideal([u^2 - 3*u + 2, v - 7*u])",
                "J = Ideal(u^2 - 3*u + 2,\n  v - 7*u);",
                "p = 7\nu^2 - 3*u + 2\nv = p*u",
                "p := 7; [u^2 - 3*u + 2, v - p*u]",
                "sage: S.<u, v> = QQ[]\nsage: g = u - 1\nsage: h = g*(g - 1)\nsage: J = S.ideal([h, v - 7*u])",
                "F := pAdicField(7, 5);\nS<u, v> := PolynomialRing(F, 2);\nJ := ideal<S | u^2 - 3*u + 2,\n v - 7*u>;",
                "S, (u, v) = QQ[:u, :v]\n\nideal(S, [u^2 - 3*u + 2, v - 7*u])",
                "S, (u, v) = polynomial_ring(ZZ, [\"u\", \"v\"])\nu^2 - 3*u + 2, v - 7*u"
            })
    void readsASystemAsItIsTyped(String text) {
        PolynomialSystem system = PolynomialSystem.parse(text);
        assertThat(system.variables()).containsExactly("u", "v");
        assertThat(points(system)).containsExactlyInAnyOrder("[1, 7]", "[2, 14]");
    }

    @Test
    void theRingOrdersTheUnknowns() {
        assertThat(points(PolynomialSystem.parse("S.<v, u> = PolynomialRing(QQ)\nideal(u - 1, v - 2)")))
                .containsExactly("[2, 1]");
    }

    @Test
    void onlyAPrimeAboveTheEquationsIsThePrime() {
        assertThat(PolynomialSystem.parse("p = 7\nu - 1").prime()).contains(SEVEN);
        assertThat(PolynomialSystem.parse("S.<u> = Qp(7, 4)[]\nu - 1").prime()).contains(SEVEN);
        for (String text :
                new String[] {"p = 6\nu - 1", "p = 7, u - 1", "u - 1\np = 7", "S.<p, u> = QQ[]\np = 7\nu - 1"}) {
            assertThat(PolynomialSystem.parse(text).prime()).as(text).isEmpty();
            assertThat(PolynomialSystem.parse(text).variables()).as(text).containsExactly("p", "u");
        }
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("S.<u> = GF(7)[]\nideal(u - 1)", "line 1, column 1: the coefficients of this ring"),
                arguments("S<u> := PolynomialRing(Integers(49));\nu - 1", "the coefficients of this ring"),
                arguments("S.<u> = QQ[]\nideal(u - w)", "'w' is not one of the variables"),
                arguments("u + 1\nideal(u - 1)", "above an ideal"),
                arguments("p = 5\nF = Qp(7)\nu - 1", "line 2, column 1: this is a second prime"),
                arguments("g = u\n" + "g = g + g\n".repeat(40) + "ideal(g)", "too large"),
                arguments("ideal()", "no equation"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void namesTheCause(String text, String cause) {
        assertThatThrownBy(() -> PolynomialSystem.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
