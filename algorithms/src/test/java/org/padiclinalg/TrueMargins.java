package org.padiclinalg;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.number.Rational;
import org.padiclinalg.proof.Input;

/**
 * The true margin m* of Theorem 15 on the circles about one centre, with a precision for each entry. It takes adj(t - L) over Z,
 * and the least mean of a cycle from all the min-plus powers.
 */
public final class TrueMargins {
    private final BigInteger p;
    private final long[][] precisions;
    private final BigInteger[] chi;
    private final long[] ofChi;

    /** Entry (i, j, k) is the valuation of the coefficient of (t - c)^k in entry (i, j) of the adjugate. */
    private final long[][][] ofAdjugate;

    private final List<Rational> distances;

    /** Takes a matrix over Q_p. */
    public TrueMargins(Input input, BigInteger centre) {
        int n = input.size();
        p = input.ring(1).prime();
        precisions = input.precisions();
        BigInteger[][] lift = ExactResolvent.plusScalar(Exact.of(input.block(input.largest())), centre.negate());
        chi = Exact.charpoly(lift);
        ofChi = Arrays.stream(chi).mapToLong(c -> Exact.valuation(c, p)).toArray();
        distances = Exact.distances(chi, BigInteger.ZERO, p);
        ofAdjugate = new long[n][n][n];
        BigInteger[][] coefficient = Exact.identity(n);
        for (int k = n - 1; k >= 0; k--) {
            for (int e = 0; e < n * n; e++) {
                ofAdjugate[e / n][e % n][k] = Exact.valuation(coefficient[e / n][e % n], p);
            }
            coefficient = ExactResolvent.plusScalar(Exact.multiply(lift, coefficient), chi[k]);
        }
    }

    /** Returns the min-plus product of two tables. */
    public static long[][] product(long[][] a, long[][] b) {
        long[][] product = new long[a.length][b[0].length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b[0].length; j++) {
                product[i][j] = a[i][0] + b[0][j];
                for (int k = 1; k < b.length; k++) {
                    product[i][j] = Math.min(product[i][j], a[i][k] + b[k][j]);
                }
            }
        }
        return product;
    }

    /** Returns the least weight of a closed walk of 1, 2, ..., n steps. */
    public static long[] closedWalks(long[][] steps) {
        long[] least = new long[steps.length];
        long[][] power = steps;
        for (int k = 0; k < least.length; k++, power = product(power, steps)) {
            long[][] walks = power;
            least[k] = IntStream.range(0, least.length)
                    .mapToLong(i -> walks[i][i])
                    .min()
                    .orElseThrow();
        }
        return least;
    }

    /** Returns v_r times the denominator of r. */
    private static long gauss(long[] heights, Rational r) {
        long a = r.numerator().longValueExact();
        long b = r.denominator().longValueExact();
        long least = heights[0] * b;
        for (int k = 1; k < heights.length; k++) {
            least = Math.min(least, heights[k] * b + k * a);
        }
        return least;
    }

    /** Returns the coefficient of (t - c)^k in the chi of the lift. */
    public BigInteger coefficient(int k) {
        return chi[k];
    }

    /** Returns v_r(χ). */
    public Rational valuation(Rational r) {
        return Rational.of(gauss(ofChi, r), r.denominator().longValueExact());
    }

    public Rational margin(Rational r) {
        int n = precisions.length;
        long units = r.denominator().longValueExact();
        long[][] resolvent = new long[n][n];
        long[][] errors = new long[n][n];
        long whole = gauss(ofChi, r);
        for (int e = 0; e < n * n; e++) {
            resolvent[e / n][e % n] = gauss(ofAdjugate[e / n][e % n], r) - whole;
            errors[e / n][e % n] = precisions[e / n][e % n] * units;
        }
        long[] walks = closedWalks(product(resolvent, errors));
        List<Rational> means = new ArrayList<>();
        IntStream.range(0, n).forEach(k -> means.add(Rational.of(walks[k], (k + 1) * units)));
        return Collections.min(means);
    }

    public boolean passes(Rational r) {
        return margin(r).signum() > 0;
    }

    /** Returns the valuation of the term of first order in the coefficient of (t - c)^k. Some lift attains it or less. */
    public long firstOrder(int k) {
        int n = precisions.length;
        return IntStream.range(0, n * n)
                .mapToLong(e -> ofAdjugate[e / n][e % n][k] + precisions[e % n][e / n])
                .min()
                .orElseThrow();
    }

    /** Returns v(λ - c) for the eigenvalues of the lift, rising. */
    public List<Rational> distances() {
        return distances;
    }

    /** Returns how many of them are above r. */
    public int inside(Rational r) {
        return (int) distances.stream().filter(d -> d.compareTo(r) > 0).count();
    }

    /** Returns how many are at least r. */
    public int closed(Rational r) {
        return inside(r) + Collections.frequency(distances, r);
    }
}
