package org.padiclinalg;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.padiclinalg.number.Rational;

/** R(t) = adj(t - L) / chi(t) over Z, and from it the margin of each circle, straight from the definition. */
public final class ExactResolvent {
    private final BigInteger[][] lift;
    private final BigInteger p;
    private final BigInteger[] chi;
    private final long[] chiHeights;
    /** Entry k is the least valuation of the coefficient of t^k in adj(t - L) D. */
    private final long[] errorHeights;
    /** Entry k is the row and the column of an error that attains that valuation. */
    private final int[][] worstEntries;

    /** Takes a lift whose row i is known to {@code digits[i]} digits. */
    public ExactResolvent(BigInteger[][] lift, BigInteger p, int[] digits) {
        this.lift = lift;
        this.p = p;
        int n = lift.length;
        chi = Exact.charpoly(lift);
        chiHeights = Arrays.stream(chi).mapToLong(c -> Exact.valuation(c, p)).toArray();
        errorHeights = new long[n];
        worstEntries = new int[n][];
        Arrays.fill(errorHeights, Long.MAX_VALUE);
        // Compare coefficients in (t - L) adj(t - L) = chi(t), from the top down.
        BigInteger[][] coefficient = Exact.identity(n);
        for (int k = n - 1; k >= 0; k--) {
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    long height = Exact.valuation(coefficient[i][j], p) + digits[j];
                    if (height < errorHeights[k]) {
                        errorHeights[k] = height;
                        worstEntries[k] = new int[] {j, i};
                    }
                }
            }
            coefficient = plusScalar(Exact.multiply(lift, coefficient), chi[k]);
        }
    }

    /** Takes the circles about a centre, for the lift of an integral matrix that adds nothing to it. */
    public static ExactResolvent about(PadicMatrix m, BigInteger centre) {
        int[] digits = new int[m.rows()];
        Arrays.fill(digits, m.precision());
        return new ExactResolvent(plusScalar(Exact.of(m), centre.negate()), m.prime(), digits);
    }

    public static ExactResolvent of(PadicMatrix m) {
        return about(m, BigInteger.ZERO);
    }

    public static BigInteger[][] plusScalar(BigInteger[][] m, BigInteger c) {
        return Exact.tabulate(m.length, m.length, (i, j) -> i.equals(j) ? m[i][j].add(c) : m[i][j]);
    }

    public static int ceiling(Rational x) {
        return -x.negate().floor().intValueExact();
    }

    private static Rational gauss(long[] heights, Rational radius) {
        long a = radius.numerator().longValueExact();
        long b = radius.denominator().longValueExact();
        return Rational.of(
                IntStream.range(0, heights.length)
                        .mapToLong(k -> heights[k] * b + k * a)
                        .min()
                        .orElseThrow(),
                b);
    }

    /** Returns v_r(adj(t - L) D), which is v_r(chi) plus the margin. */
    public Rational error(Rational radius) {
        return gauss(errorHeights, radius);
    }

    /** Tells whether the term of this degree attains {@link #error}. */
    public boolean leads(int degree, Rational radius) {
        return radius.multiply(Rational.of(degree))
                .add(Rational.of(errorHeights[degree]))
                .equals(error(radius));
    }

    public Rational margin(Rational radius) {
        return error(radius).subtract(gauss(chiHeights, radius));
    }

    public boolean proves(Rational radius) {
        return margin(radius).signum() > 0;
    }

    /** Returns the valuations of the eigenvalues, rising. That of zero is huge. */
    public List<Rational> slopes() {
        return Exact.distances(chi, BigInteger.ZERO, p);
    }

    /** Returns the circles of positive margin, among those where the margin may bend and some beside and between them. */
    public List<Rational> provedCircles() {
        Set<Rational> radii = new TreeSet<>(List.of(Rational.ZERO));
        Rational top = Rational.of(errorHeights[lift.length - 1]);
        radii.add(top);
        for (long[] heights : List.of(chiHeights, errorHeights)) {
            for (int i = 0; i < heights.length; i++) {
                for (int j = 0; j < i; j++) {
                    radii.add(Rational.of(heights[j] - heights[i], i - j));
                }
            }
        }
        Rational little = Rational.of(1, 101);
        return Stream.concat(
                        radii.stream(), IntStream.range(0, 2 * ceiling(top)).mapToObj(k -> Rational.of(k, 2)))
                .flatMap(r -> Stream.of(r.subtract(little), r, r.add(little)))
                .filter(r -> r.signum() >= 0 && r.compareTo(top) <= 0 && proves(r))
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns the places of single errors among which is, for each circle, one that attains its margin. */
    public List<List<Integer>> worstEntries() {
        return Arrays.stream(worstEntries)
                .map(entry -> List.of(entry[0], entry[1]))
                .distinct()
                .toList();
    }
}
