package org.padiclinalg.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.PadicPolynomial;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/** The generators, against values from the literature. */
class OperatorsTest {
    private static Slope slope(int size, int value) {
        return new Slope(size, Rational.of(value), true);
    }

    private static BigInteger trace(BigInteger[][] m) {
        return IntStream.range(0, m.length).mapToObj(i -> m[i][i]).reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static List<Padic> charpoly(PadicMatrix m) {
        return m.characteristicPolynomial().coefficients().stream()
                .map(c -> c.truncate(m.precision()))
                .toList();
    }

    @Test
    void u2HasTheSlopesOfBuzzardAndCalegari() {
        assertThat(IntStream.rangeClosed(1, 8).map(BuzzardCalegari::slope))
                .containsExactly(3, 7, 13, 15, 17, 25, 29, 31);
        assertThat(Operators.u2(8, 200).slopes())
                .isEqualTo(IntStream.rangeClosed(1, 8)
                        .mapToObj(i -> slope(1, BuzzardCalegari.slope(i)))
                        .toList());
        assertThat(Arrays.deepToString(BuzzardCalegari.u2(2))).isEqualTo("[[24, 1], [2048, 1152]]");
    }

    @ParameterizedTest
    @CsvSource({
        "12,2,-24",
        "12,3,252",
        "12,5,4830",
        "12,7,-16744",
        "12,23,18643272",
        "16,2,216",
        "18,2,-528",
        "26,2,-48"
    })
    void aSingleCuspFormGivesItsCoefficient(int weight, int l, long coefficient) {
        assertThat(MillerBasis.hecke(weight, l)).isDeepEqualTo(new BigInteger[][] {{BigInteger.valueOf(coefficient)}});
    }

    @Test
    void t2InWeight24HasTheEigenvaluesThatHeckeFound() {
        // They are 540 ± 12 √144169.
        assertThat(charpoly(Operators.hecke(24, 2, 7, 20)))
                .isEqualTo(PadicPolynomial.of(7, 20, 540 * 540 - 144 * 144_169, -1080)
                        .coefficients());
    }

    @Test
    void heckeOperatorsCommute() {
        PadicMatrix t2 = Operators.of(5, 40, MillerBasis.hecke(62, 2));
        PadicMatrix t3 = Operators.hecke(62, 3, 5, 40);
        assertThat(t2.rows()).isEqualTo(4);
        assertThat(t2.multiply(t3)).isEqualTo(t3.multiply(t2));
    }

    /** The stabilisations of Δ are overconvergent, and their eigenvalues are the roots of x^2 - τ(p) x + p^11. */
    @ParameterizedTest
    @CsvSource({"5,4830", "7,-16744", "11,534612", "13,-577738"})
    void upInWeight12HasTheEigenvaluesOfE12AndDelta(int p, long tau) {
        List<Padic> eigenvalues = Operators.katz(p, 12, 8).eigenvalues().stream()
                .filter(eigenvalue -> eigenvalue.multiplicity() == 1)
                .map(eigenvalue -> eigenvalue.value().truncate(6))
                .toList();
        assertThat(eigenvalues).contains(Padic.of(p, 6, 1), Padic.of(p, 6, tau));
    }

    @Test
    void u5InWeight0HasItsKnownSlopes() {
        assertThat(Operators.katz(5, 0, 12).slopes())
                .startsWith(slope(1, 0), slope(1, 1), slope(1, 4), slope(1, 5), slope(1, 8));
    }

    /** X_0(11) is the curve 11a, and the Eisenstein series adds the eigenvalue l + 1. */
    @ParameterizedTest
    @CsvSource({"2,-2,2", "2,-2,3", "3,-1,5", "5,1,2", "7,-2,7", "13,4,3"})
    void symbolsOfLevel11GiveTheEllipticCurve(int l, int coefficient, int p) {
        assertThat(charpoly(Operators.symbols(11, l, p, 9)))
                .isEqualTo(PadicPolynomial.of(p, 9, coefficient * (l + 1L), -coefficient - l - 1)
                        .coefficients());
    }

    @Test
    void symbolsOfLevel33RepeatTheOldForm() {
        // The curve 11a twice with a_2 = -2, the curve 33a with a_2 = 1, and three Eisenstein series.
        BigInteger[][] t2 = ManinSymbols.hecke(33, 2, 5, 6);
        assertThat(t2.length).isEqualTo(6);
        assertThat(trace(t2).mod(BigInteger.valueOf(15_625))).isEqualTo(2 * -2 + 1 + 3 * 3);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 7, 13})
    void frobeniusCountsThePointsOfAnEllipticCurve(int p) {
        long affinePoints = IntStream.range(0, p)
                .flatMap(x -> IntStream.range(0, p).filter(y -> (x * x * x - x + 1 - y * y) % p == 0))
                .count();
        assertThat(charpoly(Operators.frobenius(p, 8, 1, -1, 0, 1)))
                .isEqualTo(PadicPolynomial.of(p, 8, p, affinePoints - p).coefficients());
    }

    @Test
    void frobeniusInGenus2HasTheZetaFunctionOfTheManual() {
        assertThat(charpoly(Operators.frobenius(5, 6, 1, 0, 1, 0, 0, 1)))
                .isEqualTo(PadicPolynomial.of(5, 6, 25, -5, 0, -1).coefficients());
    }

    @Test
    void stepsHaveThePlantedSlopes() {
        PadicMatrix m = Operators.steps(14, 4, 3, 12, 1);
        assertThat(m.slopes()).containsExactly(slope(4, 0), slope(4, 1), slope(4, 2), slope(2, 3));
        assertThat(m).isEqualTo(Operators.steps(14, 4, 3, 12, 1)).isNotEqualTo(Operators.steps(14, 4, 3, 12, 2));
        assertThat(Operators.steps(14, 4, 3, 2, 1).rank()).isEqualTo(8);
    }

    @Test
    void parametersOutsideTheTheoryAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> KatzBasis.up(3, 0, 5));
        assertThatIllegalArgumentException().isThrownBy(() -> MillerBasis.hecke(14, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> MillerBasis.hecke(12, 4));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Kedlaya.frobenius(23, 3, 1, -1, 0, 1))
                .withMessageContaining("singular");
    }
}
