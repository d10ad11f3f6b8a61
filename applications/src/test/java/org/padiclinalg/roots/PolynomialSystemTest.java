package org.padiclinalg.roots;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.Settings;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.joint.TropicalPoint;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;

class PolynomialSystemTest {
    private static Roots solve(String text, long p, int digits) {
        PolynomialSystem system = PolynomialSystem.parse(text);
        Roots roots = system.roots(BigInteger.valueOf(p), digits);
        assertThat(system.holdsFor(roots)).isTrue();
        return roots;
    }

    private static Root root(long p, int digits, int multiplicity, Rational... coordinates) {
        return new Root(
                Stream.of(coordinates)
                        .map(x -> Padic.of(BigInteger.valueOf(p), digits, x))
                        .toList(),
                multiplicity);
    }

    private static TropicalPoint tropical(int size, String... valuations) {
        return new TropicalPoint(
                size,
                Stream.of(valuations)
                        .map(v -> Optional.of(v)
                                .filter(text -> !text.equals("oo"))
                                .map(text -> Rational.of(Math.round(12 * Double.parseDouble(text)), 12)))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x + y = 3\nx - y = 1/2", "[x + y - 3, 2*x - 2*y - 1]", "eqs = [x + y == 3,\n  2x\n - 2 y == 1];",
                        "{y + x - 3, 2(x - y) - 1}",
                "x + y = 3; # the first\r\n-y +\n x = 2**-1", "x + y\n + -3\n(x - y)^2 - (x - y - 1)^2",
                        "x[1] + x[2] = 3, x[1] \u2212 x[2] = 1//2", "x2 + x10 = 3, x2 - x10 = 1/2"
            })
    void readsEquationsAsPeopleWriteThem(String text) {
        assertThat(solve(text, 5, 4).solutions()).containsExactly(root(5, 4, 1, Rational.of(7, 4), Rational.of(5, 4)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x + 1.5                   | line 1, column 6: a decimal
            x/y = 1                   | divides by an unknown
            sin(x)                    | looks like a function
            x + O(5^2)                | exact
            (x + 1                    | expected ')'
            x^2000                    | above 1024
            (a+b+c+d+e+f+g+h)^500     | too large
            x*y = 1                   | infinitely many
            x*y, x*(y + x)            | infinitely many
            x^40 = 2, y^40 = 3        | more than 1024
            1 = 2                     | no unknown
            """)
    void refusesWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> solve(text, 5, 4))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    /** Products of linear forms in u = x + y, v = y + z and w = z + 2x, whose solutions are a known grid. */
    @ParameterizedTest
    @CsvSource({"2, auto", "3, radix", "3, bigint", "101, long", "101, auto"})
    void findsAPlantedGrid(long p, String backend) {
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(seed);
            List<List<Rational>> axes = Stream.generate(() -> random.ints(-20, 20)
                            .distinct()
                            .limit(3)
                            .mapToObj(k -> Rational.of(k, 2))
                            .toList())
                    .limit(3)
                    .toList();
            List<String> forms = List.of("x + y", "y + z", "z + 2*x");
            PolynomialSystem system = PolynomialSystem.parse(IntStream.range(0, 3)
                    .mapToObj(i -> axes.get(i).stream()
                            .map(c -> "(" + forms.get(i) + " - " + c + ")")
                            .collect(joining("*")))
                    .collect(joining("\n")));
            Settings settings = backend.equals("auto")
                    ? Settings.defaults()
                    : Settings.defaults().withBackend(backend);
            Roots roots = system.roots(BigInteger.valueOf(p), 30, settings, 1_000_000_000);
            List<Root> expected = new ArrayList<>();
            for (List<Rational> uvw : Lists.cartesianProduct(axes)) {
                Rational x = uvw.get(0).subtract(uvw.get(1)).add(uvw.get(2)).divide(Rational.of(3));
                expected.add(root(
                        p,
                        30,
                        1,
                        x,
                        uvw.get(0).subtract(x),
                        uvw.get(2).subtract(x).subtract(x)));
            }
            assertThat(roots.solutions()).containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void multipleSolutionsHaveAllTheirDigits() {
        assertThat(solve("(x - 1)^2 * (3x + 1), (y - x)^2", 7, 25).solutions())
                .containsExactlyInAnyOrder(
                        root(7, 25, 4, Rational.of(1), Rational.of(1)),
                        root(7, 25, 2, Rational.of(-1, 3), Rational.of(-1, 3)));
    }

    @Test
    void closeSolutionsAreToldApartOrFoundToBeOutside() {
        assertThat(solve("x*(x - 3^40), y - x", 3, 5).solutions())
                .containsExactly(
                        root(3, 41, 1, Rational.ZERO, Rational.ZERO),
                        root(
                                3,
                                41,
                                1,
                                Rational.of(BigInteger.valueOf(3).pow(40)),
                                Rational.of(BigInteger.valueOf(3).pow(40))));
        assertThat(solve("(x - 1)^2 = 3^81, y = x", 3, 5))
                .isEqualTo(new Roots(List.of(), List.of(tropical(2, "0", "0"))));
    }

    @Test
    void aZeroIsToldFromASmallCoordinate() {
        assertThat(solve("x^2 = 5, y*(y - 5^60)", 5, 3).outside())
                .containsExactlyInAnyOrder(tropical(2, "0.5", "oo"), tropical(2, "0.5", "60"));
        assertThat(solve("x^2 = 5, x*y*(y - 5^60)", 5, 3).outside())
                .containsExactlyInAnyOrder(tropical(2, "0.5", "oo"), tropical(2, "0.5", "60"));
    }

    @Test
    void anInconsistencyBeyondTheTargetCounts() {
        assertThat(solve("x = 1, x = 1 + 7^50", 7, 3).degree()).isZero();
    }

    /** Björck and Fröberg (J. Symbolic Comput. 12, 1991) count 70 cyclic 5-roots. They lie in the fifth cyclotomic field. */
    @Test
    void cyclicFiveSplitsWhereFifthRootsOfUnityDo() {
        String cyclic =
                "a+b+c+d+e, a*b+b*c+c*d+d*e+e*a, a*b*c+b*c*d+c*d*e+d*e*a+e*a*b, a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c, a*b*c*d*e = 1";
        assertThat(solve(cyclic, 31, 10).solutions()).hasSize(70);
        assertThatThrownBy(() ->
                        PolynomialSystem.parse(cyclic).roots(BigInteger.valueOf(31), 10, Settings.defaults(), 1000))
                .hasMessageContaining("work budget");
    }

    @Test
    void highMultiplicitiesAreCountedInAndOutsideTheField() {
        Roots roots = solve("(x - 2)^90 * (x - 2 - 5^6)^41 * (5*x + 1)^41 * (x^2 - 5)^17 * x^3 * (x^2 - 10)", 5, 4);
        assertThat(roots.solutions())
                .containsExactlyInAnyOrder(
                        root(5, 7, 90, Rational.of(2)),
                        root(5, 7, 41, Rational.of(15_627)),
                        root(5, 4, 41, Rational.of(-1, 5)),
                        root(5, 4, 3, Rational.ZERO));
        assertThat(roots.outside()).containsExactly(tropical(36, "0.5"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (x - 3)^18, (2*y - 1)^15                      | 270
            (x + 2*y - 4)^7, (x - 2*y - 2)^9              | 63
            (x - 3)^25, (x - 3)*(2*y - 1), (2*y - 1)^30   | 54
            """)
    void aHighMultiplicityInTwoUnknownsGetsAllItsDigits(String text, int multiplicity) {
        assertThat(solve(text, 3, 60))
                .isEqualTo(new Roots(List.of(root(3, 60, multiplicity, Rational.of(3), Rational.of(1, 2))), List.of()));
    }

    @Test
    void theMultiplicitiesOfAGridAreProducts() {
        Roots roots = solve("x^5 * (x^2 - 3)^4, (y - x)^3 * (y - 1)^2", 3, 5);
        assertThat(roots.solutions())
                .containsExactly(
                        root(3, 5, 15, Rational.ZERO, Rational.ZERO), root(3, 5, 10, Rational.ZERO, Rational.of(1)));
        assertThat(roots.outside()).containsExactlyInAnyOrder(tropical(24, "0.5", "0.5"), tropical(16, "0.5", "0"));
    }

    /** The Groebner basis of one equation costs less than its radical, so some of these budgets allow only the former. */
    @ParameterizedTest
    @ValueSource(longs = {5000, 20_000, 100_000})
    void aSmallBudgetDoesNotChangeAMultipleSolution(long budget) {
        String text = "(x - 1)^3 * (x + 3)^2 * (x - 6)";
        assertThat(PolynomialSystem.parse(text).roots(BigInteger.valueOf(5), 4, Settings.defaults(), budget))
                .isEqualTo(solve(text, 5, 4));
    }
}
