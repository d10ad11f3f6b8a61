package org.padiclinalg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Exact;
import org.padiclinalg.ExactResolvent;
import org.padiclinalg.Seeds;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;

/** The second form of Lemma 6, against the same computation over Z. */
class FirstOrderTest {
    /** Returns Δ. The A of a proposal is integral. */
    private static BigInteger[][] diagonal(Proposal x) {
        BigInteger modulus = x.p.pow(x.input.largest());
        BigInteger power = x.p.pow(x.valuation(x.determinant));
        BigInteger unit = x.determinant.divide(power).modInverse(modulus);
        BigInteger[][] a = Exact.multiply(Exact.multiply(x.adjugate, x.lift), x.basis);
        long[][] v = x.valuations(a, -x.valuation(x.determinant));
        int[] block = new int[x.n];
        for (int cut = 1; cut < x.n; cut++) {
            int at = cut;
            boolean free = IntStream.range(0, x.n * x.n)
                    .filter(e -> (e / x.n < at) != (e % x.n < at))
                    .allMatch(e -> v[e / x.n][e % x.n] >= x.errors[e / x.n][e % x.n]);
            block[cut] = block[cut - 1] + (free ? 1 : 0);
        }
        return Exact.tabulate(
                x.n,
                x.n,
                (i, j) -> block[i] == block[j]
                        ? a[i][j].divide(power).multiply(unit).mod(modulus)
                        : BigInteger.ZERO);
    }

    private static long bound(Proposal x, BigInteger[][] step, int digits) {
        long content = Arrays.stream(x.valuations(step, 0))
                .flatMapToLong(Arrays::stream)
                .min()
                .orElseThrow();
        long cap = Math.min(digits - x.frame().condition(), content + x.input.largest());
        long[][] v =
                x.valuations(Exact.multiply(Exact.multiply(x.basis, step), x.adjugate), -x.valuation(x.determinant));
        return IntStream.range(0, x.n * x.n)
                .mapToLong(e -> Math.min(cap, v[e / x.n][e % x.n]) + x.input.precisions()[e % x.n][e / x.n])
                .min()
                .orElseThrow();
    }

    @Test
    void theBoundsAreThoseOfTheDiagonalBlocks() {
        Set<Integer> counts = new HashSet<>();
        Seeds.forEach(400, seed -> {
            Proposal x = new Proposal(seed);
            Frame frame = x.frame();
            int digits = 1 + x.random.nextInt(40);
            BigInteger[][] diagonal = diagonal(x);
            counts.add(FirstOrder.blockEnds(frame).length);
            FirstOrder terms = FirstOrder.of(frame, digits, few -> {});
            BigInteger[] chi = Exact.charpoly(diagonal);
            BigInteger[][] step = Exact.identity(x.n);
            for (int k = x.n - 2; k >= 0; k--) {
                step = ExactResolvent.plusScalar(Exact.multiply(diagonal, step), chi[k + 1]);
                assertThat(terms.bound(k)).isEqualTo(bound(x, step, digits));
            }
        });
        assertThat(counts).contains(1, 2, 3, 4);
    }

    @Test
    void aDiagonalBlockThatIsNotIntegralIsRefused() {
        Frame frame = Examples.frame(Examples.input("0 1; 1 0", "6 6; 6 6"), "1 0; 0 5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FirstOrder.of(frame, 9, few -> {}))
                .withMessageContaining("not integral");
    }

    @Test
    void otherLiftsShareTheDigitsAndOnlyCirclesOfTheSameFrameCount() {
        Set<Boolean> gains = new HashSet<>();
        Seeds.forEach(400, seed -> {
            Proposal x = new Proposal(seed);
            MatrixCircle circle = x.circle();
            Witness witness = new Witness(x.input, List.of(circle));
            assertThat(Coefficients.ofOrderTwo(witness, Optional.of(x.frame()))).containsOnly(0);
            ProvedPolynomial plain = Coefficients.of(
                    new Coefficients.Evidence(witness, Optional.empty(), Optional.empty(), Optional.empty()));
            ProvedPolynomial chi = Coefficients.of(new Coefficients.Evidence(
                    witness,
                    Optional.empty(),
                    Optional.empty(),
                    Optional.of(FirstOrder.of(circle.frame(), 60, few -> {}))));
            BigInteger[] other = Exact.charpoly(x.otherLift());
            for (int k = 0; k < x.n; k++) {
                Padic own = chi.coefficients().get(k).get(0, 0);
                assertThat(own).isEqualTo(Padic.of(x.p, own.precision(), Rational.of(other[k])));
                gains.add(
                        own.precision() > plain.coefficients().get(k).get(0, 0).precision());
            }
        });
        assertThat(gains).hasSize(2);
    }
}
