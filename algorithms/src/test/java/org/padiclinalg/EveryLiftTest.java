package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/** Draws lifts of awkward matrices, and finds no digit contradicted. */
class EveryLiftTest {
    private static final int LIFTS = 4;

    private static Padic near(Padic claim, BigInteger truth) {
        return Padic.of(claim.prime(), claim.precision(), Rational.of(truth));
    }

    @Property(tries = 500, seed = "1")
    void everyLiftHasTheEigenvalues(@ForAll long seed) {
        Planted planted = new Planted(seed);
        PadicMatrix m = planted.awkward();
        Eigensystem system = m.eigen(Side.RIGHT);
        assertThat(system.holdsFor(m)).isTrue();
        int counted =
                system.eigenvalues().stream().mapToInt(Eigenvalue::multiplicity).sum();
        assertThat(counted + system.outside().stream().mapToInt(Slope::size).sum())
                .isEqualTo(m.rows());
        for (int draw = 0; draw < LIFTS; draw++) {
            BigInteger[] chi = Exact.charpoly(planted.lift(m));
            for (Eigenvalue e : system.eigenvalues()) {
                assertThat(Exact.distances(chi, e.value().value().numerator(), m.prime()))
                        .as("%s in %s", e, m)
                        .filteredOn(distance ->
                                distance.compareTo(Rational.of(e.value().precision())) >= 0)
                        .hasSizeGreaterThanOrEqualTo(e.multiplicity());
            }
            List<Rational> valuations = Exact.distances(chi, BigInteger.ZERO, m.prime());
            for (Slope slope : system.outside()) {
                assertThat(Collections.frequency(valuations, slope.value())).isGreaterThanOrEqualTo(slope.size());
            }
        }
    }

    /** A lift known to many more digits has its own eigenpairs, and each must be one that was reported. */
    @Property(tries = 300, seed = "2")
    void noEigenpairOfALiftIsDropped(@ForAll long seed) {
        Planted planted = new Planted(seed);
        PadicMatrix m = planted.awkward();
        List<Eigenvalue> reported = m.eigenvalues();
        PadicMatrix sharper = Exact.padic(planted.p, 8 * m.precision() + 20, planted.lift(m));
        for (Eigenvalue fine : sharper.eigenvalues()) {
            List<Eigenvalue> homes = reported.stream()
                    .filter(e -> fine.value().subtract(e.value()).isZero())
                    .toList();
            assertThat(homes).as("%s in %s", fine, m).isNotEmpty();
            Eigenvalue home = homes.get(0);
            if (homes.size() == 1 && home.multiplicity() == 1 && home.vectorPrecision() > 0) {
                int digits = home.vectorPrecision();
                assertThat(fine.vectors().truncate(digits))
                        .isEqualTo(home.vectors().truncate(digits));
            }
        }
    }

    /** The number of digits is optimal: some lift moves the next one. */
    @Property(tries = 150, seed = "3")
    void someLiftContradictsOneMoreDigit(@ForAll long seed) {
        Planted planted = new Planted(seed, 3, 40);
        PadicMatrix m = planted.hidden(Exact.tabulate(
                3,
                3,
                (i, j) -> i > j ? BigInteger.ZERO : planted.power(i.equals(j) ? 1 + i : planted.random.nextInt(4))));
        assertThat(m.eigenvalues()).hasSize(3).allSatisfy(e -> {
            BigInteger sharp = Stream.of(3, 9, 27)
                    .map(BigInteger::valueOf)
                    .filter(value -> near(e.value(), value).equals(e.value()))
                    .findAny()
                    .orElseThrow();
            Rational nearest = Stream.generate(() -> Exact.distances(Exact.charpoly(planted.lift(m)), sharp, m.prime()))
                    .limit(25)
                    .map(distances -> distances.get(2))
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            assertThat(nearest).isEqualTo(Rational.of(e.value().precision()));
        });
    }

    @Property(tries = 300, seed = "4")
    void everyLiftHasTheCoefficientsAndTheSlopes(@ForAll long seed) {
        Planted planted = new Planted(seed);
        PadicMatrix m = planted.awkward();
        for (Settings settings : planted.backends()) {
            List<Padic> coefficients =
                    m.with(settings).characteristicPolynomial().coefficients();
            Padic determinant = m.with(settings).determinant();
            NewtonDecomposition newton = m.with(settings).newton();
            Exact.assertSimilar(
                    m,
                    newton.t(),
                    newton.u(),
                    newton.blocks().stream().map(Slope::size).toList());
            assertThat(newton.blocks()).isEqualTo(m.slopes());
            assertThat(determinant.precision()).isEqualTo(coefficients.get(0).precision());
            for (int draw = 0; draw < LIFTS; draw++) {
                BigInteger[] chi = Exact.charpoly(planted.lift(m));
                for (int i = 0; i < m.rows(); i++) {
                    assertThat(coefficients.get(i)).isEqualTo(near(coefficients.get(i), chi[i]));
                }
                assertThat(determinant).isEqualTo(near(determinant, m.rows() % 2 == 0 ? chi[0] : chi[0].negate()));
                assertSlopes(newton.blocks(), Exact.distances(chi, BigInteger.ZERO, m.prime()));
            }
            assertSlopes(newton.blocks(), blockSlopes(newton));
        }
    }

    private static List<Rational> blockSlopes(NewtonDecomposition newton) {
        BigInteger[][] t = Exact.of(newton.t());
        List<Rational> slopes = new ArrayList<>();
        for (Slope slope : newton.blocks()) {
            int at = slopes.size();
            BigInteger[][] block = Exact.tabulate(slope.size(), slope.size(), (i, j) -> t[at + i][at + j]);
            slopes.addAll(Exact.distances(
                    Exact.charpoly(block), BigInteger.ZERO, newton.t().prime()));
        }
        return slopes;
    }

    private static void assertSlopes(List<Slope> claimed, List<Rational> truth) {
        int at = 0;
        for (Slope slope : claimed) {
            assertThat(truth.subList(at, at + slope.size()))
                    .allSatisfy(valuation ->
                            assertThat(valuation.compareTo(slope.value())).isBetween(0, slope.determined() ? 0 : 1));
            at += slope.size();
        }
        assertThat(at).isEqualTo(truth.size());
    }

    /** The factors of a lift known to many more digits must refine the reported ones. */
    @Property(tries = 300, seed = "5")
    void everyLiftHasTheFactors(@ForAll long seed) {
        Planted planted = new Planted(seed);
        PadicMatrix m = planted.awkward();
        List<Factor> factors = m.factor();
        assertThat(factors.stream().mapToInt(f -> f.polynomial().degree()).sum())
                .isEqualTo(m.rows());
        BigInteger[][] lift = planted.lift(m);
        List<Factor> fine = new ArrayList<>(
                Exact.padic(planted.p, 12 * m.precision() + 30, lift).factor());
        for (Factor factor : factors.stream().filter(Factor::isIrreducible).toList()) {
            Optional<Factor> match = fine.stream()
                    .filter(other -> other.extension().equals(factor.extension()) && agree(factor, other))
                    .findFirst();
            assertThat(match).as("%s of %s", factor, m).isPresent();
            assertThat(match.get().slope().value().compareTo(factor.slope().value()))
                    .isBetween(0, factor.slope().determined() ? 0 : 1);
            fine.remove(match.get());
        }
        BigInteger[] product = {BigInteger.ONE};
        int digits = m.precision();
        for (Factor factor : factors) {
            List<Padic> low = factor.polynomial().coefficients();
            digits = Math.min(
                    digits, low.stream().mapToInt(Padic::precision).min().orElseThrow());
            product = Exact.multiply(
                    product,
                    Stream.concat(low.stream().map(c -> c.value().numerator()), Stream.of(BigInteger.ONE))
                            .toArray(BigInteger[]::new));
        }
        BigInteger q = planted.power(digits);
        assertThat(Exact.mod(new BigInteger[][] {product}, q))
                .isEqualTo(Exact.mod(new BigInteger[][] {Exact.charpoly(lift)}, q));
    }

    private static boolean agree(Factor a, Factor b) {
        return IntStream.range(0, a.polynomial().degree())
                .allMatch(i -> a.polynomial()
                        .coefficients()
                        .get(i)
                        .subtract(b.polynomial().coefficients().get(i))
                        .isZero());
    }

    @Property(tries = 400, seed = "6")
    void everyLiftHasTheInverseAndTheSolution(@ForAll long seed) {
        Planted planted = new Planted(seed);
        int n = 1 + planted.random.nextInt(4);
        PadicMatrix m = Exact.padic(planted.p, planted.precision, planted.graded(n, n));
        PadicMatrix b = Exact.padic(planted.p, 1 + planted.random.nextInt(planted.precision + 3), planted.graded(n, 2));
        if (m.rank() < n) {
            assertThatThrownBy(m::inverse)
                    .isInstanceOf(PrecisionException.class)
                    .hasMessageContaining("singular");
            return;
        }
        int many = 6 * planted.precision + 20;
        PadicMatrix lift = Exact.padic(planted.p, many, planted.lift(m));
        PadicMatrix sharp = lift.inverse();
        assertThat(lift.multiply(sharp).truncate(many / 2))
                .isEqualTo(lift.pow(0).truncate(many / 2));
        for (Settings settings : planted.backends()) {
            PadicMatrix inverse = m.with(settings).inverse();
            assertThat(inverse.precision())
                    .isEqualTo(m.precision() - 2 * m.svd().valuations().get(n - 1));
            assertThat(sharp.truncate(inverse.precision())).isEqualTo(inverse);
            PadicMatrix x = m.with(settings).solve(b).matrix();
            PadicMatrix other = sharp.multiply(Exact.padic(planted.p, many, planted.lift(b)));
            assertThat(PadicMatrix.of(
                            x.rows(), x.columns(), (i, j) -> other.get(i, j).truncate(x.precision(i, j))))
                    .isEqualTo(x);
        }
    }

    @Property(tries = 300, seed = "7")
    void everyLiftHasTheSumAndTheProduct(@ForAll long seed) {
        Planted planted = new Planted(seed);
        PadicMatrix a = Exact.padic(planted.p, planted.precision, planted.graded(2, 2));
        PadicMatrix b = Exact.padic(planted.p, 1 + planted.random.nextInt(9), planted.graded(2, 2));
        BigInteger[][] x = planted.lift(a);
        BigInteger[][] y = planted.lift(b);
        PadicMatrix product = a.multiply(b);
        assertThat(product.precision())
                .isEqualTo(Math.min(a.precision() + b.valuation(), b.precision() + a.valuation()));
        assertThat(product).isEqualTo(Exact.padic(planted.p, product.precision(), Exact.multiply(x, y)));
        assertThat(a.pow(3))
                .isEqualTo(Exact.padic(planted.p, a.pow(3).precision(), Exact.multiply(x, Exact.multiply(x, x))));
        assertThat(a.subtract(b))
                .isEqualTo(Exact.padic(
                        planted.p,
                        Math.min(a.precision(), b.precision()),
                        Exact.tabulate(2, 2, (i, j) -> x[i][j].subtract(y[i][j]))));
        PadicMatrix multiple = a.multiply(b.get(0, 0));
        assertThat(multiple)
                .isEqualTo(Exact.padic(
                        planted.p, multiple.precision(), Exact.tabulate(2, 2, (i, j) -> x[i][j].multiply(y[0][0]))));
        Padic scalar = a.get(0, 1).multiply(b.get(1, 0)).add(a.get(1, 1));
        assertThat(scalar).isEqualTo(near(scalar, x[0][1].multiply(y[1][0]).add(x[1][1])));
        PadicMatrix zero = a.characteristicPolynomial().evaluate(a);
        assertThat(zero.valuation()).isEqualTo(zero.precision()).isGreaterThanOrEqualTo(a.precision());
    }
}
