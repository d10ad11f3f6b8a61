package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.scaled.Lifts;

/** Chi, its factors, eigenvectors, projectors and Newton forms of matrices with close eigenvalues, against lifts that are drawn entry by entry. */
class RaggedLiftsTest {
    private static final int SEEDS = Integer.getInteger("padic.seeds", 150);
    private static final int LIFTS = 3;

    private final Multiset<String> seen = HashMultiset.create();

    /** A false digit often holds for all generic lifts, so some move only a few entries. */
    private static PadicMatrix lift(EntrywiseMatrix m, Random random) {
        int n = m.rows();
        int rarity = random.nextBoolean() ? 1 : n;
        return PadicMatrix.of(
                m.prime(),
                700,
                Exact.tabulate(
                        n,
                        n,
                        (i, j) -> m.value(i, j)
                                .numerator()
                                .add(
                                        m.precision(i, j) == Lifts.EXACT || random.nextInt(rarity) > 0
                                                ? BigInteger.ZERO
                                                : m.prime()
                                                        .pow(m.precision(i, j))
                                                        .multiply(new BigInteger(12, random)))));
    }

    private static boolean isProductOfSome(Factor claimed, List<Factor> finer) {
        PadicPolynomial f = claimed.polynomial();
        return Sets.powerSet(ContiguousSet.closedOpen(0, finer.size())).stream()
                .filter(some -> some.stream()
                                .mapToInt(i -> finer.get(i).polynomial().degree())
                                .sum()
                        == f.degree())
                .filter(some -> some.size() == 1 || !claimed.isIrreducible())
                .map(some -> some.stream()
                        .map(i -> finer.get(i).polynomial())
                        .reduce(PadicPolynomial::multiply)
                        .orElseThrow())
                .anyMatch(product -> IntStream.range(0, f.degree())
                        .allMatch(k -> product.coefficients()
                                .get(k)
                                .subtract(f.coefficients().get(k))
                                .isZero()));
    }

    private static long digits(List<Factor> factors) {
        return factors.stream()
                .flatMap(factor -> factor.polynomial().coefficients().stream())
                .mapToLong(Padic::precision)
                .sum();
    }

    /** The determinant is optimal even where the budget leaves chi no circle. */
    @ParameterizedTest
    @ValueSource(longs = {1, 10_000_000_000L})
    void everyLiftHasChiAndItsConstantTermHasTheDigitsOfTheDeterminant(long budget) {
        for (long seed = 0; seed < SEEDS; seed++) {
            EntrywiseMatrix entries = Ragged.draw(seed, 7);
            PadicMatrix m = Ragged.matrix(entries).with(Settings.defaults().withBudget(budget));
            List<Padic> chi = m.characteristicPolynomial().coefficients();
            Padic determinant = m.determinant();
            assertThat(chi.get(0))
                    .as("seed %s", seed)
                    .isEqualTo(m.rows() % 2 == 0 ? determinant : determinant.negate());
            Random random = new Random(seed);
            for (int k = 0; k < LIFTS; k++) {
                List<Padic> finer =
                        lift(entries, random).characteristicPolynomial().coefficients();
                assertThat(IntStream.range(0, m.rows()))
                        .as("seed %s", seed)
                        .allMatch(i -> chi.get(i).subtract(finer.get(i)).isZero());
            }
        }
    }

    @Test
    void everyLiftHasTheFactors() {
        for (long seed = 0; seed < SEEDS; seed++) {
            EntrywiseMatrix entries = Ragged.draw(seed, 7);
            PadicMatrix m = Ragged.matrix(entries);
            List<Factor> factors = m.factor();
            Random random = new Random(seed);
            for (int k = 0; k < LIFTS; k++) {
                List<Factor> finer = lift(entries, random).factor();
                assertThat(factors).as("seed %s", seed).allMatch(factor -> isProductOfSome(factor, finer));
            }
            List<Factor> atLeast = m.truncate(m.precision()).factor();
            assertThat(factors).as("seed %s", seed).hasSizeGreaterThanOrEqualTo(atLeast.size());
            if (factors.size() == atLeast.size()
                    && factors.stream().anyMatch(factor -> factor.polynomial().degree() > 1)) {
                seen.add("digits " + Long.signum(digits(factors) - digits(atLeast)));
            }
        }
        assertThat(seen.elementSet()).containsExactlyInAnyOrder("digits 0", "digits 1");
    }

    @Test
    void everyLiftHasTheSimpleEigenvectors() {
        for (long seed = 0; seed < SEEDS; seed++) {
            EntrywiseMatrix entries = Ragged.draw(seed, 7);
            PadicMatrix m = Ragged.matrix(entries);
            Eigensystem system = m.eigen(Side.RIGHT);
            assertThat(system.holdsFor(m)).as("seed %s", seed).isTrue();
            Random random = new Random(seed);
            for (int k = 0; k < LIFTS; k++) {
                List<Eigenvalue> finer = lift(entries, random).eigen(Side.RIGHT).eigenvalues();
                for (Eigenvalue e : system.eigenvalues()) {
                    if (e.multiplicity() == 1 && e.vectorPrecision() > 0) {
                        assertThat(finer)
                                .as("seed %s", seed)
                                .anyMatch(own -> own.value().subtract(e.value()).isZero()
                                        && own.vectors().subtract(e.vectors()).valuation()
                                                >= Math.min(e.vectorPrecision(), own.vectorPrecision()));
                        seen.add("beyond the least " + (e.vectorPrecision() > m.precision()));
                    }
                }
            }
        }
        assertThat(seen.elementSet()).hasSize(2);
    }

    private static Optional<Projection> projection(PadicMatrix m, Rational bound) {
        try {
            return Optional.of(m.project(bound));
        } catch (PrecisionException e) {
            return Optional.empty();
        }
    }

    @Test
    void everyLiftHasTheProjectorAndOneHasTheNewtonForm() {
        for (long seed = 0; seed < SEEDS; seed++) {
            EntrywiseMatrix entries = Ragged.draw(seed, 9);
            PadicMatrix m = Ragged.matrix(entries);
            assertThat(m.newton().holdsFor(m)).as("seed %s", seed).isTrue();
            Random random = new Random(new SplittableRandom(~seed).nextLong());
            Rational bound = Rational.of(random.nextInt(9), 2);
            Optional<Projection> found = projection(m, bound);
            Optional<Projection> atLeast = projection(m.truncate(m.precision()), bound);
            assertThat(found.isPresent() || atLeast.isEmpty()).isTrue();
            if (found.isPresent()) {
                PadicMatrix projector = found.get().projector();
                for (int k = 0; k < LIFTS; k++) {
                    PadicMatrix difference =
                            lift(entries, random).project(bound).projector().subtract(projector);
                    assertThat(difference.valuation())
                            .as("seed %s", seed)
                            .isGreaterThanOrEqualTo(Math.min(projector.precision(), 300));
                }
                if (found.get().basis().rows() % m.rows() > 0) {
                    seen.add(atLeast.map(other -> "digits "
                                    + Integer.signum(projector.precision()
                                            - other.projector().precision()))
                            .orElse("only here"));
                }
            }
        }
        assertThat(seen.elementSet()).containsExactlyInAnyOrder("digits 0", "digits 1", "only here");
    }
}
