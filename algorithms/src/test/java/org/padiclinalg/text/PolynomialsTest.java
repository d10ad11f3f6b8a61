package org.padiclinalg.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.Factor;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.PadicPolynomial;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;

class PolynomialsTest {
    private static final BigInteger FIVE = BigInteger.valueOf(5);
    private static final ReadOptions FLAGS =
            ReadOptions.defaults().withPrime(FIVE).withPrecision(3);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2*x^3 - x + 7",
                "7 - t + 2*t**3",
                "f = 2*y^3 - y + 7;",
                "2*x^3 -\n x + 7",
                "sage: f\n(2 + O(5^3))*x^3 + O(5^3)*x^2 + (4 + 4*5 + 4*5^2 + O(5^3))*x + 2 + 5 + O(5^3)",
                "%3 = (2 + O(5^3))*T^3 + O(5^3)*T^2 + (4 + 4*5 + 4*5^2 + O(5^3))*T + (2 + 5 + O(5^3))",
                "(2 + O(5^3))*$.1^3 - (1 + O(5^3))*$.1 + 7 + O(5^3)",
                "Mod(2, 125)*x^3 + Mod(124, 125)*x + Mod(7, 125)",
                "Poly(2*x**3 - x + 7, x, domain='ZZ')"
            })
    void readsWhatEachSystemPrints(String text) {
        PadicMatrix coefficients = MatrixReader.parsePolynomial(text, FLAGS);
        assertThat(coefficients.agreesWith(PadicMatrix.of(5, 3, new long[][] {{7, -1, 0, 2}}), 3))
                .isTrue();
    }

    @Test
    void theRootOfALeadingMultipleOfPHasNegativeValuation() {
        List<Factor> factors = PadicPolynomial.factor(MatrixReader.parsePolynomial("5*x^2 - 11*x + 2", FLAGS));
        assertThat(factors)
                .extracting(factor -> factor.polynomial().coefficients().get(0))
                .satisfiesExactly(
                        c -> assertThat(c)
                                .isEqualTo(Padic.of(
                                        FIVE, c.precision(), Rational.of(-1).divide(Rational.of(5)))),
                        c -> assertThat(c).isEqualTo(Padic.of(FIVE, 3, Rational.of(-2))));
    }

    @Test
    void anUnknownLeadingCoefficientLeavesTheDegreeOpen() {
        PadicMatrix coefficients = MatrixReader.parsePolynomial("O(5^3)*x^2 + x + 1", ReadOptions.defaults());
        assertThatThrownBy(() -> PadicPolynomial.factor(coefficients)).isInstanceOf(PrecisionException.class);
    }

    /** Each simple root r of f moves by the sum of r^k δ_k over f'(r), so the digits of r are known in closed form. */
    @Test
    void simpleRootsHaveTheDigitsThatTheCoefficientsFix() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            long[] roots = {
                1 + 5L * random.nextInt(20), 5 * (2 + 5L * random.nextInt(20)), 25 * (3 + 5L * random.nextInt(20))
            };
            long[] c = {
                -roots[0] * roots[1] * roots[2],
                roots[0] * roots[1] + roots[0] * roots[2] + roots[1] * roots[2],
                -roots[0] - roots[1] - roots[2]
            };
            int[] digits = random.ints(3, 6, 11).toArray();
            String text = "x^3"
                    + IntStream.range(0, 3)
                            .mapToObj(k -> " + (" + c[k] + " + O(5^" + digits[k] + "))*x^" + k)
                            .collect(joining());
            List<Factor> factors = PadicPolynomial.factor(MatrixReader.parsePolynomial(text, ReadOptions.defaults()));
            assertThat(factors).hasSize(3);
            for (int v = 0; v < 3; v++) {
                int precision = Math.min(digits[0], Math.min(digits[1] + v, digits[2] + 2 * v)) - Math.min(v, 1);
                assertThat(factors.get(v).polynomial().coefficients())
                        .as(text)
                        .containsExactly(Padic.of(FIVE, precision, Rational.of(-roots[v])));
            }
        }
    }
}
