package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.text.MatrixReader;
import org.padiclinalg.text.ReadOptions;

/** Arithmetic, linear systems and the Frobenius over Q_q, on every backend. */
class UnramifiedTest {
    private static final UnramifiedField Q9 = UnramifiedField.of(3, 1, 0);

    static Stream<Arguments> rings() {
        return Stream.of(
                Arguments.of("long", 2, 1, 9),
                Arguments.of("long", 2, 2, 20),
                Arguments.of("long", 5, 7, 20),
                Arguments.of("radix", 2, 3, 150),
                Arguments.of("radix", 7, 5, 30),
                Arguments.of("bigint", 3, 2, 12),
                Arguments.of("bigint", (1L << 61) - 1, 3, 6));
    }

    private static UnramifiedMatrix parse(String text) {
        return MatrixReader.parseUnramified(
                text,
                ReadOptions.defaults()
                        .withModulus("a^2 + 1")
                        .withPrime(BigInteger.valueOf(3))
                        .withPrecision(6));
    }

    private static void assertZero(UnramifiedMatrix m, int digits) {
        assertThat(m.valuation()).isGreaterThanOrEqualTo(digits);
    }

    @ParameterizedTest
    @MethodSource("rings")
    void arithmeticIsThatOfPolynomials(String backend, long p, int degree, int digits) {
        Random random = new Random(degree);
        ExactExtension exact = ExactExtension.draw(p, degree, random);
        for (int[] shape : new int[][] {{1, 5, 1}, {6, 1, 4}, {3, 4, 7}, {9, 9, 2}}) {
            BigInteger[][][] a = ExactExtension.matrix(shape[0], shape[1], (i, j) -> exact.random(0, digits, random));
            BigInteger[][][] b = ExactExtension.matrix(shape[1], shape[2], (i, j) -> exact.random(0, digits, random));
            UnramifiedMatrix left = exact.at(a, digits).with(Settings.defaults().withBackend(backend));
            UnramifiedMatrix product = exact.at(exact.multiply(a, b), digits);
            assertThat(left.multiply(exact.at(b, digits)).truncate(digits))
                    .isEqualTo(product)
                    .hasSameHashCodeAs(product);
            assertThat(exact.at(b, digits)
                            .transpose()
                            .multiply(left.transpose())
                            .truncate(digits))
                    .isEqualTo(product.transpose());
            assertThat(left.add(left.multiply(product.get(0, 0))).truncate(digits))
                    .isEqualTo(exact.at(
                            ExactExtension.matrix(
                                    shape[0],
                                    shape[1],
                                    (i, j) -> exact.add(
                                            a[i][j], 1, exact.multiply(a[i][j], exact.scaled(product.get(0, 0), 0)))),
                            digits));
        }
    }

    @ParameterizedTest
    @MethodSource("rings")
    void eliminationFindsPlantedSingularValues(String backend, long p, int degree, int digits) {
        Random random = new Random(digits);
        ExactExtension exact = ExactExtension.draw(p, degree, random);
        // From 32 rows on, the pivots are chosen modulo p.
        int n = degree == 3 && p == 2 ? 34 : 7;
        List<Integer> planted = IntStream.range(0, n)
                .mapToObj(i -> i < n - 4 ? 0 : i < n - 2 ? i - n + 5 : digits)
                .toList();
        UnramifiedMatrix sigma = exact.at(
                ExactExtension.matrix(
                        n, n, (i, j) -> exact.integer(i.equals(j) ? exact.power(planted.get(i)) : BigInteger.ZERO)),
                digits);
        Supplier<UnramifiedMatrix> unimodular = () -> exact.at(
                ExactExtension.matrix(
                        n,
                        n,
                        (i, j) -> i.equals(j)
                                ? exact.integer(BigInteger.ONE)
                                : exact.random(i < j ? 0 : 1, digits, random)),
                digits);
        UnramifiedMatrix m = unimodular
                .get()
                .transpose()
                .multiply(sigma)
                .multiply(unimodular.get())
                .with(Settings.defaults().withBackend(backend));
        UnramifiedSvd svd = m.svd();
        assertThat(svd.valuations()).isEqualTo(planted);
        assertThat(svd.holdsFor(m)).isTrue();
        assertThat(svd.holdsFor(m.add(sigma))).isFalse();
        assertThat(m.kernel(Side.LEFT).svd().valuations()).containsExactly(0, 0);
        assertZero(m.kernel(Side.LEFT).multiply(m), digits);
        UnramifiedMatrix b = m.multiply(unimodular.get());
        UnramifiedSolution x = m.solve(b);
        assertZero(m.multiply(x.matrix()).subtract(b), digits - 2);
        assertZero(m.multiply(x.kernel().transpose()), digits);
        assertThatThrownBy(() -> m.solve(unimodular.get())).isInstanceOf(PrecisionException.class);
        assertThatThrownBy(m::inverse).isInstanceOf(PrecisionException.class);
    }

    @ParameterizedTest
    @MethodSource("rings")
    void frobeniusIsTheAutomorphismThatIsAPowerModuloP(String backend, long p, int degree, int digits) {
        Random random = new Random(p);
        ExactExtension exact = ExactExtension.draw(p, degree, random);
        UnramifiedMatrix m = exact.at(ExactExtension.matrix(3, 3, (i, j) -> exact.random(0, digits, random)), digits)
                .with(Settings.defaults().withBackend(backend));
        assertThat(m.multiply(m.transpose()).frobenius())
                .isEqualTo(m.frobenius().multiply(m.frobenius().transpose()));
        UnramifiedMatrix x = exact.at(new BigInteger[][][] {{exact.random(0, 1, random)}}, 1);
        UnramifiedMatrix power = x;
        for (int bit = Long.SIZE - Long.numberOfLeadingZeros(p) - 2; bit >= 0; bit--) {
            power = (p >> bit & 1) == 0
                    ? power.multiply(power)
                    : power.multiply(power).multiply(x);
        }
        assertThat(x.frobenius()).isEqualTo(power.truncate(1));
        UnramifiedMatrix conjugate = m;
        UnramifiedMatrix forward = m;
        UnramifiedMatrix backward = m;
        for (int k = 1; k < degree; k++) {
            conjugate = conjugate.frobenius();
            forward = forward.multiply(conjugate);
            backward = conjugate.multiply(backward);
        }
        assertThat(conjugate.frobenius()).isEqualTo(m);
        assertThat(m.norm().truncate(digits)).isEqualTo(forward.truncate(digits));
        assertThat(m.reverseNorm().truncate(digits)).isEqualTo(backward.truncate(digits));
    }

    @Test
    void semilinearSlopesNeedOnlyTheDigitsOfTheMatrix() {
        Random random = new Random(1);
        ExactExtension exact = ExactExtension.draw(3, 9, random);
        UnramifiedMatrix m = MatrixReader.parseUnramified(
                "[a, 1, a^2; 0, 0, 9*a + 9; 0, 3*a, 9] + O(3^4)",
                ReadOptions.defaults().withModulus(exact.field().modulus()));
        assertThat(m.norm().slopes()).extracting(Slope::determined).containsExactly(true, false);
        assertThat(m.semilinearSlopes().toString()).isEqualTo("[1 of slope 0, 2 of slope 3/2]");
        List<String> limits = new ArrayList<>();
        Listener listener = new Listener() {
            @Override
            public void limited(String shortfall) {
                limits.add(shortfall);
            }
        };
        assertThat(m.with(Settings.defaults().withBudget(0).withListener(listener))
                        .semilinearSlopes())
                .extracting(Slope::determined)
                .containsExactly(true, false);
        assertThat(limits).isNotEmpty();
    }

    /** Modulo p the Hodge and Newton polygons meet by chance, and a twist of the basis changes whether they do. */
    @Test
    void semilinearSlopesAreThoseOfTheNormOfEveryLift() {
        Set<List<Slope>> seen = new HashSet<>();
        for (long seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            ExactExtension exact = ExactExtension.draw(2, 2 + (int) seed % 2, random);
            BigInteger[][][] entries =
                    exact.mixed(ExactExtension.matrix(4, 4, (i, j) -> exact.random(i / 2, 8, random)), random);
            List<Slope> claimed = exact.at(entries, 8).semilinearSlopes();
            List<Slope> truth = exact
                    .at(exact.lift(entries, ExactExtension.precisions(4, 4, () -> 8), random), 200)
                    .norm()
                    .slopes()
                    .stream()
                    .map(slope -> new Slope(
                            slope.size(),
                            slope.value().divide(Rational.of(exact.field().degree())),
                            true))
                    .toList();
            assertThat(claimed).as("seed %s", seed).isEqualTo(truth);
            seen.add(claimed);
        }
        assertThat(seen).hasSizeGreaterThan(3);
    }

    @Test
    void aRotationHasEigenvaluesOnlyInTheExtension() {
        UnramifiedEigensystem system = parse("[0, -1; 1, 0]").eigen(Side.RIGHT);
        assertThat(system.eigenvalues())
                .extracting(found -> found.value().toString())
                .containsExactly("a + O(3^6)", "728*a + O(3^6)");
        assertThat(system.holdsFor(parse("[0, 1; -1, 0]"))).isFalse();
        assertThat(parse("[a, 3; 1, a]").eigen(Side.LEFT).outside().toString()).isEqualTo("[2 of slope 0]");
    }

    @Test
    void eachUnknownHasItsOwnDigits() {
        assertThat(parse("[a, 0; 0, 9]").solve(parse("[1; 9*a]")).matrix().toString())
                .isEqualTo("[728*a + O(3^6); a + O(3^4)] over Q_3[a]/(a^2 + 1)");
    }

    @Test
    void matricesWithNoEntryOrNoDigitHaveResults() {
        UnramifiedMatrix empty = UnramifiedMatrix.of(Q9, List.of(PadicMatrix.zero(Q9.prime(), 4, 0, 0)));
        assertThat(empty.determinant().toString()).isEqualTo("1 + O(3^1)");
        assertThat(List.of(
                        empty.characteristicPolynomial(),
                        empty.slopes(),
                        empty.semilinearSlopes(),
                        empty.eigen(Side.LEFT).eigenvalues()))
                .allMatch(List::isEmpty);
        assertThat(empty.norm().rows() + empty.inverse().rows() + empty.svd().rank())
                .isZero();
        UnramifiedEigensystem.Value zero =
                parse("[0, 0; 0, 0]").eigen(Side.RIGHT).eigenvalues().get(0);
        assertThat(zero.value() + ", " + zero.multiplicity() + ", " + zero.vectorPrecision())
                .isEqualTo("O(3^6), 2, 6");
    }

    @Test
    void badFieldsAndOperandsAreRefused() {
        assertThatThrownBy(() -> UnramifiedField.of(5, 1, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("reducible modulo 5");
        assertThatThrownBy(() -> UnramifiedField.of(3, 9, 0)).hasMessageContaining("reducible modulo 3");
        assertThatThrownBy(() -> UnramifiedField.of(3, 3, 6))
                .hasMessageContaining("ramified entries are not supported");
        assertThatThrownBy(() -> UnramifiedField.of(4, 1, 1)).hasMessageContaining("not prime");
        assertThatThrownBy(() -> UnramifiedField.of(3)).hasMessageContaining("degree");
        UnramifiedMatrix other =
                UnramifiedMatrix.of(UnramifiedField.of(3, 4, 0), parse("[a]").coefficients());
        assertThatThrownBy(() -> parse("[a]").add(other)).hasMessageContaining("the fields differ");
        assertThatThrownBy(() -> parse("[a, 1]").norm()).hasMessageContaining("square");
    }
}
