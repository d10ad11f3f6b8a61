package org.padiclinalg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.padiclinalg.proof.Examples.digits;
import static org.padiclinalg.proof.Examples.input;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Exact;
import org.padiclinalg.Seeds;
import org.padiclinalg.TrueMargins;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.scaled.EntryDigits;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.work.Context;

/** Lemma 7, entry by entry. */
class NeumannSeriesTest {
    private static long[][] least(long[][] a, long[][] b) {
        return IntStream.range(0, a.length)
                .mapToObj(i -> IntStream.range(0, a[i].length)
                        .mapToLong(j -> Math.min(a[i][j], b[i][j]))
                        .toArray())
                .toArray(long[][]::new);
    }

    /** Asserts that X is numerators / determinant, with the digits of the lightest paths from these residuals. */
    private static void assertDigits(
            Proposal x,
            EntryDigits found,
            BigInteger[][] numerators,
            Rational determinant,
            long[][] w,
            long[][] errors,
            long[][] residuals) {
        long[][] digits = TrueMargins.product(w, residuals);
        for (int pass = 0; pass < x.n; pass++) {
            digits = least(digits, TrueMargins.product(w, TrueMargins.product(errors, digits)));
        }
        for (int i = 0; i < x.n; i++) {
            for (int j = 0; j < digits[i].length; j++) {
                assertThat(found.digits().applyAsInt(i, j)).isEqualTo(digits[i][j]);
                assertThat(found.lift().get(i, j).truncate((int) digits[i][j]))
                        .isEqualTo(Padic.of(
                                x.p,
                                (int) digits[i][j],
                                Rational.of(numerators[i][j]).divide(determinant)));
            }
        }
    }

    private static Rational power(Proposal x, int exponent) {
        return new Rational(x.p.pow(Math.max(0, exponent)), x.p.pow(Math.max(0, -exponent)));
    }

    private static EntrywiseMatrix shifted(Proposal x, BigInteger[][] values, int shift, long[][] precisions) {
        return new EntrywiseMatrix(
                x.p,
                x.n,
                values[0].length,
                1,
                (i, j) -> new EntrywiseMatrix.Entry(
                        Rational.of(values[i][j]).multiply(power(x, shift)), (int) precisions[i][j]));
    }

    @Test
    void theInverseAndASolutionHaveTheDigitsOfTheLightestPaths() {
        Set<Boolean> seen = new HashSet<>();
        Seeds.forEach(600, seed -> {
            Proposal x = new Proposal(seed);
            int shift = x.random.nextInt(19) - 12;
            long[][] errors = x.input.precisions();
            Arrays.stream(errors).forEach(row -> Arrays.setAll(row, j -> row[j] + shift));
            BigInteger[][] adjugate = Proposal.adjugate(x.lift);
            BigInteger determinant = Exact.multiply(x.lift, adjugate)[0][0];
            int valuation = x.valuation(determinant) + shift;
            long[][] w = x.valuations(adjugate, -valuation);
            Input input = Input.of(shifted(x, x.lift, shift, errors), shift, x.input.ring(x.input.largest()));
            Optional<NeumannSeries> series = NeumannSeries.of(input, Context.DEFAULT);
            long[] cycles = TrueMargins.closedWalks(TrueMargins.product(w, errors));
            assertThat(series.isPresent())
                    .isEqualTo(
                            determinant.signum() != 0 && Arrays.stream(cycles).allMatch(weight -> weight > 0));
            seen.add(series.isPresent());
            if (series.isPresent()) {
                Rational divisor = Rational.of(determinant).multiply(power(x, shift));
                assertDigits(x, series.get().inverse(), adjugate, divisor, w, errors, TrueMargins.product(errors, w));
                int size = x.random.nextInt(19) - 12;
                BigInteger[][] b = Exact.tabulate(x.n, 2, (i, j) -> BigInteger.valueOf(1 + x.random.nextInt(7)));
                long[][] ofB = new long[x.n][];
                Arrays.setAll(ofB, i -> x.random.longs(2, size + 3, size + 25).toArray());
                BigInteger[][] solution = Exact.multiply(adjugate, b);
                long[][] residuals = least(ofB, TrueMargins.product(errors, x.valuations(solution, size - valuation)));
                assertDigits(
                        x,
                        series.get().solve(shifted(x, b, size, ofB)),
                        solution,
                        divisor.divide(power(x, size)),
                        w,
                        errors,
                        residuals);
            }
        });
        assertThat(seen).hasSize(2);
    }

    /** The second unknown is O(5^2), and reaches the first only through the error 5^4 in the corner, divided by 125. */
    @Test
    void anErrorTravelsAlongAPathThatTheFirstOrderMisses() {
        Input input = Input.of(Examples.entries("125 0; 0 125", "9 4; 9 9"), 3, Examples.ring(6));
        EntryDigits x =
                NeumannSeries.of(input, Context.DEFAULT).orElseThrow().solve(Examples.entries("125; 0", "9; 5"));
        assertThat(x.digits().applyAsInt(0, 0)).isEqualTo(4 + 2 - 3);
        assertThat(x.digits().applyAsInt(1, 0)).isEqualTo(2);
    }
}
