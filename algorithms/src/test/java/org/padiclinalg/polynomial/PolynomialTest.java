package org.padiclinalg.polynomial;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.Exact;
import org.padiclinalg.Planted;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.ResidueRing;

class PolynomialTest {
    private static Polynomial monic(ResidueRing ring, int degree, Random random) {
        BigInteger[] coefficients = new BigInteger[degree + 1];
        Arrays.setAll(coefficients, i -> i == degree ? BigInteger.ONE : new BigInteger(200, random));
        return Polynomial.of(ring, coefficients);
    }

    private static BigInteger[] coefficients(Polynomial f) {
        return IntStream.rangeClosed(0, f.degree()).mapToObj(f::coefficient).toArray(BigInteger[]::new);
    }

    @Property(tries = 200, seed = "1")
    void divisionUndoesTheSchoolbookProduct(@ForAll long seed) {
        Planted planted = new Planted(seed);
        ResidueRing ring = Arithmetic.automatic().ring(planted.power(1), planted.precision);
        Polynomial f = monic(ring, 1 + planted.random.nextInt(40), planted.random);
        Polynomial g = monic(ring, planted.random.nextInt(40), planted.random);
        Polynomial r = monic(ring, planted.random.nextInt(f.degree()), planted.random);
        Polynomial product = Polynomial.of(ring, Exact.multiply(coefficients(f), coefficients(g)));
        assertThat(coefficients(f.multiply(g))).isEqualTo(coefficients(product));
        Polynomial.Division division = product.add(r).divide(f);
        assertThat(coefficients(division.quotient())).isEqualTo(coefficients(g));
        assertThat(coefficients(division.remainder())).isEqualTo(coefficients(r));
        assertThat(f.evaluate(f.companion()).isZero()).isTrue();
    }

    /** t^(p^d) - t is the product of the monic irreducibles whose degree divides d; Gauss counted them. */
    @ParameterizedTest
    @CsvSource({"2,6,14", "3,4,24", "7,2,28", "2,8,36"})
    void factorsTheFieldPolynomial(int p, int d, int count) {
        ResidueRing field = Arithmetic.automatic().ring(BigInteger.valueOf(p), 1);
        Polynomial f = Polynomial.monomial(field, IntMath.pow(p, d)).subtract(Polynomial.monomial(field, 1));
        assertThat(CantorZassenhaus.factor(f.pow(p == 3 ? 3 : 1)))
                .hasSize(count)
                .allMatch(factor -> factor.multiplicity() == (p == 3 ? 3 : 1)
                        && d % factor.irreducible().degree() == 0);
        assertThat(CantorZassenhaus.roots(f)).hasSize(p);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "5", "2305843009213693951", "618970019642690137449562111"})
    void henselFactorsMultiplyBack(BigInteger p) {
        ResidueRing ring = Arithmetic.automatic().ring(p, 11);
        Random random = new Random(1);
        Polynomial f = monic(ring, 38, random).multiply(monic(ring, 2, random).pow(2));
        Hensel hensel = new Hensel(f);
        Polynomial product = CantorZassenhaus.factor(f).stream()
                .map(factor -> hensel.lift(factor.power()))
                .reduce(Polynomial::multiply)
                .orElseThrow();
        assertThat(coefficients(product)).isEqualTo(coefficients(f));
    }
}
