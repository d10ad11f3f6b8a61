package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;

class ExtensionVectorTest {
    /** Checks Mw = θw as MW = WC^T, with the companion matrix C and a random lift of M. */
    @ParameterizedTest
    @CsvSource({"2, 0, long", "2, -3, bigint", "3, -1, radix", "7, 0, radix", "7, 2, bigint"})
    void theIdentityHoldsToTheDigitsOfTheMatrixAndTheFactor(long p, int shift, String backend) {
        Random random = new Random(p + shift);
        int checked = 0;
        for (int trial = 0; trial < 25; trial++) {
            int n = 2 + random.nextInt(5);
            PadicMatrix lift = PadicMatrix.of(
                    n,
                    n,
                    (i, j) -> Padic.of(p, 200, random.nextLong())
                            .shifted(shift + random.nextInt(2) * i)
                            .truncate(190));
            PadicMatrix m = lift.truncate(15).with(Settings.defaults().withBackend(backend));
            Side side = trial % 2 == 0 ? Side.RIGHT : Side.LEFT;
            for (Factor factor :
                    m.factor().stream().filter(Factor::isIrreducible).toList()) {
                List<Padic> f = factor.polynomial().coefficients();
                int d = f.size();
                ExtensionVector vector = m.eigenvector(factor.polynomial(), side);
                PadicMatrix w = PadicMatrix.of(
                        n, d, (i, k) -> Padic.of(m.prime(), 190, vector.rows().value(k, i)));
                PadicMatrix c = PadicMatrix.of(
                        d,
                        d,
                        (i, k) -> Padic.of(
                                m.prime(),
                                190,
                                k == d - 1 ? f.get(i).value().negate() : Rational.of(i == k + 1 ? 1 : 0)));
                assertThat(w.valuation()).isZero();
                assertThat((side == Side.RIGHT ? lift : lift.transpose())
                                .multiply(w)
                                .subtract(w.multiply(c.transpose()))
                                .valuation())
                        .isGreaterThanOrEqualTo(vector.precision());
                assertThat(vector.precision())
                        .isGreaterThanOrEqualTo(Math.min(
                                15, f.stream().mapToInt(Padic::precision).min().orElseThrow()));
                checked += d > 1 ? 1 : 0;
            }
        }
        assertThat(checked).isGreaterThan(8);
    }

    @Test
    void aPolynomialThatIsNoFactorIsRefused() {
        PadicMatrix m = PadicMatrix.of(5, 6, new long[][] {{0, 2}, {1, 0}});
        assertThatThrownBy(() -> m.eigenvector(PadicPolynomial.of(5, 6, -3, 0), Side.RIGHT))
                .isInstanceOf(PrecisionException.class);
    }

    @Test
    void selectsRowsColumnsAndZeros() {
        assertThat(PadicMatrix.of(5, 3, new long[][] {{1, 2, 3}, {4, 5, 6}}).select(new int[] {1, -1, 1}, new int[] {
                    2, -1, 0
                }))
                .isEqualTo(PadicMatrix.of(5, 3, new long[][] {{6, 0, 4}, {0, 0, 0}, {6, 0, 4}}));
    }
}
