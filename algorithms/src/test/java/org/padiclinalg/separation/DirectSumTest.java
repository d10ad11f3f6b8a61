package org.padiclinalg.separation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.padiclinalg.Exact;
import org.padiclinalg.ExactResolvent;
import org.padiclinalg.Planted;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.separation.DirectSum.Summand;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.work.WorkingPrecision;

class DirectSumTest {
    private static final int N = 10;

    /** It has the eigenvectors (1, 0) and (1, 27), so three digits are lost. */
    private static final long[][] M = {{3, 1}, {0, 30}};

    private static InvariantSubspace line(ResidueRing ring, long x, long y, long eigenvalue) {
        return new InvariantSubspace(
                Exact.block(ring, Exact.of(new long[][] {{x}, {y}})), Exact.block(ring, Exact.of(new long[][] {
                    {eigenvalue}
                })));
    }

    /** An attempt shows its result only to the driver, which asks again if there is none. */
    private static Optional<DirectSum> check(Enclosure whole, InvariantSubspace... parts) {
        return WorkingPrecision.<Object>raise(
                                whole.ring(),
                                whole.size(),
                                1,
                                digits -> digits == 1
                                        ? widen(DirectSum.check(whole, List.of(parts)))
                                        : WorkingPrecision.Attempt.done("refused"))
                        instanceof DirectSum sum
                ? Optional.of(sum)
                : Optional.empty();
    }

    @SuppressWarnings("unchecked")
    private static WorkingPrecision.Attempt<Object> widen(WorkingPrecision.Attempt<?> attempt) {
        return (WorkingPrecision.Attempt<Object>) attempt;
    }

    static List<ResidueRing> rings() {
        return new Planted(0, 3, N + 3).rings();
    }

    private static Enclosure whole(ResidueRing ring) {
        return Enclosure.of(Exact.block(ring.withPrecision(N), Exact.of(M)));
    }

    @ParameterizedTest
    @MethodSource("rings")
    void acceptsTheEigenvectors(ResidueRing ring) {
        DirectSum sum =
                check(whole(ring), line(ring, 1, 0, 3), line(ring, 1, 27, 30)).orElseThrow();
        assertThat(sum.summands())
                .extracting(summand -> summand.orElseThrow().enclosure().digits(0))
                .containsExactly(N - 3, N - 3);
    }

    /** The error in an eigenvalue is divided by 27 on its way to the matrix. */
    @ParameterizedTest
    @MethodSource("rings")
    void refusesARestrictionThatIsWrongInTheLastDigitThatCounts(ResidueRing ring) {
        long last = BigInteger.valueOf(3).pow(N + 2).longValueExact();
        assertThat(check(whole(ring), line(ring, 1, 0, 3), line(ring, 1, 27, 30 + last)))
                .isEmpty();
        assertThat(check(whole(ring), line(ring, 1, 0, 30), line(ring, 1, 27, 3)))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("rings")
    void refusesASubspaceThatIsNotInvariantInItsLastDigit(ResidueRing ring) {
        long last = BigInteger.valueOf(3).pow(N + 2).longValueExact();
        assertThat(check(whole(ring), line(ring, 1, 0, 3), line(ring, 1, 27 + last, 30)))
                .isEmpty();
        ResidueRing wider = ring.withPrecision(N + 6);
        assertThat(check(whole(ring), line(wider, 1, 0, 3), line(wider, 1, 27 + 3 * last, 30)))
                .isPresent();
    }

    @ParameterizedTest
    @MethodSource("rings")
    void refusesDependentColumnsAndWrongDimensions(ResidueRing ring) {
        InvariantSubspace first = line(ring, 1, 0, 3);
        assertThat(check(whole(ring), first, line(ring, 2, 0, 3))).isEmpty();
        assertThat(check(whole(ring), first)).isEmpty();
        assertThat(check(whole(ring), first, line(ring, 1, 27, 30), first)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("rings")
    void refusesRightSubspacesWithTooFewDigits(ResidueRing ring) {
        ResidueRing fewer = ring.withPrecision(N + 2);
        assertThat(check(whole(ring), line(fewer, 1, 0, 3), line(fewer, 1, 27, 30)))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("rings")
    void triangularisesOnlyTheMatrixThatWasCertified(ResidueRing ring) {
        DirectSum sum =
                check(whole(ring), line(ring, 1, 0, 3), line(ring, 1, 27, 30)).orElseThrow();
        assertThat(sum.triangularise(whole(ring).matrix(), 1).sizes()).containsExactly(1, 1);
        assertThatThrownBy(() -> sum.triangularise(whole(ring).matrix().transposed(), 1))
                .isInstanceOf(IllegalStateException.class);
    }

    /** The driver adds two digits to what is lacking. */
    @ParameterizedTest
    @MethodSource("rings")
    void saysHowManyDigitsAProposalLacks(ResidueRing ring) {
        ResidueRing fewer = ring.withPrecision(N - 1);
        long error = BigInteger.valueOf(3).pow(N - 2).longValueExact();
        assertThat(digitsOfTheSecondTry(whole(ring), line(fewer, 1, 0, 3), line(fewer, 1, 27, 30)))
                .isEqualTo(1 + 4 + 2);
        assertThat(digitsOfTheSecondTry(whole(ring), line(ring, 1, 0, 3), line(ring, 1, 27, 30 + error)))
                .isEqualTo(1 + 5 + 2);
    }

    private static Object digitsOfTheSecondTry(Enclosure whole, InvariantSubspace... parts) {
        return WorkingPrecision.<Object>raise(
                whole.ring(),
                whole.size(),
                1,
                digits -> digits == 1
                        ? widen(DirectSum.check(whole, List.of(parts)))
                        : WorkingPrecision.Attempt.done(digits));
    }

    @ParameterizedTest
    @MethodSource("rings")
    void aSummandWithoutADigitIsMissing(ResidueRing ring) {
        Enclosure vague = new Enclosure(whole(ring).matrix(), new int[] {N, 3});
        assertThat(check(vague, line(ring, 1, 0, 3), line(ring, 1, 27, 30))
                        .orElseThrow()
                        .summands())
                .containsExactly(Optional.empty(), Optional.empty());
    }

    /** With C = diag(p^c_i), the basis S = [1 1; 0 C] has the inverse [1 -1/C; 0 1/C], which shows every precision. */
    @Property(tries = 150, seed = "31")
    void summandsInheritThePrecisionOfEachRow(@ForAll long seed) {
        Planted planted = new Planted(seed, new Planted(seed).p, 16);
        int d = 1 + planted.random.nextInt(3);
        int[] c = planted.random.ints(d, 0, 4).toArray();
        int[] digits = planted.random.ints(2L * d, 8, 14).toArray();
        BigInteger[][] b = planted.graded(2 * d, 2 * d);
        BigInteger[][] blocks = Exact.tabulate(
                2 * d, 2 * d, (i, j) -> i / d == j / d ? b[i][j].multiply(planted.power(3)) : BigInteger.ZERO);
        BigInteger[][] s = Exact.tabulate(
                2 * d,
                2 * d,
                (i, j) -> i.equals(j) || j == i + d ? planted.power(i < d ? 0 : c[i - d]) : BigInteger.ZERO);
        BigInteger[][] scaledInverse = Exact.tabulate(
                2 * d,
                2 * d,
                (i, j) -> i.equals(j)
                        ? planted.power(i < d ? 3 : 3 - c[i - d])
                        : j == i + d ? planted.power(3 - c[i]).negate() : BigInteger.ZERO);
        BigInteger[][] product = Exact.multiply(Exact.multiply(s, blocks), scaledInverse);
        BigInteger[][] m = Exact.tabulate(2 * d, 2 * d, (i, j) -> product[i][j].divide(planted.power(3)));
        ExactResolvent exact = new ExactResolvent(m, planted.power(1), digits);
        for (ResidueRing ring : planted.rings()) {
            InvariantSubspace[] parts = IntStream.of(0, d)
                    .mapToObj(at -> new InvariantSubspace(
                            Exact.block(ring, s).columnRange(at, at + d),
                            Exact.block(ring, blocks).block(at, at + d, at, at + d)))
                    .toArray(InvariantSubspace[]::new);
            Enclosure whole = new Enclosure(Exact.block(ring.withPrecision(13), m), digits);
            List<Summand> summands = check(whole, parts).orElseThrow().summands().stream()
                    .map(Optional::orElseThrow)
                    .toList();
            assertThat(digits(summands.get(0)))
                    .containsExactlyInAnyOrder(IntStream.range(0, d)
                            .map(i -> Math.min(digits[i], digits[d + i] - c[i]))
                            .toArray());
            assertThat(digits(summands.get(1)))
                    .containsExactlyInAnyOrder(
                            IntStream.range(0, d).map(i -> digits[d + i] - c[i]).toArray());
            for (Summand summand : summands) {
                assertThat(Exact.of(Exact.block(summand.basis().ring(), m).times(summand.basis())))
                        .isDeepEqualTo(Exact.of(
                                summand.basis().times(summand.enclosure().matrix())));
            }
            // Bauer and Fike: it fails if a precision is given to the wrong row.
            List<ExactResolvent> local = summands.stream()
                    .map(part ->
                            new ExactResolvent(Exact.of(part.enclosure().matrix()), planted.power(1), digits(part)))
                    .toList();
            for (Rational r : local.get(0).provedCircles()) {
                Rational least = Collections.min(
                        List.of(local.get(0).margin(r), local.get(1).margin(r)));
                if (least.signum() > 0) {
                    assertThat(exact.margin(r)).isGreaterThanOrEqualTo(least);
                }
            }
        }
    }

    private static int[] digits(Summand summand) {
        return IntStream.range(0, summand.enclosure().size())
                .map(summand.enclosure()::digits)
                .toArray();
    }
}
