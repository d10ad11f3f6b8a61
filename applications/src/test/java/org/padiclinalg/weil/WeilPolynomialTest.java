package org.padiclinalg.weil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Settings;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.operators.Operators;

class WeilPolynomialTest {
    private static List<BigInteger> integers(long... values) {
        return Arrays.stream(values).mapToObj(BigInteger::valueOf).toList();
    }

    private static PadicMatrix companion(int p, int digits, long... f) {
        return PadicMatrix.of(
                f.length, f.length, (i, j) -> Padic.of(p, digits, j == f.length - 1 ? -f[i] : i == j + 1 ? 1 : 0));
    }

    private static WeilPolynomial weil(PadicMatrix m, int weight) {
        return WeilPolynomial.of(m, m.prime(), weight);
    }

    /** Counts the points of y^2 = Q(x) over F_p one by one, with the one at infinity. */
    private static long points(int p, long[] q) {
        long count = 1;
        for (long x = 0; x < p; x++) {
            long value = 0;
            for (int i = q.length - 1; i >= 0; i--) {
                value = Math.floorMod(value * x + q[i], p);
            }
            long square = value;
            count += LongStream.range(0, p).filter(y -> y * y % p == square).count();
        }
        return count;
    }

    @ParameterizedTest
    @CsvSource({"7,long,1 1 0 1", "13,radix,3 1 4 1 5 1", "11,bigint,2 7 1 8 2 8 1 1", "37,long,1 0 0 0 0 1"})
    void theFirstPointCountIsThatOfTheCurve(int p, String backend, String coefficients) {
        long[] q = Arrays.stream(coefficients.split(" "))
                .mapToLong(Long::parseLong)
                .toArray();
        PadicMatrix frobenius =
                Operators.frobenius(p, 6, q).with(Settings.defaults().withBackend(backend));
        WeilPolynomial f = weil(frobenius, 1);
        assertThat(f.pointCounts(1)).isEqualTo(integers(points(p, q)));
        assertThat(weil(frobenius.truncate(3), 1).coefficients()).isEqualTo(f.coefficients());
        assertThat(f.unitRoots())
                .isEqualTo(frobenius.project(Rational.ZERO).basis().rows());
        BigInteger square = BigInteger.valueOf((long) p * p);
        assertThat(WeilPolynomial.of(frobenius.pow(2), square, 1).pointCounts(1))
                .containsExactly(f.pointCounts(2).get(1));
    }

    @Test
    void theInvariantsOfACurve() {
        WeilPolynomial f = weil(companion(5, 3, 25, -5, 0, -1), 1);
        assertThat(f).hasToString("x^4 - x^3 - 5*x + 25");
        assertThat(f.reversed()).isEqualTo("1 - T - 5*T^3 + 25*T^4");
        assertThat(f.pointCounts(2)).isEqualTo(integers(5, 25));
        assertThat(f.valueAtOne()).isEqualTo(20);
        assertThat(f.unitRoots()).isOne();
    }

    @ParameterizedTest
    @CsvSource({"-343 -7 1", "343 7 1", "-2401 -49 0 1", "2401 0 -98 0", "-7"})
    void evenWeightHasEitherSign(String coefficients) {
        long[] f = Arrays.stream(coefficients.split(" "))
                .mapToLong(Long::parseLong)
                .toArray();
        assertThat(weil(companion(7, 6, f), 2).coefficients()).isEqualTo(integers(f));
    }

    @Test
    void theDigitsThatAreSaidToLackAreEnough() {
        assertThatThrownBy(() -> weil(companion(13, 1, 13, -6), 1))
                .hasMessageContaining("several")
                .hasMessageContaining("1 more digit in");
        assertThat(weil(companion(13, 2, 13, -6), 1).coefficients()).isEqualTo(integers(13, -6));
        assertThatThrownBy(() -> weil(companion(2, 1, 4), 4)).hasMessageContaining("3 more digits");
        assertThat(weil(companion(2, 4, 4), 4).coefficients()).isEqualTo(integers(4));
    }

    @Test
    void aKnownFactorSavesDigits() {
        PadicMatrix m = companion(7, 1, -343, -7, 1);
        PadicMatrix plane = companion(7, 1, 49, 0);
        assertThatThrownBy(() -> weil(plane, 2)).isInstanceOf(PrecisionException.class);
        assertThat(WeilPolynomial.of(plane, plane.prime(), 2, integers(49, 0))).hasToString("x^2 + 49");
        assertThatThrownBy(() -> weil(m.truncate(1), 2)).isInstanceOf(PrecisionException.class);
        assertThat(WeilPolynomial.of(companion(7, 2, -343, -7, 1), m.prime(), 2, integers(-7))
                        .coefficients())
                .isEqualTo(integers(-343, -7, 1));
        assertThatThrownBy(() -> WeilPolynomial.of(m, m.prime(), 2, integers(-1)))
                .isInstanceOf(BadInputException.class);
    }

    /** The second has the functional equation and small power sums, but x + 5/x is not real at its roots. */
    @ParameterizedTest
    @CsvSource({"5 -5", "25 0 11 0", "25 -4 0 -1", "-5 0"})
    void nothingIsGuessed(String coefficients) {
        long[] f = Arrays.stream(coefficients.split(" "))
                .mapToLong(Long::parseLong)
                .toArray();
        assertThatThrownBy(() -> weil(companion(5, 9, f), 1))
                .isInstanceOf(PrecisionException.class)
                .hasMessageContaining("no integer polynomial");
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 10, -5})
    void qIsAPowerOfP(long q) {
        assertThatThrownBy(() -> WeilPolynomial.of(companion(5, 3, 5, 1), BigInteger.valueOf(q), 1))
                .hasMessageContaining("not a power");
    }

    /** Returns the companion matrix of (x - root)(x^2 + a x + q). */
    private static PadicMatrix withRoot(int p, int digits, long root, long a, long q) {
        return companion(p, digits, -root * q, q - root * a, a - root);
    }

    @ParameterizedTest
    @CsvSource({"11,11,11", "11,11,-11", "2,8,-8", "5,25,25", "5,25,-25"})
    void theEigenvalueOfThePointsAtInfinityIsTakenOut(int p, long q, long root) {
        WeilPolynomial f = WeilPolynomial.of(withRoot(p, 9, root, 3, q), BigInteger.valueOf(q), 1);
        assertThat(f.coefficients()).isEqualTo(integers(q, 3));
        assertThat(f.removed()).contains(BigInteger.valueOf(root));
        assertThat(f.pointCounts(1)).isEqualTo(integers(q + 4));
    }

    @Test
    void aConicHasOnlyItsPointsAtInfinity() {
        WeilPolynomial f = weil(companion(7, 3, 7), 1);
        assertThat(f.coefficients()).isEmpty();
        assertThat(f.removed()).contains(BigInteger.valueOf(-7));
    }

    @Test
    void nothingIsTakenOutIfEveryRootIsOnTheCircle() {
        WeilPolynomial f = WeilPolynomial.of(withRoot(5, 6, -5, 3, 25), BigInteger.valueOf(25), 1);
        assertThat(f.coefficients()).isEqualTo(integers(125, 40, 8));
        assertThat(f.removed()).isEmpty();
    }

    @Test
    void theRemovedEigenvalueIsNeverGuessed() {
        assertThatThrownBy(() -> weil(withRoot(101, 1, 101, 3, 101), 1))
                .isInstanceOf(PrecisionException.class)
                .hasMessageContaining("several")
                .hasMessageContaining("more digit");
        assertThatThrownBy(() -> weil(withRoot(11, 6, 22, 3, 11), 1))
                .isInstanceOf(PrecisionException.class)
                .hasMessageContaining("apart from one root 11 or -11");
    }
}
