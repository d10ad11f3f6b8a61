package org.padiclinalg.charpoly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.padiclinalg.work.Valuations.INFINITE;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.NewtonPolygon;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.progress.Listener;

class HymanMinorsTest {
    /** Entries of any size, so that the exponents fall often and unevenly. Some on the subdiagonal are zero. */
    private static Block hessenberg(ResidueRing ring, int n, Random random) {
        Block h = ring.zero(n, n);
        int spread = 1 + random.nextInt(ring.precision() + 2);
        for (int i = 0; i < n; i++) {
            for (int j = Math.max(0, i - 1); j < n; j++) {
                BigInteger power = ring.prime().pow(random.nextInt(spread) * (j < i || random.nextBoolean() ? 1 : 0));
                h.set(i, j, new BigInteger(ring.modulus().value().bitLength(), random).multiply(power));
            }
        }
        return h;
    }

    /** Returns the valuations of some coefficients, with those of zero infinite. */
    private static long[] heights(Polynomial f, int length) {
        return IntStream.range(0, length)
                .mapToLong(k -> k > f.degree() || f.coefficient(k).signum() == 0 ? INFINITE : f.valuation(k))
                .toArray();
    }

    /**
     * A change of H by O(p^W) moves chi by p^W times the adjugate at most, on every circle in the unit disc. The adjugate is
     * found here by Horner's rule, with so many digits that it is exact.
     */
    @Property(seed = "1", tries = 150)
    void chiIsThatOfANearbyMatrix(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(random.nextInt(12) == 0 ? 40 : 9);
        int digits = 1 + random.nextInt(n > 9 ? 6 : 40);
        ResidueRing ring =
                Arithmetic.automatic().ring(BigInteger.valueOf(new int[] {2, 3, 59}[random.nextInt(3)]), digits);
        Block h = hessenberg(ring, n, random);
        int working = digits + random.nextInt(4);
        HymanMinors minors = new HymanMinors(h, working, Listener.NONE);

        ResidueRing exact = ring.withPrecision((n + 2) * (working + 4));
        Block lift = h.copyIn(exact);
        for (int i = 1; i < n; i++) {
            if (h.valuation(i, i - 1) == digits) {
                lift.set(i, i - 1, ring.modulus().value());
            }
        }
        Polynomial chi = CharacteristicPolynomial.of(lift);
        long[] adjugate = new long[n];
        long[] firstColumn = new long[n];
        Block step = exact.identity(n);
        for (int k = n - 1; k >= 0; k--) {
            adjugate[k] = step.leastValuation().valuation();
            firstColumn[k] = step.column(0).leastValuation().valuation();
            step = lift.times(step);
            step.diagonal().addScalar(chi.coefficient(k));
        }
        long[] error = heights(minors.chi().scaled(0, exact).subtract(chi), n + 1);
        for (int halves = 0; halves <= 2 * digits; halves++) {
            Rational radius = Rational.of(halves, 2);
            Rational bound = NewtonPolygon.gauss(adjugate, radius).add(Rational.of(working));
            if (bound.compareTo(NewtonPolygon.gauss(heights(chi, n + 1), radius)) > 0) {
                assertThat(NewtonPolygon.gauss(error, radius)).isGreaterThanOrEqualTo(bound);
                assertThat(NewtonPolygon.gauss(minors.adjugateHeights(), radius))
                        .isEqualTo(NewtonPolygon.gauss(firstColumn, radius));
            }
        }
    }

    /** With digits enough nothing is rounded, and every entry of x is a trailing minor. */
    @Property(seed = "2", tries = 30)
    void theEntriesAreTheTrailingMinors(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(6);
        ResidueRing ring = Arithmetic.automatic().ring(BigInteger.valueOf(5), 12);
        Block h = hessenberg(ring, n, random);
        HymanMinors minors = new HymanMinors(h, 12 * (n + 1), Listener.NONE);
        for (int i = 0; i < n - 1; i++) {
            Polynomial expected = CharacteristicPolynomial.of(h.block(i + 1, n, i + 1, n));
            assertThat(minors.entry(i).scaled(0, ring).subtract(expected).isZero())
                    .isTrue();
        }
    }
}
