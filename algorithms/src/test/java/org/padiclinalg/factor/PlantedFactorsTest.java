package org.padiclinalg.factor;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Exact;
import org.padiclinalg.Factor;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.PadicPolynomial;
import org.padiclinalg.Planted;
import org.padiclinalg.SchurBlock;
import org.padiclinalg.SchurForm;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/** Products of polynomials that are irreducible by construction, with known e and f. */
class PlantedFactorsTest {
    private record Known(BigInteger[] f, Extension extension) {}

    private static BigInteger[] polynomial(long... coefficients) {
        return Arrays.stream(coefficients).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    }

    /** Returns g^e + c, for a constant c. */
    private static BigInteger[] powerPlus(BigInteger[] g, int e, BigInteger c) {
        BigInteger[] f = Collections.nCopies(e, g).stream()
                .reduce(Exact::multiply)
                .orElseThrow()
                .clone();
        f[0] = f[0].add(c);
        return f;
    }

    /**
     * Returns g^e + p^k u, with g irreducible modulo p and k coprime to e, which is irreducible by Schoenemann's
     * criterion; or h^2 + p^k g u for such an h with e = 2 and k = 1, whose roots have v(h) = k/2 + 1/4.
     */
    private static Known irreducible(Planted planted, BigInteger[] g, int tag) {
        int degree = g.length - 1;
        BigInteger unit = BigInteger.valueOf(1 + (long) planted.p * tag);
        if (planted.random.nextInt(4) == 0 && degree == 1) {
            BigInteger[] f = powerPlus(powerPlus(g, 2, planted.power(1).multiply(unit)), 2, BigInteger.ZERO);
            BigInteger scale = planted.power(2 + planted.random.nextInt(6));
            for (int i = 0; i < g.length; i++) {
                f[i] = f[i].add(scale.multiply(g[i]));
            }
            return new Known(f, new Extension(4, 1));
        }
        int e = 1 + planted.random.nextInt(degree == 1 ? 5 : 2);
        int k = e * planted.random.nextInt(3) + 1;
        return new Known(powerPlus(g, e, planted.power(k).multiply(unit)), new Extension(e, degree));
    }

    @Property(tries = 80, seed = "1")
    void theFullFormAndTheFactorsFindWhatWasPlanted(@ForAll long seed) {
        Planted planted = new Planted(seed, new int[] {2, 3, 5}[Math.floorMod(seed, 3)], 160);
        BigInteger[] g = planted.random.nextInt(3) == 0
                ? polynomial(planted.p == 2 ? 1 : 2, 1, 1)
                : polynomial(planted.random.nextInt(100), 1);
        List<Known> factors = IntStream.range(0, 2 + planted.random.nextInt(2))
                .mapToObj(tag -> irreducible(planted, g, tag))
                .toList();
        PadicMatrix m = planted.hidden(Planted.companion(
                factors.stream().map(Known::f).reduce(Exact::multiply).orElseThrow()));
        SchurForm form = m.schur();
        Exact.assertSimilar(
                m,
                form.t(),
                form.u(),
                form.blocks().stream().map(SchurBlock::size).toList());
        assertThat(form.blocks())
                .map(block -> block.factor().flatMap(Factor::extension).orElseThrow())
                .containsExactlyInAnyOrderElementsOf(
                        factors.stream().map(Known::extension).toList());
        List<Factor> found = m.factor();
        assertThat(found).hasSameSizeAs(factors);
        for (Known known : factors) {
            assertThat(found).anySatisfy(factor -> assertIs(factor, known, 80));
        }
    }

    private static void assertIs(Factor factor, Known known, int digits) {
        assertThat(factor.extension()).contains(known.extension());
        for (int i = 0; i < known.f().length - 1; i++) {
            Padic c = factor.polynomial().coefficients().get(i);
            assertThat(c).isEqualTo(Padic.of(c.prime(), c.precision(), Rational.of(known.f()[i])));
            assertThat(c.precision()).isGreaterThanOrEqualTo(digits);
        }
    }

    /** Near the precision that decides, with the planted polynomial as one of the lifts. */
    @Property(tries = 300, seed = "2")
    void noLiftContradictsAFactorAtLowPrecision(@ForAll long seed) {
        Random random = new Random(seed);
        Planted planted = new Planted(seed, 2 + random.nextInt(2), 2 + random.nextInt(24));
        BigInteger[] g = polynomial(random.nextInt(9), 1);
        List<Known> factors = List.of(irreducible(planted, g, 0), irreducible(planted, g, 1));
        PadicMatrix m = planted.hidden(Planted.companion(
                Exact.multiply(factors.get(0).f(), factors.get(1).f())));
        assertThat(m.factor())
                .filteredOn(Factor::isIrreducible)
                .allSatisfy(factor -> assertThat(factors).anySatisfy(known -> assertIs(factor, known, 0)));
        assertThat(m.schur().blocks()).noneMatch(block -> block.size() == m.rows() && block.isIrreducible());
    }

    /** (t^2 + 2)^2 + 2^7 t: the roots have v(t^2 + 2) = 15/4, so it takes 8 digits to see that. */
    @Test
    void aSecondOrderPolygonDecidesAtTheRightPrecision() {
        assertThat(PadicPolynomial.of(2, 8, 4, 128, 4, 0).factor())
                .singleElement()
                .satisfies(factor -> {
                    assertThat(factor.extension()).contains(new Extension(4, 1));
                    assertThat(factor.slope()).isEqualTo(new Slope(4, Rational.of(1, 2), true));
                });
        assertThat(PadicPolynomial.of(2, 7, 4, 128, 4, 0).factor()).noneMatch(Factor::isIrreducible);
    }

    /** (t^2 - 3)(t^2 - 30) has one slope and one residual factor; the second order tells them apart from N = 7 on. */
    @Test
    void twinQuadraticsAreSeparated() {
        assertThat(PadicPolynomial.of(3, 7, 90, 0, -33, 0).factor())
                .map(factor -> factor.polynomial().coefficients().get(0))
                .containsExactlyInAnyOrder(Padic.of(3, 4, -3), Padic.of(3, 4, -30));
        for (int seed = 0; seed < 20; seed++) {
            PadicMatrix m = new Planted(seed, 3, 6).hidden(Planted.companion(polynomial(90, 0, -33, 0, 1)));
            assertThat(m.factor()).singleElement().matches(f -> !f.isIrreducible());
        }
    }

    /** Both factors (t^2 - 5)^2 - 125 u t have v(t^2 - 5) = 7/4, so only a residual polynomial of order 2 splits them. */
    @Test
    void aResidualPolynomialAboveARamifiedLevelSplits() {
        List<Known> twins = IntStream.of(1, 2)
                .mapToObj(u -> new Known(polynomial(25, -125 * u, -10, 0, 1), new Extension(4, 1)))
                .toList();
        BigInteger[] product = Exact.multiply(twins.get(0).f(), twins.get(1).f());
        List<Factor> found =
                new Planted(1, 5, 30).hidden(Planted.companion(product)).factor();
        assertThat(found).hasSize(2);
        twins.forEach(known -> assertThat(found).anySatisfy(factor -> assertIs(factor, known, 20)));
    }

    @Test
    void residualPolynomialsAreFactoredOverExtensions() {
        assertThat(PadicPolynomial.of(3, 9, 1 - 9, -9, 2, 0).factor())
                .as("(t^2 + 1)^2 - 9(t + 1), where t + 1 generates the units of F_9")
                .map(Factor::extension)
                .containsExactly(Optional.of(new Extension(1, 4)));
        assertThat(PadicPolynomial.of(3, 9, 1, -9, 2, 0).factor())
                .as("(t^2 + 1)^2 - 9t, where t is a square in F_9")
                .map(Factor::extension)
                .containsExactly(Optional.of(new Extension(1, 2)), Optional.of(new Extension(1, 2)));
    }

    @Test
    void eisensteinPolynomialsNeedTwoDigitsAndDenominatorsAreScaled() {
        PadicMatrix m = new Planted(1, 2, 2).hidden(Planted.companion(polynomial(2, 2, 0, 0, 0, 0, 2, 0, 1)));
        assertThat(m.schur().blocks()).singleElement().matches(SchurBlock::isIrreducible);
        BigInteger five = BigInteger.valueOf(5);
        PadicPolynomial f = new PadicPolynomial(List.of(Padic.of(five, 6, Rational.of(-1, 5)), Padic.of(5, 6, 0)));
        assertThat(f.factor()).extracting(Factor::slope).containsExactly(new Slope(2, Rational.of(-1, 2), true));
    }
}
