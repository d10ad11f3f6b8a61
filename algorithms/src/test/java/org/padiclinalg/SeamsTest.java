package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.text.MatrixReader;

/** Inputs on which two steps meet: two ways to factor, a budget and its report, the least precision and the others. */
class SeamsTest {
    /** The factors x^2 - 4 and x^2 - 5x have compatible digits when each is known to none. */
    @ParameterizedTest
    @ValueSource(longs = {0, 1, 300, 10_000_000_000L})
    void aFactorKeepsItsOwnDigits(long budget) {
        RationalMatrix entries =
                RationalMatrix.of(new long[][] {{0, 0, 0, 2}, {0, 0, 0, 0}, {0, 0, 5, 0}, {2, 0, 0, 0}});
        int[][] precisions = {{2, 2, 2, 1}, {2, 2, 2, 1}, {2, 2, 3, 1}, {1, 1, 1, 1}};
        PadicPolynomial product = PadicMatrix.of(BigInteger.valueOf(5), precisions, entries)
                .with(Settings.defaults().withBudget(budget))
                .factor()
                .stream()
                .map(Factor::polynomial)
                .reduce(PadicPolynomial::multiply)
                .orElseThrow();
        long[] chi = {0, 20, -4, -5};
        for (int k = 0; k < chi.length; k++) {
            Padic difference = product.coefficients().get(k).subtract(Padic.of(5, 50, chi[k]));
            assertThat(difference.isZero()).as("the coefficient of x^%s", k).isTrue();
        }
    }

    @Test
    void aBudgetWeakensNothingInSilence() {
        List<Function<PadicMatrix, Object>> operations = List.of(
                PadicMatrix::factor,
                PadicMatrix::characteristicPolynomial,
                PadicMatrix::slopes,
                PadicMatrix::eigenvalues);
        for (int seed = 0; seed < 80; seed++) {
            PadicMatrix m = byRows(new Random(seed));
            for (Function<PadicMatrix, Object> operation : operations) {
                List<String> limits = new ArrayList<>();
                Listener listener = new Listener() {
                    @Override
                    public void limited(String shortfall) {
                        limits.add(shortfall);
                    }
                };
                Object frugal =
                        operation.apply(m.with(Settings.defaults().withBudget(1).withListener(listener)));
                if (limits.isEmpty()) {
                    assertThat(frugal).as("seed %s", seed).isEqualTo(operation.apply(m));
                }
            }
        }
    }

    /** A small budget may leave no bound on the projector. That is a refusal, and never some number of digits. */
    @Test
    void aProjectorHasNoDigitsThatTheWholeBudgetLacks() {
        int compared = 0;
        for (int seed = 0; seed < 200; seed++) {
            PadicMatrix m = byRows(new Random(seed));
            try {
                PadicMatrix frugal = m.with(Settings.defaults().withBudget(seed))
                        .project(Rational.of(2))
                        .projector();
                assertThat(m.project(Rational.of(2)).projector().agreesWith(frugal, frugal.precision()))
                        .as("seed %s", seed)
                        .isTrue();
                compared++;
            } catch (PrecisionException refused) {
                assertThat(refused).hasMessageContaining("cannot be told");
            }
        }
        assertThat(compared).isGreaterThan(50);
    }

    private static PadicMatrix byRows(Random random) {
        int n = 2 + random.nextInt(4);
        int[] digits = random.ints(n, 2, 12).toArray();
        return PadicMatrix.of(n, n, (i, j) -> Padic.of(2, digits[i], (long) random.nextInt(64) << random.nextInt(4)));
    }

    @Test
    void aCongruentNeighbourCostsARepeatedEigenvalueDigits() {
        PadicMatrix m = PadicMatrix.of(3, 9, new long[][] {{0, 0, 0}, {0, 0, 1}, {0, 0, 27}});
        assertThat(m.eigenvalues()).extracting(e -> e.value().precision()).containsExactly(6, 6);
    }

    /** The margin is positive on circles far from the slope 1, but an error of 27 closes a cycle of another slope. */
    @Test
    void positiveMarginsFarFromASlopeDoNotFixIt() {
        long[][] cycle = new long[6][6];
        for (int i = 0; i < 6; i++) {
            cycle[i][(i + 1) % 6] = i < 3 ? 1 : 9;
        }
        assertThat(PadicMatrix.of(3, 3, cycle).slopes()).hasSize(1).noneMatch(slope -> slope.determined());
    }

    @Test
    void aFactorFromAllTheDigitsHasAVector() {
        PadicMatrix m = MatrixReader.parse("[O(5^12), 50 + O(5^12); 5^-1 + O(5^1), O(5^12)]");
        PadicPolynomial factor = m.factor().get(0).polynomial();
        assertThat(factor.degree()).isEqualTo(2);
        assertThat(m.eigenvector(factor, Side.RIGHT).holdsFor(m, factor)).isTrue();
        assertThat(m.eigenvector(factor, Side.LEFT).holdsFor(m.transpose(), factor))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[3 + O(3^7), 1 + O(3^6); O(3^8), 9 + O(3^9)]", "[3, 1; 0, 9] + O(3^7)"})
    void aBoundOfAnySizeHasAProjector(String matrix) {
        PadicMatrix m = MatrixReader.parse(matrix);
        Rational huge = Rational.of(BigInteger.TEN.pow(30));
        assertThat(m.project(huge).basis().rows()).isEqualTo(2);
        assertThat(m.project(huge.negate()).basis().rows()).isZero();
        assertThat(m.project(Rational.of(1).add(Rational.of(1).divide(huge)))).isEqualTo(m.project(Rational.of(1)));
    }
}
