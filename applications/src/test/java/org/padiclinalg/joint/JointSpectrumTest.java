package org.padiclinalg.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Settings;
import org.padiclinalg.TriangularForm;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;

class JointSpectrumTest {
    private static final BigInteger TWO = BigInteger.TWO;

    /** Returns S^-1 M S for a random S in GL_n(Z_p), to so many digits. */
    private static List<PadicMatrix> conjugates(long p, int digits, long seed, long[][]... matrices) {
        int n = matrices[0].length;
        Random random = new Random(seed);
        PadicMatrix s = PadicMatrix.of(n, n, (i, j) -> Padic.of(p, 200, random.nextInt(1000)))
                .qr()
                .q();
        return Stream.of(matrices)
                .map(m -> s.inverse()
                        .multiply(PadicMatrix.of(p, 200, m))
                        .multiply(s)
                        .truncate(digits))
                .toList();
    }

    private static long[][] diagonal(int n, IntToLongFunction entry) {
        long[][] m = new long[n][n];
        IntStream.range(0, n).forEach(i -> m[i][i] = entry.applyAsLong(i));
        return m;
    }

    private static void checkForms(JointSpectrum spectrum, List<PadicMatrix> matrices, int digits) {
        assertThat(spectrum.holdsFor(matrices)).isTrue();
        List<TriangularForm> forms = spectrum.triangularForms();
        for (int i = 0; i < matrices.size(); i++) {
            assertThat(forms.get(i).u()).isEqualTo(forms.get(0).u());
            assertThat(forms.get(i).t().precision()).isGreaterThanOrEqualTo(digits);
            assertThat(forms.get(i)
                            .holdsFor(matrices.get(i).truncate(forms.get(i).t().precision())))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "radix", "bigint"})
    void pointsThatNoCombinationPartsModuloTwoKeepEveryDigit(String backend) {
        long[][][] bits = IntStream.range(0, 5)
                .mapToObj(k -> diagonal(32, i -> (i >> k & 1) + 6L * k))
                .toArray(long[][][]::new);
        List<PadicMatrix> matrices = conjugates(2, 20, 1, bits);
        JointSpectrum spectrum = JointSpectrum.of(matrices, Settings.defaults().withBackend(backend));
        assertThat(spectrum.points())
                .extracting(JointEigenvalue::values)
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 32)
                        .mapToObj(i -> Stream.of(bits)
                                .map(m -> Padic.of(2, 20, m[i][i]))
                                .toList())
                        .toList());
        checkForms(spectrum, matrices, 20);
    }

    /** Polynomials in one triangular matrix, whose further digits are random: so they are one of many commuting lifts. */
    @Test
    void everyDigitIsThatOfAnyCommutingLift() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            int n = seed == 0 ? 26 : 2 + random.nextInt(4);
            int digits = seed == 0 ? 150 : 2 + random.nextInt(14);
            long[][] a = diagonal(n, i -> (random.nextInt(1 << 20) + 1L) << random.nextInt(5));
            IntStream.range(1, n).forEach(i -> a[i - 1][i] = random.nextInt(3));
            PadicMatrix m = conjugates(2, 200, seed, a).get(0);
            List<PadicMatrix> matrices =
                    List.of(m.multiply(m).truncate(digits), m.multiply(3).truncate(digits));
            JointSpectrum spectrum = JointSpectrum.of(matrices);
            assertThat(spectrum.outside()).isEmpty();
            assertThat(spectrum.points().stream()
                            .mapToInt(JointEigenvalue::multiplicity)
                            .sum())
                    .isEqualTo(n);
            for (JointEigenvalue point : spectrum.points()) {
                long inside = IntStream.range(0, n)
                        .filter(i -> point.values()
                                        .get(0)
                                        .subtract(Padic.of(2, 200, a[i][i] * a[i][i]))
                                        .isZero()
                                && point.values()
                                        .get(1)
                                        .subtract(Padic.of(2, 200, 3 * a[i][i]))
                                        .isZero())
                        .count();
                assertThat(inside).as("seed %s", seed).isGreaterThanOrEqualTo(point.multiplicity());
                assertThat(point.vectors().rows()).isPositive();
            }
            checkForms(spectrum, matrices, 1);
        }
    }

    @Test
    void aTriangularPairCostsOnlyItsDistance() {
        List<PadicMatrix> matrices = conjugates(2, 30, 2, new long[][] {{0, 1}, {0, 16}});
        assertThat(JointSpectrum.of(matrices).points())
                .extracting(point -> point.values().get(0))
                .containsExactlyInAnyOrder(Padic.of(TWO, 26, Rational.ZERO), Padic.of(2, 26, 16));
    }

    @Test
    void theOthersGetTheirValuations() {
        long[][] roots = {{0, 7, 0, 0}, {1, 0, 0, 0}, {0, 0, 0, 3}, {0, 0, 1, 0}};
        JointSpectrum spectrum = JointSpectrum.of(conjugates(7, 10, 3, roots, diagonal(4, i -> i < 2 ? 49 : 0)));
        assertThat(spectrum.points()).isEmpty();
        assertThat(spectrum.outside())
                .containsExactlyInAnyOrder(
                        new TropicalPoint(2, List.of(Optional.of(Rational.of(1, 2)), Optional.of(Rational.of(2)))),
                        new TropicalPoint(2, List.of(Optional.of(Rational.ZERO), Optional.empty())));
    }

    @Test
    void aCommutatorInTheLastDigitIsRefused() {
        List<PadicMatrix> matrices = conjugates(7, 3, 4, new long[][] {{0, 0}, {0, 1}}, new long[][] {{0, 49}, {0, 1}});
        assertThatThrownBy(() -> JointSpectrum.of(matrices))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("1 and 2 do not commute");
    }
}
