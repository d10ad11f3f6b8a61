package org.padiclinalg.factor;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.PadicPolynomial;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.FiniteField;
import org.padiclinalg.polynomial.Polynomial;

/** Planted factors over towers of finite fields, and over Q_p where such towers are the residue fields. */
class ResidualFactorsTest {
    private static final String MERSENNE_61 = "2305843009213693951";
    private static final String MERSENNE_89 = "618970019642690137449562111";

    private final Random random = new Random(1);

    private Polynomial element(FiniteField field) {
        return ResidualPolynomial.random(field, 1, random).coefficient(0);
    }

    /** Returns y^2 + y + c with Tr(c) = 1 if p = 2, and otherwise y^2 - c with c not a square. */
    private ResidualPolynomial irreducibleQuadratic(FiniteField field) {
        boolean binary = field.primeField().modulus().isBinary();
        Polynomial c = Stream.generate(() -> element(field))
                .limit(200)
                .filter(a -> binary ? hasTraceOne(field, a) : isNonSquare(field, a))
                .findFirst()
                .orElseThrow();
        return ResidualPolynomial.of(
                field, List.of(field.zero().subtract(c), binary ? field.one() : field.zero(), field.one()));
    }

    private static boolean hasTraceOne(FiniteField field, Polynomial a) {
        Polynomial trace = a;
        for (int i = 1; i < field.degree(); i++) {
            trace = field.multiply(trace, trace).add(a);
        }
        return !trace.isZero();
    }

    private static boolean isNonSquare(FiniteField field, Polynomial a) {
        BigInteger half = field.primeField().prime().pow(field.degree()).shiftRight(1);
        Polynomial power = field.one();
        for (int bit = half.bitLength() - 1; bit >= 0; bit--) {
            power = field.multiply(field.multiply(power, power), half.testBit(bit) ? a : field.one());
        }
        return power.add(field.one()).isZero();
    }

    private static ResidualPolynomial multiply(ResidualPolynomial a, ResidualPolynomial b) {
        FiniteField field = a.field();
        List<Polynomial> sums = new ArrayList<>(Collections.nCopies(a.degree() + b.degree() + 1, field.zero()));
        for (int i = 0; i <= a.degree(); i++) {
            for (int j = 0; j <= b.degree(); j++) {
                sums.set(i + j, sums.get(i + j).add(field.multiply(a.coefficient(i), b.coefficient(j))));
            }
        }
        return ResidualPolynomial.of(field, sums);
    }

    private static FiniteField primeField(String p) {
        return new FiniteField(Polynomial.monomial(Arithmetic.automatic().ring(new BigInteger(p), 1), 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "3", "5", MERSENNE_61, MERSENNE_89})
    void repeatedFactorsAreFoundInOrderAtEachLevelOfATower(String p) {
        FiniteField field = primeField(p);
        for (int level = 0; level < 3; level++) {
            for (int count = 1; count <= 5; count++) {
                assertFindsPlanted(field, count);
            }
            field = SimpleExtension.of(irreducibleQuadratic(field)).field();
        }
    }

    private void assertFindsPlanted(FiniteField field, int count) {
        Map<ResidualPolynomial, Integer> planted = new TreeMap<>(ResidualPolynomial::compare);
        ResidualPolynomial product = ResidualPolynomial.of(field, List.of(field.one()));
        for (int i = 0; i < count; i++) {
            ResidualPolynomial psi = random.nextBoolean()
                    ? irreducibleQuadratic(field)
                    : ResidualPolynomial.of(field, List.of(element(field), field.one()));
            for (int times = random.nextInt(3); times >= 0; times--) {
                planted.merge(psi, 1, Integer::sum);
                product = multiply(product, psi);
            }
        }
        List<ResidualFactors.Power> found = ResidualFactors.of(product);
        assertThat(found)
                .map(ResidualFactors.Power::irreducible)
                .usingElementComparator(ResidualPolynomial::compare)
                .containsExactlyElementsOf(planted.keySet());
        assertThat(found).map(ResidualFactors.Power::multiplicity).containsExactlyElementsOf(planted.values());
    }

    private static Polynomial lift(ResidualPolynomial psi, Polynomial key, BigInteger scale) {
        Polynomial linear = psi.coefficient(1).in(key.ring()).scale(scale);
        return key.add(linear)
                .multiply(key)
                .add(psi.coefficient(0).in(key.ring()).scale(scale.pow(2)));
    }

    /**
     * Let g be an irreducible quadratic modulo p, and h = p^2 psi(g/p) for an irreducible quadratic psi over F_(p^2).
     * The factors h + p^3 u are irreducible with f = 4, and only a residual polynomial over F_(p^4) separates them.
     */
    @ParameterizedTest
    @ValueSource(strings = {"2", "3", MERSENNE_61, MERSENNE_89})
    void factorsThatAgreeAtTwoLevelsAreSeparated(String prime) {
        BigInteger p = new BigInteger(prime);
        ResidueRing ring = Arithmetic.automatic().ring(p, 40);
        Polynomial t = Polynomial.monomial(ring, 1);
        Polynomial g = lift(irreducibleQuadratic(primeField(prime)), t, BigInteger.ONE);
        Polynomial h = lift(irreducibleQuadratic(new FiniteField(g.in(ring.withPrecision(1)))), g, p);
        Polynomial one = Polynomial.monomial(ring, 0);
        // The first two have the same residual factor there, and part at a later step.
        List<Polynomial> planted = Stream.of(one, one.add(t.scale(p)), t)
                .map(u -> h.add(u.scale(p.pow(3))))
                .toList();
        Polynomial f = planted.stream().reduce(Polynomial::multiply).orElseThrow();
        List<Padic> coefficients = new ArrayList<>();
        for (int i = 0; i < f.degree(); i++) {
            coefficients.add(Padic.of(p, ring.precision(), Rational.of(f.coefficient(i))));
        }
        var found = new PadicPolynomial(coefficients).factor();
        assertThat(found).hasSameSizeAs(planted);
        for (Polynomial known : planted) {
            assertThat(found).anySatisfy(factor -> {
                assertThat(factor.extension()).contains(new Extension(1, 4));
                for (int i = 0; i < known.degree(); i++) {
                    Padic c = factor.polynomial().coefficients().get(i);
                    assertThat(c.precision()).isGreaterThan(5);
                    assertThat(c).isEqualTo(Padic.of(p, c.precision(), Rational.of(known.coefficient(i))));
                }
            });
        }
    }
}
