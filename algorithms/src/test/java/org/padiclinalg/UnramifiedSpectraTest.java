package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/**
 * The values over Q_q hold for every lift, and none is withheld that the same matrix has over Q_p. A modulus of
 * degree 5 mostly has too many terms to be divided by term by term.
 */
class UnramifiedSpectraTest {
    private static final int CASES = 60;

    /** A matrix over Z[a]/(T) with the precision of each entry. */
    private record Case(ExactExtension exact, BigInteger[][][] entries, int[][] precisions, Random random) {
        UnramifiedMatrix matrix() {
            return exact.at(entries, precisions);
        }

        BigInteger[][][] lift() {
            return exact.lift(entries, precisions, random);
        }
    }

    /** Draws a graded matrix, as U_p is, with its entries in Z if asked. */
    private static Case draw(long seed, int degree, boolean rational, boolean jagged) {
        Random random = new Random(1000 * seed + degree);
        ExactExtension exact = ExactExtension.draw(new long[] {2, 2, 3, 5}[random.nextInt(4)], degree, random);
        int n = 1 + random.nextInt(5);
        int digits = 2 + random.nextInt(seed % 4 == 0 ? 70 : 12);
        int[] rows = random.ints(n, 0, 4).toArray();
        BigInteger[][][] entries = ExactExtension.matrix(n, n, (i, j) -> {
            BigInteger[] x = exact.random(
                    i == j + 1 && random.nextBoolean() ? 0 : rows[i] + random.nextInt(3) * random.nextInt(3),
                    digits,
                    random);
            return random.nextInt(4) == 0 ? exact.integer(BigInteger.ZERO) : rational ? exact.integer(x[0]) : x;
        });
        int[][] precisions = ExactExtension.precisions(
                n, n, () -> !jagged ? digits : random.nextInt(6) == 0 ? PadicMatrix.EXACT : digits + random.nextInt(8));
        precisions[0][0] = digits;
        return new Case(exact, entries, precisions, random);
    }

    static Stream<Arguments> kinds() {
        return Stream.of(2, 3, 5).flatMap(degree -> Stream.of(Arguments.of(degree, false), Arguments.of(degree, true)));
    }

    private static List<Rational> each(List<Slope> slopes) {
        return slopes.stream()
                .flatMap(slope -> Collections.nCopies(slope.size(), slope.value()).stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyDigitHoldsForEveryLift(int degree, boolean jagged) {
        int clusters = 0;
        int outside = 0;
        for (long seed = 0; seed < CASES; seed++) {
            Case drawn = draw(seed, degree, false, jagged);
            ExactExtension exact = drawn.exact();
            BigInteger[] centre = seed % 2 == 0 ? exact.integer(BigInteger.ZERO) : exact.random(0, 3, drawn.random());
            Case moved =
                    new Case(exact, exact.plusScalar(drawn.entries(), 1, centre), drawn.precisions(), drawn.random());
            UnramifiedEigensystem system = moved.matrix().eigen(seed % 3 == 0 ? Side.LEFT : Side.RIGHT);
            assertThat(system.holdsFor(moved.matrix())).as("seed %s", seed).isTrue();
            assertThat(system.eigenvalues().stream()
                                    .mapToInt(UnramifiedEigensystem.Value::multiplicity)
                                    .sum()
                            + each(system.outside()).size())
                    .isEqualTo(drawn.entries().length);
            assertHoldsForLifts(moved, system, seed);
            clusters += (int) system.eigenvalues().stream()
                    .filter(found -> found.multiplicity() > 1)
                    .count();
            outside += system.outside().size();
        }
        assertThat(List.of(clusters, outside)).allMatch(count -> count > 0);
    }

    private static void assertHoldsForLifts(Case given, UnramifiedEigensystem system, long seed) {
        ExactExtension exact = given.exact();
        UnramifiedMatrix m = given.matrix();
        List<UnramifiedNumber> chi = m.characteristicPolynomial();
        UnramifiedNumber determinant = m.determinant();
        List<Slope> slopes = m.slopes();
        List<Rational> claimed = each(slopes);
        int determined =
                slopes.stream().filter(Slope::determined).mapToInt(Slope::size).sum();
        for (int round = 0; round < 3; round++) {
            BigInteger[][][] lift = given.lift();
            BigInteger[][] truth = exact.charpoly(lift);
            assertThat(IntStream.range(0, m.rows()))
                    .as("chi, seed %s", seed)
                    .allMatch(k -> exact.hasDigitsOf(truth[k], chi.get(k)));
            assertThat(exact.hasDigitsOf(
                            exact.add(exact.integer(BigInteger.ZERO), m.rows() % 2 == 0 ? 1 : -1, truth[0]),
                            determinant))
                    .isTrue();
            List<Rational> actual =
                    exact.slopes(lift, claimed.get(m.rows() - 1).ceiling().intValueExact());
            assertThat(IntStream.range(0, m.rows()))
                    .as("slopes, seed %s", seed)
                    .allMatch(k -> k < determined
                            ? actual.get(k).equals(claimed.get(k))
                            : actual.get(k).compareTo(claimed.get(k)) >= 0);
            for (UnramifiedEigensystem.Value found : system.eigenvalues()) {
                int digits = found.value().precision();
                assertThat(exact.slopes(exact.plusScalar(lift, -1, exact.scaled(found.value(), 0)), digits))
                        .as("disc, seed %s", seed)
                        .filteredOn(distance -> distance.compareTo(Rational.of(digits)) >= 0)
                        .hasSizeGreaterThanOrEqualTo(found.multiplicity());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyDigitOfAnInverseHoldsForEveryLift(int degree, boolean jagged) {
        int inverted = 0;
        for (long seed = 0; seed < CASES; seed++) {
            Case drawn = draw(seed, degree, false, jagged);
            UnramifiedNumber determinant = drawn.matrix().determinant();
            if (determinant.valuation() < determinant.precision()) {
                UnramifiedMatrix claimed = drawn.matrix().inverse();
                UnramifiedMatrix lift = drawn.exact().at(drawn.lift(), 2000);
                UnramifiedMatrix truth = lift.inverse();
                assertThat(lift.multiply(truth).multiply(lift).truncate(1000)).isEqualTo(lift.truncate(1000));
                int n = claimed.rows();
                assertThat(IntStream.range(0, n * n)).as("seed %s", seed).allMatch(e -> {
                    UnramifiedNumber entry = claimed.get(e / n, e % n);
                    return truth.truncate(entry.precision()).get(e / n, e % n).equals(entry);
                });
                inverted++;
            }
        }
        assertThat(inverted).isGreaterThan(CASES / 4);
    }

    /** A change of basis in GL(Z_q) and a move of the centre change no margin, so the work over Q_p gives the right answer. */
    @ParameterizedTest
    @MethodSource("kinds")
    void nothingIsWithheldThatTheSameMatrixHasOverThePrimeField(int degree, boolean jagged) {
        for (long seed = 0; seed < CASES; seed++) {
            Case drawn = draw(seed, degree, true, jagged);
            ExactExtension exact = drawn.exact();
            PadicMatrix rational = drawn.matrix().coefficients().get(0);
            BigInteger[][][] mixed = jagged ? drawn.entries() : exact.mixed(drawn.entries(), drawn.random());
            UnramifiedMatrix m = exact.at(mixed, drawn.precisions());
            List<Slope> slopes = m.slopes();
            assertThat(slopes).as("seed %s", seed).isEqualTo(rational.slopes());
            List<Padic> chi = rational.characteristicPolynomial().coefficients();
            List<UnramifiedNumber> found = m.characteristicPolynomial();
            assertThat(IntStream.range(0, m.rows()))
                    .as("seed %s", seed)
                    .allMatch(k -> found.get(k).precision() >= chi.get(k).precision());
            BigInteger[] centre = exact.random(0, 3, drawn.random());
            List<UnramifiedEigensystem.Value> values = exact.at(exact.plusScalar(mixed, 1, centre), drawn.precisions())
                    .eigen(Side.RIGHT)
                    .eigenvalues();
            for (Eigenvalue known : rational.eigenvalues()) {
                int digits = known.value().precision();
                BigInteger[] expected =
                        exact.add(exact.integer(known.value().value().numerator()), 1, centre);
                // A cluster over Q_p may have holes about points of Q_q.
                assertThat(values.stream()
                                .filter(own -> own.value().precision() >= digits
                                        && exact.valuation(
                                                        exact.add(expected, -1, exact.scaled(own.value(), 0)), digits)
                                                == digits)
                                .mapToInt(UnramifiedEigensystem.Value::multiplicity)
                                .sum())
                        .as("seed %s", seed)
                        .isGreaterThanOrEqualTo(known.multiplicity());
            }
        }
    }

    /** Modulo 4 the matrix is scalar, and the next digit of its eigenvalues is not determined. */
    @Test
    void everyVectorBelongsToAClusterOnWhichTheMatrixIsScalar() {
        PadicMatrix m = PadicMatrix.of(2, 3, new long[][] {{1, 4}, {0, 1}});
        Eigenvalue rational = m.eigenvalues().get(0);
        assertThat(List.of(rational.value().precision(), rational.vectors().rows(), rational.vectorPrecision()))
                .containsExactly(2, 2, 2);
        UnramifiedEigensystem.Value found = UnramifiedMatrix.of(UnramifiedField.of(2, 1, 1), List.of(m))
                .eigen(Side.RIGHT)
                .eigenvalues()
                .get(0);
        assertThat(List.of(found.value().precision(), found.vectors().rows(), found.vectorPrecision()))
                .containsExactly(2, 2, 2);
    }

    @Test
    void anEmptyMatrixHasNoEigenvalue() {
        UnramifiedField field = UnramifiedField.of(3, 1, 0);
        UnramifiedMatrix empty = UnramifiedMatrix.of(field, List.of(PadicMatrix.zero(field.prime(), 4, 0, 0)));
        assertThat(empty.eigen(Side.RIGHT)).isEqualTo(new UnramifiedEigensystem(List.of(), List.of(), Side.RIGHT));
        assertThat(empty.characteristicPolynomial()).isEmpty();
        assertThat(empty.slopes()).isEmpty();
    }
}
