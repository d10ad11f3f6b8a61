package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.number.Slope;
import org.padiclinalg.progress.Listener;

/** Zero and repeated eigenvalues of exact matrices. */
class ExactMatrixTest {
    private static final BigInteger THREE = BigInteger.valueOf(3);
    private static final String CHI_OVER_Q = "exact characteristic polynomial";

    /** The first prime that the proofs reduce by. */
    private static final long Q =
            BigInteger.ONE.shiftLeft(61).nextProbablePrime().longValueExact();

    private static ExactMatrix exact(int digits, long[][] rows) {
        return ExactMatrix.of(THREE, digits, RationalMatrix.of(rows));
    }

    private static ExactMatrix diagonal(int digits, long... entries) {
        long[][] rows = new long[entries.length][entries.length];
        IntStream.range(0, entries.length).forEach(i -> rows[i][i] = entries[i]);
        return exact(digits, rows);
    }

    private static List<Integer> multiplicities(ExactMatrix m) {
        return m.eigen(Side.RIGHT).eigenvalues().stream()
                .map(Eigenvalue::multiplicity)
                .toList();
    }

    private static Slope slope(int size, int value) {
        return new Slope(size, Rational.of(value), true);
    }

    private static Slope atLeast(int size, int value) {
        return new Slope(size, Rational.of(value), false);
    }

    private static Settings recording(Set<String> stages) {
        Thread caller = Thread.currentThread();
        return Settings.defaults().withListener(new Listener() {
            @Override
            public void progress(String stage, int done, int total) {
                assertThat(Thread.currentThread()).isSameAs(caller);
                assertThat(done).isBetween(0, total);
                stages.add(stage);
            }
        });
    }

    @Test
    void aRepeatedFactorIsListedAsOftenAsItDivides() {
        Factor linear = new Factor(PadicPolynomial.of(3, 6, -5), slope(1, 0), Optional.of(new Extension(1, 1)));
        assertThat(exact(6, new long[][] {{5, 1, 0}, {0, 5, 1}, {0, 0, 5}}).factor())
                .containsExactly(linear, linear, linear);
    }

    @Test
    void slopesBeyondTheDigitsAreDeterminedAndZeroComesLast() {
        List<Factor> factors = diagonal(2, 0, 729, 0, 729, 81).factor();
        assertThat(factors).allMatch(Factor::isIrreducible);
        assertThat(factors).map(Factor::polynomial).containsOnly(PadicPolynomial.of(3, 2, 0));
        assertThat(factors)
                .map(Factor::slope)
                .containsExactly(slope(1, 4), slope(1, 6), slope(1, 6), atLeast(1, 7), atLeast(1, 7));
    }

    @Test
    void aRepeatedRootOutsideTheFieldHidesNoCloseRootsInside() {
        BigInteger[][] block = Planted.companion(polynomial(-3, 0, 1));
        BigInteger[][] m = Planted.diagonal(List.of(
                block, block, Planted.jordan(BigInteger.TWO, 1), Planted.jordan(BigInteger.valueOf(2 + 59049), 1)));
        assertThat(multiplicities(ExactMatrix.of(THREE, 3, Exact.rational(m)))).containsExactly(1, 1);
    }

    @Test
    void closeRepeatedRootsAreListedApart() {
        assertThat(multiplicities(diagonal(2, 1, 1, 6562, 6562))).containsExactly(2, 2);
    }

    @Test
    void theSmallestMatrices() {
        ExactMatrix empty = diagonal(4);
        assertThat(empty.factor()).isEmpty();
        assertThat(empty.slopes()).isEmpty();
        assertThat(empty.newton().blocks()).isEmpty();
        assertThat(multiplicities(empty)).isEmpty();
        assertThat(diagonal(4, 0).factor()).map(Factor::slope).containsExactly(atLeast(1, 4));
        assertThat(diagonal(4, 0).slopes()).containsExactly(atLeast(1, 4));
        assertThat(multiplicities(diagonal(4, 0))).containsExactly(1);
        assertThat(diagonal(4, 59049).factor()).map(Factor::slope).containsExactly(slope(1, 10));
        assertThat(diagonal(4, 59049).slopes()).containsExactly(slope(1, 10));
    }

    @Test
    void theVectorsOfTheZeroMatrixHaveAllTheDigits() {
        PadicMatrix identity = PadicMatrix.of(3, 4, new long[][] {{1, 0}, {0, 1}});
        assertThat(diagonal(4, 0, 0).eigen(Side.LEFT).eigenvalues())
                .containsExactly(new Eigenvalue(Padic.of(3, 4, 0), 2, identity, 4));
    }

    @Test
    void aCoincidenceModuloTheLargePrimeProvesNothing() {
        Rational small = Rational.of(BigInteger.valueOf(Q).multiply(THREE.pow(9)));
        Rational one = Rational.of(1);
        ExactMatrix invertible = ExactMatrix.of(THREE, 2, RationalMatrix.of(new Rational[][] {{small}}));
        assertThat(invertible.slopes()).containsExactly(slope(1, 9));
        assertThat(invertible.newton().blocks()).containsExactly(slope(1, 9));
        assertThat(invertible.factor()).map(Factor::slope).containsExactly(slope(1, 9));
        ExactMatrix distinct =
                ExactMatrix.of(THREE, 2, RationalMatrix.of(new Rational[][] {{one, one}, {Rational.ZERO, one.add(small)}
                }));
        assertThat(multiplicities(distinct)).containsExactly(1, 1);
        assertThat(distinct.factor()).hasSize(2).allMatch(Factor::isIrreducible);
        assertThat(diagonal(2, Q, Q).factor()).map(Factor::slope).containsExactly(slope(1, 0), slope(1, 0));
        assertThat(multiplicities(diagonal(2, Q, Q))).containsExactly(2);
    }

    @Test
    void theLargePrimeMayDivideADenominator() {
        Rational root = Rational.of(1, Q);
        RationalMatrix m = RationalMatrix.of(new Rational[][] {{root, root}, {Rational.ZERO, root}});
        PadicPolynomial linear = new PadicPolynomial(List.of(Padic.of(THREE, 5, root.negate())));
        assertThat(ExactMatrix.of(THREE, 5, m).factor()).map(Factor::polynomial).containsExactly(linear, linear);
    }

    @Test
    void simpleRootsAndSmallKernelVectorsNeedNoPolynomialOverQ() {
        BigInteger[][] zero = Planted.jordan(BigInteger.ZERO, 1);
        for (int zeros = 0; zeros <= 2; zeros++) {
            List<BigInteger[][]> blocks = new ArrayList<>(Collections.nCopies(zeros, zero));
            blocks.add(Planted.u2(8));
            Set<String> stages = new HashSet<>();
            ExactMatrix m = ExactMatrix.of(BigInteger.TWO, 5, Exact.rational(Planted.diagonal(blocks)))
                    .with(recording(stages));
            assertThat(m.factor()).hasSize(8 + zeros);
            assertThat(m.slopes()).hasSize(8 + Math.min(1, zeros));
            assertThat(multiplicities(m)).hasSize(8 + Math.min(1, zeros));
            assertThat(stages).contains("working precision").doesNotContain(CHI_OVER_Q);
        }
    }

    @Test
    void thePartsNeedTheDigitsOfTheLargestSlopeAndNotOfTheirSum() {
        BigInteger[][] u2 = Planted.u2(12);
        ExactMatrix m = ExactMatrix.of(BigInteger.TWO, 5, Exact.rational(Planted.diagonal(List.of(u2, u2))));
        assertThat(m.withCap(80).factor())
                .map(Factor::slope)
                .isEqualTo(IntStream.range(0, 24)
                        .mapToObj(k -> slope(1, Planted.u2Slope(k / 2)))
                        .toList());
        assertThatThrownBy(() -> m.withCap(10).factor()).isInstanceOf(PrecisionException.class);
    }

    @Test
    void theListenerHearsOfTheWorkOverQ() {
        Set<String> stages = new HashSet<>();
        diagonal(4, 7, 7).with(recording(stages).withThreads(2)).factor();
        assertThat(stages).contains(CHI_OVER_Q, "squarefree decomposition");
    }

    @Test
    void anInterruptionStopsTheWorkOverQAndSpoilsNothing() {
        Set<String> stages = new HashSet<>();
        ExactMatrix m = diagonal(4, 7, 7).with(Settings.defaults().withListener(new Listener() {
            @Override
            public void progress(String stage, int done, int total) {
                if (stages.add(stage) && stage.equals(CHI_OVER_Q)) {
                    Thread.currentThread().interrupt();
                }
            }
        }));
        try {
            assertThatThrownBy(m::factor).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(m.factor()).hasSize(2);
    }

    @Test
    void aMatrixThatIsNotSquareIsRefused() {
        ExactMatrix m = exact(3, new long[][] {{1, 2}});
        assertThatThrownBy(m::factor).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(m::newton).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(m::slopes).isInstanceOf(IllegalArgumentException.class);
    }

    private static BigInteger[] polynomial(long... coefficients) {
        return Arrays.stream(coefficients).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    }

    /** An irreducible polynomial with its leading 1, and how often it divides chi. */
    private record Known(BigInteger[] f, Extension extension, int multiplicity) {
        int degree() {
            return f.length - 1;
        }

        /** Returns the factor whose roots are these divided by a denominator; t gets the least bound for its slope. */
        Factor divided(BigInteger p, int digits, BigInteger denominator) {
            List<Rational> coefficients = IntStream.range(0, degree())
                    .mapToObj(i -> new Rational(f[i], denominator.pow(degree() - i)))
                    .toList();
            Padic constant = Padic.of(p, 200, coefficients.get(0));
            return new Factor(
                    new PadicPolynomial(coefficients.stream()
                            .map(c -> Padic.of(p, digits, c))
                            .toList()),
                    constant.isZero()
                            ? atLeast(1, digits)
                            : new Slope(degree(), Rational.of(constant.valuation(), degree()), true),
                    Optional.of(extension));
        }
    }

    /** Draws distinct irreducible polynomials whose roots lie at or near one centre, or 0. */
    private static List<Known> plant(Random random, long p) {
        long centre = random.nextInt(3) == 0 ? 0 : random.nextInt(41) - 20;
        // t^2 + t + b is irreducible modulo p.
        long b = p == 2 ? 1 : 2;
        List<Known> known = new ArrayList<>();
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            long c = random.nextInt(4) == 0 ? 0 : centre;
            long s = BigInteger.valueOf(p).pow(random.nextInt(7)).longValueExact();
            int multiplicity = 1 + random.nextInt(3);
            Known next = switch (random.nextInt(6)) {
                case 0 -> new Known(polynomial(-c, 1), new Extension(1, 1), multiplicity);
                case 1, 2 -> new Known(polynomial(-c - s, 1), new Extension(1, 1), multiplicity);
                case 3 ->
                    new Known(polynomial(c * c - s * c + b * s * s, s - 2 * c, 1), new Extension(1, 2), multiplicity);
                case 4 -> new Known(polynomial(c * c - p * s * s, -2 * c, 1), new Extension(2, 1), multiplicity);
                default ->
                    new Known(
                            polynomial(-c * c * c - p * s * s * s, 3 * c * c, -3 * c, 1),
                            new Extension(3, 1),
                            Math.min(2, multiplicity));
            };
            if (known.stream().noneMatch(other -> Arrays.equals(other.f(), next.f()))) {
                known.add(next);
            }
        }
        return known;
    }

    /** Returns a dense rational matrix with these factors, semisimple or not, divided by the denominator. */
    private static RationalMatrix hide(Random random, List<Known> known, BigInteger denominator) {
        List<BigInteger[][]> blocks = new ArrayList<>();
        for (Known factor : known) {
            List<BigInteger[]> copies = Collections.nCopies(factor.multiplicity(), factor.f());
            if (random.nextBoolean()) {
                copies.forEach(f -> blocks.add(Planted.companion(f)));
            } else {
                blocks.add(Planted.companion(
                        copies.stream().reduce(Exact::multiply).orElseThrow()));
            }
        }
        BigInteger[][] m = Planted.diagonal(blocks);
        int n = m.length;
        for (int step = 0; step < 4 * n && n > 1; step++) {
            int i = random.nextInt(n);
            int j = (i + 1 + random.nextInt(n - 1)) % n;
            BigInteger c = BigInteger.valueOf(random.nextInt(19) - 9);
            for (int k = 0; k < n; k++) {
                m[i][k] = m[i][k].add(c.multiply(m[j][k]));
            }
            for (int k = 0; k < n; k++) {
                m[k][j] = m[k][j].subtract(c.multiply(m[k][i]));
            }
        }
        // Conjugating by a diagonal matrix gives each row its own denominator.
        int[] weights = random.ints(n, 1, 8).toArray();
        Rational[][] rows = new Rational[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                rows[i][j] = new Rational(m[i][j], denominator).multiply(Rational.of(weights[j], weights[i]));
            }
        }
        return RationalMatrix.of(rows);
    }

    @Property(tries = 60, seed = "1")
    void plantedFactorsAreFound(@ForAll long seed) {
        Random random = new Planted(seed).random;
        BigInteger p = BigInteger.valueOf(new int[] {2, 3, 5}[random.nextInt(3)]);
        int digits = 1 + random.nextInt(8);
        BigInteger denominator = p.pow(random.nextInt(3)).multiply(BigInteger.valueOf(random.nextBoolean() ? 1 : 7));
        List<Known> known = plant(random, p.longValueExact());
        RationalMatrix entries = hide(random, known, denominator);
        ExactMatrix m = ExactMatrix.of(p, digits, entries);

        List<Factor> factors = new ArrayList<>();
        List<String> eigenvalues = new ArrayList<>();
        for (Known planted : known) {
            Factor factor = planted.divided(p, digits, denominator);
            factors.addAll(Collections.nCopies(planted.multiplicity(), factor));
            if (planted.degree() == 1) {
                eigenvalues.add(factor.polynomial().coefficients().get(0).negate() + " x " + planted.multiplicity());
            }
        }
        List<Factor> found = m.factor();
        assertThat(found).map(f -> f.slope().value()).isSorted();
        assertThat(found)
                .map(f -> new Factor(f.polynomial(), capped(f.slope(), digits), f.extension()))
                .containsExactlyInAnyOrderElementsOf(factors);

        Eigensystem system = m.eigen(random.nextBoolean() ? Side.LEFT : Side.RIGHT);
        assertThat(system.eigenvalues())
                .map(e -> e.value() + " x " + e.multiplicity())
                .containsExactlyInAnyOrderElementsOf(eigenvalues);
        assertThat(system.holdsFor(PadicMatrix.of(p, digits, entries))).isTrue();

        List<Slope> slopes = slopesOf(factors, digits);
        assertThat(m.slopes()).map(s -> capped(s, digits)).isEqualTo(slopes);
        assertThat(m.newton().blocks()).map(s -> capped(s, digits)).isEqualTo(slopes);
    }

    /** Lowers a bound to the digits asked for, which is all that is promised of it. */
    private static Slope capped(Slope s, int digits) {
        return s.determined() || s.value().compareTo(Rational.of(digits)) < 0 ? s : atLeast(s.size(), digits);
    }

    private static List<Slope> slopesOf(List<Factor> factors, int digits) {
        TreeMap<Rational, Integer> sizes = new TreeMap<>();
        int zeros = 0;
        for (Factor factor : factors) {
            if (factor.slope().determined()) {
                sizes.merge(factor.slope().value(), factor.slope().size(), Integer::sum);
            } else {
                zeros++;
            }
        }
        List<Slope> slopes = new ArrayList<>();
        sizes.forEach((value, size) -> slopes.add(new Slope(size, value, true)));
        if (zeros > 0) {
            slopes.add(atLeast(zeros, digits));
        }
        return slopes;
    }
}
