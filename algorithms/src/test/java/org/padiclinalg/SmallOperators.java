package org.padiclinalg;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Seeded integral matrices that behave like real operators, small enough for {@link ExactResolvent}. */
public final class SmallOperators {
    private SmallOperators() {}

    /** Draws p, and an N near which the margins of such matrices change sign. */
    public static Planted planted(long seed) {
        Planted draw = new Planted(seed);
        return new Planted(~seed, draw.p, new int[] {2, 3, 4, 6, 8, 10, 13, 17, 24, 40}[draw.random.nextInt(10)]);
    }

    /** Returns a matrix of any of the kinds. */
    public static PadicMatrix any(Planted planted) {
        int n = 2 + planted.random.nextInt(5);
        return switch (planted.random.nextInt(7)) {
            case 0, 1 -> graded(planted, n);
            case 2 -> heckeLike(planted, n);
            case 3 -> frobeniusLike(planted, n);
            case 4 -> skewed(planted, n);
            case 5 -> ramified(planted, 2 + n % 2);
            default -> planted.awkward();
        };
    }

    /** Returns such a matrix, times p unless it is nilpotent modulo p already. */
    public static PadicMatrix nilpotent(Planted planted) {
        PadicMatrix m = any(planted);
        BigInteger[][] a = Exact.of(m);
        return ExactResolvent.of(m).slopes().get(0).signum() > 0
                ? m
                : Exact.padic(
                        planted.p,
                        planted.precision,
                        Exact.tabulate(a.length, a.length, (i, j) -> a[i][j].multiply(m.prime())));
    }

    /**
     * Returns a block with the triple eigenvalue p^(2k), whose margin is N - 4k on that circle and rises to N - 3k on the
     * circle of valuation 3k.
     */
    public static BigInteger[][] risingInside(Planted planted, int k) {
        return Exact.tabulate(
                3,
                3,
                (i, j) -> i > j
                        ? BigInteger.ZERO
                        : planted.power(k * (2 + i - j)).multiply(BigInteger.valueOf(j == i + 1 ? -1 : 1)));
    }

    /** Like U_p: the rows fall in size, and the entries near the diagonal are not the largest. */
    static PadicMatrix graded(Planted planted, int n) {
        int rate = 1 + planted.random.nextInt(4);
        int band = planted.random.nextInt(3);
        return planted.hidden(Exact.tabulate(
                n,
                n,
                (i, j) -> planted.residue().multiply(planted.power(Math.max(0, rate * i / 2 + band * (i - j + 1))))));
    }

    /** Like T_l: eigenvalues that are congruent to various depths, on a lattice that does not split. */
    static PadicMatrix heckeLike(Planted planted, int n) {
        BigInteger centre = planted.random.nextBoolean() ? BigInteger.ZERO : planted.residue();
        return planted.hidden(Exact.tabulate(n, n, (i, j) -> {
            int depth = i < j ? planted.random.nextInt(3) : 1 + planted.random.nextInt(4) + 4 * (i - j);
            return planted.residue().multiply(planted.power(depth)).add(i.equals(j) ? centre : BigInteger.ZERO);
        }));
    }

    /** Like Frobenius: a few Hodge numbers, and a cyclic shape that makes the slopes fractions. */
    static PadicMatrix frobeniusLike(Planted planted, int n) {
        int[] hodge = planted.random.ints(n, 0, 3).toArray();
        int cycle = 1 + planted.random.nextInt(n);
        return planted.hidden(Exact.tabulate(n, n, (i, j) -> {
            int image = j < cycle ? (j + 1) % cycle : j + 1 < n ? j + 1 : cycle;
            return planted.residue()
                    .multiply(planted.power(1))
                    .add(i == image ? BigInteger.ONE : BigInteger.ZERO)
                    .multiply(planted.power(hodge[j]));
        }));
    }

    /** A skewed triangle over Z_p[pi], where pi^2 = p, as a matrix of twice the size. Its slopes are close together. */
    static PadicMatrix ramified(Planted planted, int n) {
        int slope = 1 + planted.random.nextInt(planted.precision);
        int skew = 1 + planted.random.nextInt(1 + slope / 2);
        int[] jitter = planted.random.ints((long) n * n, 0, 8).toArray();
        return planted.hidden(Exact.tabulate(2 * n, 2 * n, (i, j) -> {
            int own = jitter[i / 2 * n + j / 2];
            int order = Math.max(0, slope + skew * (i / 2 - j / 2)) + own / 7 + j % 2;
            return i / 2 > j / 2 || order % 2 != i % 2
                    ? BigInteger.ZERO
                    : planted.power(order / 2).multiply(BigInteger.valueOf((j / 2 == i / 2 + 1) == (own > 1) ? -1 : 1));
        }));
    }

    /** Blocks of one slope each, on lattices that are far from stable. */
    static PadicMatrix skewed(Planted planted, int n) {
        List<BigInteger[][]> blocks = new ArrayList<>();
        for (int left = n; left > 0; left -= blocks.get(blocks.size() - 1).length) {
            int size = 1 + planted.random.nextInt(Math.min(left, 4));
            int slope = planted.random.nextInt(7);
            blocks.add(Exact.tabulate(
                    size,
                    size,
                    (i, j) -> planted.power(Math.max(0, slope + i - j))
                            .multiply(BigInteger.valueOf(i > j ? 0 : planted.random.nextInt(4) == 0 ? -1 : 1))));
        }
        return planted.hidden(Planted.diagonal(blocks));
    }
}
