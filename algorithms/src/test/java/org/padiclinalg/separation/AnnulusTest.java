package org.padiclinalg.separation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Exact;
import org.padiclinalg.ExactResolvent;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Planted;
import org.padiclinalg.SmallOperators;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.progress.Listener;

/** The bounds against exact powers. By Cayley and Hamilton n of them decide, and twice as many are taken. */
class AnnulusTest {
    /** Returns v(A^k X) for k from 0 to 2n. */
    private static int[] heights(BigInteger[][] a, BigInteger[][] x, BigInteger p) {
        int[] heights = new int[2 * a.length + 1];
        BigInteger[][] power = x;
        for (int k = 0; k < heights.length; k++) {
            heights[k] = Arrays.stream(power)
                    .flatMap(Arrays::stream)
                    .mapToInt(entry -> Exact.valuation(entry, p))
                    .min()
                    .orElseThrow();
            power = Exact.multiply(a, power);
        }
        return heights;
    }

    /** Returns the least height k less (k + offset) q. */
    private static Rational margin(int[] heights, int offset, Rational q) {
        return IntStream.range(0, heights.length)
                .mapToObj(k -> Rational.of(heights[k]).subtract(q.multiply(Rational.of(k + offset))))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Returns the largest q up to a limit whose margin is not negative. */
    private static Rational rate(int[] heights, int offset, Rational limit) {
        return IntStream.range(1 - offset, heights.length)
                .mapToObj(k -> Rational.of(heights[k], k + offset))
                .reduce(limit, (x, y) -> x.compareTo(y) <= 0 ? x : y);
    }

    /** A matrix whose rows have precisions of their own. */
    private record Case(Planted planted, BigInteger[][] b, int[] digits, List<Rational> slopes) {
        static Case of(long seed) {
            Planted planted = SmallOperators.planted(seed);
            PadicMatrix m = SmallOperators.any(planted);
            int least = planted.random.nextBoolean() ? planted.precision : 1 + planted.precision / 2;
            int[] digits =
                    planted.random.ints(m.rows(), least, planted.precision + 1).toArray();
            return new Case(planted, Exact.of(m), digits, ExactResolvent.of(m).slopes());
        }

        BigInteger[][] errors() {
            return Exact.tabulate(
                    b.length, b.length, (i, j) -> i.equals(j) ? planted.power(digits[i]) : BigInteger.ZERO);
        }

        Rational guess(int place) {
            return Collections.min(List.of(slopes.get(place), Rational.of(planted.precision + 1)));
        }

        List<Annulus> annuli() {
            return planted.rings().stream()
                    .map(ring -> new Enclosure(Exact.block(ring, b), digits))
                    .map(enclosure -> Annulus.of(enclosure, guess(0), guess(b.length - 1), Listener.NONE))
                    .toList();
        }
    }

    @Property(tries = 400, seed = "32")
    void theOuterEdgeIsThatOfThePowers(@ForAll long seed) {
        Case c = Case.of(seed);
        int[] heights = heights(c.b, c.errors(), c.planted.power(1));
        Rational outer = rate(heights, 1, c.guess(0));
        for (Annulus annulus : c.annuli()) {
            assertThat(annulus.outer()).isEqualTo(outer);
            assertThat(annulus.isStable())
                    .isEqualTo(margin(heights, 1, outer).signum() > 0 && outer.equals(c.slopes.get(c.b.length - 1)));
        }
    }

    @Property(tries = 400, seed = "33")
    void theInnerEdgeIsThatOfTheInversePowers(@ForAll long seed) {
        Case c = Case.of(seed);
        int n = c.b.length;
        BigInteger p = c.planted.power(1);
        BigInteger[] chi = Exact.charpoly(c.b);
        BigInteger[][] adjugate = Exact.identity(n);
        for (int k = n - 1; k > 0; k--) {
            adjugate = ExactResolvent.plusScalar(Exact.multiply(c.b, adjugate), chi[k]);
        }
        int[] scaled = heights(adjugate, Exact.multiply(adjugate, c.errors()), p);
        int[] heights = IntStream.range(0, scaled.length)
                .map(k -> scaled[k] - (k + 1) * Exact.valuation(chi[0], p))
                .toArray();
        for (Annulus annulus : c.annuli()) {
            if (chi[0].signum() == 0 || heights[0] <= 0) {
                assertThat(annulus.inner()).isEmpty();
                continue;
            }
            Rational inner = rate(heights, 0, c.slopes.get(n - 1).negate()).negate();
            assertThat(annulus.inner()).contains(inner);
        }
    }

    @Property(tries = 200, seed = "34")
    void aPowerBoundKeepsARateThatHoldsAndLowersOneThatFails(@ForAll long seed) {
        Case c = Case.of(seed);
        Rational start = c.guess(0).multiply(Rational.of(1 + c.planted.random.nextInt(5), 5));
        int[] heights = heights(c.b, c.errors(), c.planted.power(1));
        int top = c.planted.precision;
        for (ResidueRing ring : c.planted.rings()) {
            for (int offset = 0; offset <= 1; offset++) {
                Block errors = Exact.block(ring.withPrecision(top + 1), c.errors());
                PowerBound bound = new PowerBound(Exact.block(ring, c.b), errors, top, offset, start, Listener.NONE);
                assertThat(bound.rate()).isEqualTo(rate(heights, offset, start));
                assertThat(bound.margin(bound.rate())).isEqualTo(margin(heights, offset, bound.rate()));
            }
        }
    }

    @Test
    void aWeightedLatticeKeepsJustTheVectorsThatEnlargeIt() {
        for (ResidueRing ring : new Planted(0, 3, 4).rings()) {
            // It starts as 9 Z_3[pi]^2, where pi^2 = 3.
            WeightedLattice lattice = new WeightedLattice(ring, 2, 2, 2, 0);
            assertThat(kept(new WeightedLattice(ring, 2, 2, 2, 1), ring, 1, new long[][] {{9, 0}}))
                    .isEmpty();
            assertThat(kept(lattice, ring, 0, new long[][] {{9, 18}})).isEmpty();
            assertThat(kept(lattice, ring, 1, new long[][] {{27, 0}})).isEmpty();
            assertThat(kept(lattice, ring, 0, new long[][] {{9, 0}, {3, 3}, {6, 15}}))
                    .containsExactly(1);
            // (9, 9) / pi is pi (3, 3), but (9, 0) / pi is no such multiple.
            assertThat(kept(lattice, ring, 1, new long[][] {{9, 9}})).isEmpty();
            assertThat(kept(lattice, ring, 1, new long[][] {{9, 0}})).containsExactly(0);
            assertThat(kept(lattice, ring, 1, new long[][] {{0, 9}, {3, 3}})).containsExactly(1);
            assertThat(kept(lattice, ring, 0, new long[][] {{3, 3}, {3, 0}})).containsExactly(1);
        }
    }

    private static int[] kept(WeightedLattice lattice, ResidueRing ring, int weight, long[][] rows) {
        long[] weights = new long[rows.length];
        Arrays.fill(weights, weight);
        return lattice.add(Exact.block(ring, Exact.of(rows)), weights).stream().toArray();
    }
}
