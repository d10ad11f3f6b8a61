package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/** Lifts that are chosen to break a claim contradict no digit that is given, and do move the first that is withheld. */
class WorstLiftTest {
    private static BigInteger[][] plus(PadicMatrix m, BigInteger[][] error) {
        BigInteger[][] base = Exact.of(m);
        BigInteger q = m.prime().pow(m.precision());
        return Exact.tabulate(m.rows(), m.rows(), (i, j) -> base[i][j].add(q.multiply(error[i][j])));
    }

    /** An error in the entry (i, j) changes chi by that multiple of the entry (j, i) of the adjugate, and by no more. */
    private static List<BigInteger[][]> singleEntries(PadicMatrix m, BigInteger centre) {
        List<BigInteger[][]> lifts = new ArrayList<>();
        for (List<Integer> place : ExactResolvent.about(m, centre).worstEntries()) {
            for (int unit : new int[] {1, -1}) {
                lifts.add(plus(
                        m,
                        Exact.tabulate(
                                m.rows(),
                                m.rows(),
                                (i, j) -> BigInteger.valueOf(place.equals(List.of(i, j)) ? unit : 0))));
            }
        }
        return lifts;
    }

    /** Errors along the last singular vectors of M - c: the last alone, and all of them in a cycle. */
    private static List<BigInteger[][]> alongSingularVectors(Planted planted, PadicMatrix m, BigInteger centre) {
        int n = m.rows();
        Svd svd = Exact.padic(planted.p, m.precision(), ExactResolvent.plusScalar(Exact.of(m), centre.negate()))
                .svd();
        return Stream.of(
                        Exact.tabulate(n, n, (i, j) -> BigInteger.valueOf(i + j == 2 * n - 2 ? 1 : 0)),
                        Exact.tabulate(n, n, (i, j) -> BigInteger.valueOf(j == (i + 1) % n ? 1 : 0)))
                .map(middle -> plus(m, Exact.multiply(Exact.multiply(Exact.of(svd.u()), middle), Exact.of(svd.v()))))
                .toList();
    }

    private static List<BigInteger[][]> lifts(Planted planted, PadicMatrix m, BigInteger centre) {
        List<BigInteger[][]> lifts = singleEntries(m, centre);
        lifts.addAll(alongSingularVectors(planted, m, centre));
        lifts.addAll(List.of(Exact.of(m), planted.lift(m), planted.lift(m)));
        return lifts;
    }

    /** Each seed takes one backend, since the results are compared between them elsewhere. */
    private static PadicMatrix draw(Planted planted) {
        PadicMatrix m = SmallOperators.any(planted);
        List<Settings> backends = planted.backends();
        return m.with(backends.get(planted.random.nextInt(backends.size())));
    }

    private static List<Rational> slopes(BigInteger[][] lift, PadicMatrix m) {
        return Exact.distances(Exact.charpoly(lift), BigInteger.ZERO, m.prime());
    }

    private static long within(BigInteger[] chi, BigInteger centre, int digits, PadicMatrix m) {
        return Exact.distances(chi, centre, m.prime()).stream()
                .filter(distance -> distance.compareTo(Rational.of(digits)) >= 0)
                .count();
    }

    private static PadicMatrix sharper(PadicMatrix m, BigInteger[][] lift) {
        return Exact.padic(m.prime().longValue(), (m.rows() + 1) * m.precision() + 10, lift);
    }

    @Property(tries = 300, seed = "21")
    void slopesHoldAndANegativeMarginMovesTheNext(@ForAll long seed) {
        Planted planted = SmallOperators.planted(seed);
        PadicMatrix m = draw(planted);
        List<Slope> claimed = m.slopes();
        List<List<Rational>> truths = lifts(planted, m, BigInteger.ZERO).stream()
                .map(lift -> slopes(lift, m))
                .toList();
        int at = 0;
        for (Slope slope : claimed) {
            for (List<Rational> truth : truths) {
                assertThat(truth.subList(at, at + slope.size()))
                        .as("%s of %s", slope, m)
                        .allMatch(r -> slope.determined() ? r.equals(slope.value()) : r.compareTo(slope.value()) >= 0);
            }
            at += slope.size();
        }
        assertThat(at).isEqualTo(m.rows());
        Slope last = claimed.get(claimed.size() - 1);
        ExactResolvent exact = ExactResolvent.of(m);
        int place = m.rows() - last.size();
        Rational next = exact.slopes().get(place);
        if (!last.determined() && exact.margin(next).signum() != 0) {
            assertThat(truths).as("%s", m).anyMatch(truth -> truth.get(place).compareTo(next) < 0);
        }
    }

    @Property(tries = 300, seed = "22")
    void coefficientsHoldAndTheNextDigitMovesWhereACircleDecides(@ForAll long seed) {
        Planted planted = SmallOperators.planted(seed);
        PadicMatrix m = draw(planted);
        List<Padic> claimed = m.characteristicPolynomial().coefficients();
        List<BigInteger[]> truths =
                lifts(planted, m, BigInteger.ZERO).stream().map(Exact::charpoly).toList();
        ExactResolvent exact = ExactResolvent.of(m);
        List<Rational> circles = exact.provedCircles();
        for (int k = 0; k < m.rows(); k++) {
            int degree = k;
            Padic c = claimed.get(k);
            assertThat(truths.stream().map(chi -> Padic.of(m.prime(), c.precision(), Rational.of(chi[degree]))))
                    .as("t^%s for %s", k, m)
                    .containsOnly(c);
            if (circles.stream().anyMatch(r -> exact.leads(degree, r))) {
                assertThat(truths.stream()
                                .map(chi -> chi[degree].mod(planted.power(c.precision() + 1)))
                                .distinct())
                        .as("one more digit of t^%s for %s", k, m)
                        .hasSizeGreaterThan(1);
            }
        }
    }

    @Property(tries = 200, seed = "23")
    void eigenvaluesHoldAndTheNextDigitOfASimpleOneMoves(@ForAll long seed) {
        Planted planted = SmallOperators.planted(seed);
        PadicMatrix m = draw(planted);
        List<Eigenvalue> claimed = m.eigenvalues();
        for (Eigenvalue e : claimed) {
            BigInteger centre = e.value().value().numerator();
            int digits = e.value().precision();
            List<BigInteger[]> truths =
                    lifts(planted, m, centre).stream().map(Exact::charpoly).toList();
            assertThat(truths).as("%s in %s", e, m).allMatch(chi -> within(chi, centre, digits, m) >= e.multiplicity());
            if (e.multiplicity() == 1) {
                assertThat(truths).as("%s in %s", e, m).allMatch(chi -> within(chi, centre, digits, m) == 1);
                for (int digit = 0; digit < planted.p; digit++) {
                    BigInteger longer = centre.add(planted.power(digits).multiply(BigInteger.valueOf(digit)));
                    assertThat(truths)
                            .as("one more digit of %s in %s", e, m)
                            .anyMatch(chi -> within(chi, longer, digits + 1, m) == 0);
                }
            }
        }
    }

    @Property(tries = 60, seed = "24")
    void eigenvectorsHold(@ForAll long seed) {
        Planted planted = SmallOperators.planted(seed);
        PadicMatrix m = draw(planted);
        List<Eigenvalue> claimed = m.eigenvalues();
        for (BigInteger[][] lift : lifts(planted, m, BigInteger.ZERO)) {
            List<Eigenvalue> fine = sharper(m, lift).eigenvalues();
            for (Eigenvalue e : claimed) {
                int digits = e.vectorPrecision();
                if (e.multiplicity() == 1 && digits > 0) {
                    assertThat(fine)
                            .as("%s in %s", e, m)
                            .filteredOn(f -> f.value().subtract(e.value()).isZero())
                            .extracting(f -> f.vectors().truncate(digits))
                            .containsExactly(e.vectors().truncate(digits));
                }
            }
        }
    }

    /** A lift that is known to many more digits has finer factors, and each claimed one is a product of some of them. */
    @Property(tries = 80, seed = "25")
    void factorsHold(@ForAll long seed) {
        Planted planted = SmallOperators.planted(seed);
        PadicMatrix m = draw(planted);
        assertFactorsHold(planted, m);
    }

    /** The margin is zero on the circle of valuation 3/2 and positive on both sides, which fixes the slope and no more. */
    @Test
    void aSlopeWithoutAMarginOfItsOwnHasAnUnresolvedFactor() {
        PadicMatrix m = PadicMatrix.of(2, 3, new long[][] {
            {4, 6, 0, 4, 0, 6},
            {1, 5, 0, 7, 2, 5},
            {4, 6, 0, 4, 0, 2},
            {0, 2, 0, 0, 4, 6},
            {5, 7, 4, 7, 2, 3},
            {1, 5, 4, 7, 2, 5}
        });
        Slope slope = new Slope(6, Rational.of(3, 2), true);
        assertThat(ExactResolvent.of(m).margin(slope.value())).isEqualTo(Rational.ZERO);
        assertThat(m.slopes()).containsExactly(slope);
        assertThat(m.eigen(Side.RIGHT).outside()).containsExactly(slope);
        assertThat(m.factor()).singleElement().matches(factor -> !factor.isIrreducible());
        Planted planted = new Planted(0, 2, 3);
        assertFactorsHold(planted, m);
        assertFactorsHold(
                planted, planted.hidden(Planted.diagonal(List.of(Exact.of(m), Planted.jordan(BigInteger.TWO, 1)))));
    }

    private static void assertFactorsHold(Planted planted, PadicMatrix m) {
        List<Factor> claimed = m.factor();
        for (BigInteger[][] lift : lifts(planted, m, BigInteger.ZERO)) {
            List<Factor> fine = sharper(m, lift).factor();
            for (Factor factor : claimed) {
                assertThat(IntStream.range(1, 1 << fine.size()))
                        .as("%s of %s in the lift %s", factor, m, Arrays.deepToString(lift))
                        .anyMatch(subset -> (Integer.bitCount(subset) == 1 || !factor.isIrreducible())
                                && isProduct(factor, fine, subset));
            }
        }
    }

    private static boolean isProduct(Factor factor, List<Factor> fine, int subset) {
        BigInteger[] product = {BigInteger.ONE};
        for (int i = 0; i < fine.size(); i++) {
            if ((subset >> i & 1) == 1) {
                Stream<BigInteger> lower = fine.get(i).polynomial().coefficients().stream()
                        .map(c -> c.value().numerator());
                product = Exact.multiply(
                        product, Stream.concat(lower, Stream.of(BigInteger.ONE)).toArray(BigInteger[]::new));
            }
        }
        BigInteger[] truth = product;
        List<Padic> claim = factor.polynomial().coefficients();
        return truth.length == claim.size() + 1
                && IntStream.range(0, claim.size())
                        .allMatch(k -> claim.get(k)
                                .equals(Padic.of(
                                        claim.get(k).prime(), claim.get(k).precision(), Rational.of(truth[k]))));
    }

    /** The projector of each lift is computed to many more digits, and multiplied out. */
    @Property(tries = 80, seed = "26")
    void projectorsHold(@ForAll long seed) {
        Planted planted = SmallOperators.planted(seed);
        PadicMatrix m = draw(planted);
        ExactResolvent exact = ExactResolvent.of(m);
        Rational slope = exact.slopes().get(planted.random.nextInt(Math.max(1, m.rows() - 1)));
        Rational bound = slope.add(Rational.of(planted.random.nextInt(3), 3));
        Projection claimed;
        try {
            claimed = m.project(bound);
        } catch (PrecisionException refusal) {
            assertThat(exact.proves(bound))
                    .as("the margin of %s at %s", m, bound)
                    .isFalse();
            return;
        }
        for (BigInteger[][] lift : lifts(planted, m, BigInteger.ZERO)) {
            assertThat(slopes(lift, m))
                    .as("%s up to %s", m, bound)
                    .filteredOn(r -> r.compareTo(bound) <= 0)
                    .hasSize(claimed.basis().rows());
            Projection fine = sharper(m, lift).project(bound);
            assertThat(fine.holdsFor(sharper(m, lift))).isTrue();
            assertThat(fine.projector().truncate(claimed.projector().precision()))
                    .as("%s up to %s", m, bound)
                    .isEqualTo(claimed.projector());
        }
    }
}
