package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.operators.Operators;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.text.MatrixReader;
import org.padiclinalg.work.Context;

/** Matrices with a precision for each entry, against exact arithmetic on lifts that are drawn entry by entry. */
class EntrywiseTest {
    private static final int LIFTS = 4;
    private static final int MANY = 400;

    /** A matrix of one of three kinds: with the same significant digits and exact zeros, with precisions by columns, or with any. */
    private static final class Drawn {
        final Random random;
        final BigInteger p;
        final int n;
        final PadicMatrix m;

        Drawn(long seed) {
            random = new Random(new SplittableRandom(seed).nextLong());
            p = BigInteger.valueOf(new int[] {2, 3, 7}[random.nextInt(3)]);
            n = 1 + random.nextInt(5);
            m = matrix(n);
        }

        PadicMatrix matrix(int columns) {
            int kind = random.nextInt(3);
            int digits = 1 + random.nextInt(5);
            int step = random.nextInt(3);
            int[][] precisions = new int[n][columns];
            BigInteger[][] values = Exact.tabulate(n, columns, (i, j) -> {
                int valuation = kind == 0 ? step * i + random.nextInt(2) : kind == 1 ? step * j : random.nextInt(3) / 2;
                boolean exact = kind != 1 && i + j > 0 && random.nextInt(5) == 0;
                precisions[i][j] = exact ? PadicMatrix.EXACT : kind == 2 ? 1 + random.nextInt(9) : valuation + digits;
                return exact && kind == 0 ? BigInteger.ZERO : new BigInteger(30, random).multiply(p.pow(valuation));
            });
            return PadicMatrix.of(p, precisions, Exact.rational(values));
        }

        BigInteger[][] lift(PadicMatrix a) {
            return Exact.tabulate(
                    a.rows(),
                    a.columns(),
                    (i, j) -> a.value(i, j)
                            .numerator()
                            .add(
                                    a.precision(i, j) == PadicMatrix.EXACT || random.nextInt(4) == 0
                                            ? BigInteger.ZERO
                                            : p.pow(a.precision(i, j)).multiply(new BigInteger(12, random))));
        }

        PadicMatrix precise(BigInteger[][] lift) {
            return PadicMatrix.of(p, MANY, lift);
        }

        /** A budget of zero rules out the entrywise test, and leaves the scaling by rows. */
        List<PadicMatrix> variants() {
            return Stream.of(
                            Settings.defaults(),
                            Settings.defaults().withBackend("bigint").withBudget(0),
                            Settings.defaults().withBackend("radix"))
                    .map(m::with)
                    .toList();
        }
    }

    private static void assertHasDigits(PadicMatrix precise, PadicMatrix claimed) {
        for (int e = 0; e < claimed.rows() * claimed.columns(); e++) {
            Padic entry = claimed.get(e / claimed.columns(), e % claimed.columns());
            assertThat(precise.get(e / claimed.columns(), e % claimed.columns())
                            .subtract(entry)
                            .isZero())
                    .as("entry %s of %s", e, claimed)
                    .isTrue();
        }
    }

    @Property(tries = 120, seed = "1")
    void everyLiftHasTheSlopesTheEigenvaluesAndThePolynomial(@ForAll long seed) {
        Drawn drawn = new Drawn(seed);
        for (PadicMatrix m : drawn.variants()) {
            List<Slope> slopes = m.slopes();
            NewtonDecomposition newton = m.newton();
            Eigensystem system = m.eigen(Side.LEFT);
            List<Padic> chi = m.characteristicPolynomial().coefficients();
            Padic determinant = m.determinant();
            assertThat(newton.blocks()).isEqualTo(slopes);
            assertThat(newton.holdsFor(m) && system.holdsFor(m)).isTrue();
            for (int k = 0; k < LIFTS; k++) {
                BigInteger[] f = Exact.charpoly(drawn.lift(m));
                Iterator<Rational> distances =
                        Exact.distances(f, BigInteger.ZERO, drawn.p).iterator();
                slopes.forEach(slope -> IntStream.range(0, slope.size())
                        .forEach(i -> assertThat(distances.next().compareTo(slope.value()))
                                .isBetween(0, slope.determined() ? 0 : 1)));
                for (Eigenvalue e : system.eigenvalues()) {
                    assertThat(Exact.distances(f, e.value().value().numerator(), drawn.p))
                            .filteredOn(distance ->
                                    distance.compareTo(Rational.of(e.value().precision())) >= 0)
                            .hasSizeGreaterThanOrEqualTo(e.multiplicity());
                }
                for (int i = 0; i < drawn.n; i++) {
                    assertThat(Padic.of(drawn.p, chi.get(i).precision(), Rational.of(f[i])))
                            .isEqualTo(chi.get(i));
                }
                BigInteger exact = drawn.n % 2 == 0 ? f[0] : f[0].negate();
                assertThat(Padic.of(drawn.p, determinant.precision(), Rational.of(exact)))
                        .isEqualTo(determinant);
            }
        }
    }

    @Property(tries = 80, seed = "2")
    void everyLiftHasTheFactorsAndTheProjector(@ForAll long seed) {
        Drawn drawn = new Drawn(seed);
        Rational bound = Rational.of(drawn.random.nextInt(5), 2);
        for (PadicMatrix m : drawn.variants()) {
            PadicMatrix lift = drawn.precise(drawn.lift(m));
            List<Factor> finer = lift.factor();
            for (Factor factor : m.factor()) {
                assertThat(Sets.powerSet(ContiguousSet.closedOpen(0, finer.size())))
                        .as("%s", factor)
                        .anyMatch(some -> (some.size() == 1 || !factor.isIrreducible())
                                && hasDigits(
                                        some.stream()
                                                .map(i -> finer.get(i).polynomial())
                                                .reduce(new PadicPolynomial(List.of()), PadicPolynomial::multiply),
                                        factor.polynomial()));
            }
            Optional<Projection> projection = unlessUndecided(() -> m.project(bound));
            projection.ifPresent(found -> assertHasDigits(lift.project(bound).projector(), found.projector()));
            projection.ifPresent(found -> assertThat(found.holdsFor(m)).isTrue());
        }
    }

    private static boolean hasDigits(PadicPolynomial precise, PadicPolynomial claimed) {
        return precise.degree() == claimed.degree()
                && IntStream.range(0, claimed.degree())
                        .allMatch(k -> precise.coefficients()
                                .get(k)
                                .subtract(claimed.coefficients().get(k))
                                .isZero());
    }

    private static <T> Optional<T> unlessUndecided(Supplier<T> computation) {
        try {
            return Optional.of(computation.get());
        } catch (PrecisionException e) {
            return Optional.empty();
        }
    }

    @Property(tries = 200, seed = "3")
    void everyLiftHasTheProductTheInverseAndTheSolution(@ForAll long seed) {
        Drawn drawn = new Drawn(seed);
        PadicMatrix m = drawn.m;
        PadicMatrix b = drawn.matrix(1 + drawn.random.nextInt(3));
        Optional<PadicMatrix> inverse = unlessUndecided(m::inverse);
        for (int k = 0; k < LIFTS; k++) {
            BigInteger[][] left = drawn.lift(m);
            BigInteger[][] right = drawn.lift(b);
            assertHasDigits(drawn.precise(Exact.multiply(left, right)), m.multiply(b));
            if (inverse.isPresent()) {
                PadicMatrix precise = drawn.precise(left).inverse();
                assertHasDigits(precise, inverse.get());
                assertHasDigits(
                        precise.multiply(drawn.precise(right)), m.solve(b).matrix());
            }
        }
    }

    @Property(tries = 120, seed = "4")
    void nothingIsWorseThanAtTheLeastPrecision(@ForAll long seed) {
        PadicMatrix m = new Drawn(seed).m;
        PadicMatrix least = m.truncate(m.precision());
        assertThat(m.slopes().stream().filter(Slope::determined))
                .containsAll(least.slopes().stream().filter(Slope::determined).toList());
        assertThat(m.factor()).hasSizeGreaterThanOrEqualTo(least.factor().size());
        assertThat(m.determinant().precision())
                .isGreaterThanOrEqualTo(least.determinant().precision());
        unlessUndecided(least::inverse).ifPresent(inverse -> {
            assertThat(m.inverse().precision()).isGreaterThanOrEqualTo(inverse.precision());
            PadicMatrix b = new Drawn(seed).matrix(2);
            assertThat(m.solve(b).matrix().precision())
                    .isGreaterThanOrEqualTo(
                            least.solve(b.truncate(b.precision())).matrix().precision());
        });
        for (Eigenvalue e : least.eigenvalues()) {
            assertThat(e.multiplicity() > 1
                            || m.eigenvalues().stream()
                                    .anyMatch(own -> own.value()
                                            .agreesWith(e.value(), e.value().precision())))
                    .as("%s of %s", e, m)
                    .isTrue();
        }
    }

    @Test
    void twelveSignificantDigitsGiveEverySlopeOfU2() {
        PadicMatrix exact = Operators.u2(30, 2000);
        PadicMatrix m = PadicMatrix.of(
                30, 30, (i, j) -> exact.get(i, j).truncate(exact.get(i, j).valuation() + 12));
        assertThat(m.slopes()).isEqualTo(exact.slopes());
        assertThat(m.truncate(m.precision()).slopes()).hasSizeLessThan(5);
    }

    @Test
    void anEigenvalueHasTheDigitsOfTheEntriesThatItDependsOn() {
        PadicMatrix m = MatrixReader.parse("[2 + O(5^1), O(5^3); O(5^4), 5 + O(5^9)]");
        assertThat(m.eigenvalues()).extracting(Eigenvalue::value).containsExactly(Padic.of(5, 1, 2), Padic.of(5, 7, 5));
        assertThat(m.determinant()).isEqualTo(Padic.of(5, 2, 10));
        assertThat(m.inverse().get(1, 1)).isEqualTo(Padic.of(BigInteger.valueOf(5), 5, Rational.of(1, 5)));
    }

    @Test
    void theProjectorOfADiagonalMatrixMovesByTheEntriesOffTheDiagonal() {
        // Between the eigenvalues 3 and 81 the projector has the entries E_12 / 78 and E_21 / 78.
        PadicMatrix m = MatrixReader.parse("[3 + O(3^30), O(3^12); O(3^9), 81 + O(3^30)]");
        assertThat(m.project(Rational.of(5, 2)).projector().precision()).isEqualTo(8);
    }

    /** The whole adjugate is beyond the default budget at this size. */
    @Test
    void aLargeOperatorWithUndeterminedSlopesIsNotLimited() {
        PadicMatrix exact = Operators.u2(44, 1500);
        List<String> shortfalls = new ArrayList<>();
        PadicMatrix m =
                significant(exact, 40, 150).with(withoutBudget(shortfalls).withBudget(Context.DEFAULT_BUDGET));
        List<Slope> slopes = m.slopes();
        int count = slopes.size() - 1;
        assertThat(count).isGreaterThan(m.truncate(m.precision()).slopes().size());
        assertThat(slopes.subList(0, count)).isEqualTo(exact.slopes().subList(0, count));
        assertThat(slopes.get(count).determined()).isFalse();
        assertThat(m.eigenvalues()).filteredOn(e -> e.multiplicity() == 1).hasSizeGreaterThanOrEqualTo(count);
        assertThat(m.factor()).filteredOn(Factor::isIrreducible).hasSizeGreaterThanOrEqualTo(count);
        assertThat(hasDigits(exact.characteristicPolynomial(), m.characteristicPolynomial()))
                .isTrue();
        assertThat(shortfalls).isEmpty();
    }

    /** Cuts each entry to some significant digits, and to at most so many in all. */
    private static PadicMatrix significant(PadicMatrix m, int digits, int most) {
        return PadicMatrix.of(
                m.rows(),
                m.columns(),
                (i, j) -> m.get(i, j).truncate(Math.min(most, m.get(i, j).valuation() + digits)));
    }

    private static Settings withoutBudget(List<String> shortfalls) {
        return Settings.defaults().withBudget(0).withListener(new Listener() {
            @Override
            public void limited(String shortfall) {
                shortfalls.add(shortfall);
            }
        });
    }

    @Test
    void theEigenvaluesOfU2InSignificantDigitsNeedNoBudget() {
        PadicMatrix exact = Operators.u2(24, 2000);
        List<String> shortfalls = new ArrayList<>();
        PadicMatrix m = significant(exact, 150, 400).with(withoutBudget(shortfalls));
        List<Eigenvalue> found = m.eigenvalues();
        assertThat(found).hasSize(24);
        assertThat(m.factor()).hasSize(24);
        assertThat(shortfalls).isEmpty();
        List<Eigenvalue> coarse = m.truncate(m.precision()).eigenvalues();
        assertThat(found.get(8).value().precision())
                .isGreaterThan(coarse.get(8).value().precision());
        List<Eigenvalue> truth = exact.eigenvalues();
        for (int i = 0; i < found.size(); i++) {
            assertThat(truth.get(i).value().truncate(found.get(i).value().precision()))
                    .isEqualTo(found.get(i).value());
        }
    }

    @Test
    void aForcedBackendDoesTheWorkUnlessItDeclinesTheLargestPrecision() {
        List<String> backends = new ArrayList<>();
        Settings settings = Settings.defaults().withListener(new Listener() {
            @Override
            public void started(String backend, String method) {
                backends.add(backend);
            }
        });
        PadicMatrix m = MatrixReader.parse("[2 + O(5^2), O(5^3); O(5^4), 1 + O(5^90)]");
        assertThat(m.with(settings.withBackend("bigint")).inverse())
                .isEqualTo(m.with(settings.withBackend("long")).inverse());
        assertThat(backends).containsExactly("bigint", "radix");
    }

    @Test
    void whatTheFirstBasisProvesNeedsNoBudget() {
        List<String> shortfalls = new ArrayList<>();
        for (String text : List.of(
                "[2 + O(5^1), 1 + O(5^1); 25 + O(5^3), 75 + O(5^3)]",
                "[2 + O(5^1), O(5^3), O(5^2); O(5^4), O(5^9), O(5^3); O(5^2), O(5^3), O(5^7)]")) {
            PadicMatrix m = MatrixReader.parse(text);
            assertThat(m.with(withoutBudget(shortfalls)).eigenvalues()).isEqualTo(m.eigenvalues());
        }
        assertThat(shortfalls).isEmpty();
    }

    @Test
    void aBadlyConditionedUnknownCostsOnlyItsOwnDigits() {
        PadicMatrix m = PadicMatrix.of(5, 6, new long[][] {{1, 0}, {0, 125}});
        assertThat(m.solve(PadicMatrix.of(5, 6, new long[][] {{3124}, {250}})).matrix())
                .hasToString("[3124 + O(5^6); 2 + O(5^3)]");
    }

    @Test
    void theBetterEntriesShowTheRankOfATallSystem() {
        PadicMatrix m = MatrixReader.parse("[1 + O(5^1), 0; 0, 25 + O(5^4); 0, 50 + O(5^4)]");
        Solution solution = m.solve(MatrixReader.parse("[1 + O(5^4); 75 + O(5^4); 150 + O(5^4)]"));
        assertThat(solution).hasToString("X = [1 + O(5^1); 3 + O(5^2)]");
        assertThatThrownBy(() -> m.solve(MatrixReader.parse("[1 + O(5^4); 75 + O(5^4); 25 + O(5^4)]")))
                .isInstanceOf(PrecisionException.class);
    }
}
