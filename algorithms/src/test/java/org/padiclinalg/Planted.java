package org.padiclinalg;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;

/** Seeded matrices with a known structure, hidden by conjugation. */
public final class Planted {
    public final Random random;
    public final int p;
    public final int precision;

    /** Draws p and N as well; some moduli need BigInteger. */
    public Planted(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        p = new int[] {2, 2, 3, 5, 7}[random.nextInt(5)];
        precision = new int[] {1, 2, 3, 5, 8, 13, 21, 70}[random.nextInt(8)];
    }

    public Planted(long seed, int p, int precision) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.p = p;
        this.precision = precision;
    }

    public BigInteger power(int exponent) {
        return BigInteger.valueOf(p).pow(exponent);
    }

    public BigInteger residue() {
        return new BigInteger(power(precision).bitLength() + 8, random).mod(power(precision));
    }

    /** Returns every backend that can hold p^N. */
    public List<Settings> backends() {
        return rings().stream()
                .map(ring -> Settings.defaults().withBackend(ring.backend().name()))
                .toList();
    }

    /** Returns Z/p^N on every backend that can hold it. */
    public List<ResidueRing> rings() {
        Arithmetic arithmetic = Arithmetic.automatic();
        Modulus modulus = arithmetic.ring(power(1), precision).modulus();
        return arithmetic.backends().providers().stream()
                .filter(backend -> backend.declines(modulus).isEmpty())
                .map(backend -> arithmetic.ring(backend.name(), power(1), precision))
                .toList();
    }

    /** Returns a matrix of any shape whose entries have mixed valuations. */
    public BigInteger[][] graded(int rows, int columns) {
        int[] weights = random.ints(rows, 0, 3).toArray();
        return Exact.tabulate(
                rows,
                columns,
                (i, j) -> random.nextInt(5) == 0
                        ? BigInteger.ZERO
                        : residue().multiply(power(weights[i] * random.nextInt(2) + weights[i] / 2)));
    }

    /** Returns a square matrix of one of several kinds that have close or repeated eigenvalues. */
    public PadicMatrix awkward() {
        int n = 1 + random.nextInt(6);
        BigInteger centre = random.nextBoolean() ? BigInteger.ZERO : residue();
        return switch (random.nextInt(5)) {
            case 0 -> Exact.padic(p, precision, graded(n, n));
            case 1 -> Exact.padic(p, precision, Exact.tabulate(n, n, (i, j) -> residue()));
            case 2 ->
                hidden(Exact.tabulate(
                        n,
                        n,
                        (i, j) -> i == j
                                ? centre.add(
                                        power(random.nextInt(4)).multiply(BigInteger.valueOf(random.nextInt(p * p))))
                                : i < j && random.nextBoolean() ? power(random.nextInt(3)) : BigInteger.ZERO));
            case 3 ->
                hidden(Exact.tabulate(
                        n,
                        n,
                        (i, j) -> i == j + 1
                                ? power(random.nextInt(2))
                                : residue().multiply(power(1 + random.nextInt(3)))));
            default -> hidden(diagonal(List.of(jordan(centre, n), jordan(centre, 1 + random.nextInt(2)))));
        };
    }

    public static BigInteger[][] jordan(BigInteger value, int size) {
        return Exact.tabulate(size, size, (i, j) -> i.equals(j) ? value : BigInteger.valueOf(j == i + 1 ? 1 : 0));
    }

    public static BigInteger[][] companion(BigInteger[] f) {
        int d = f.length - 1;
        return Exact.tabulate(d, d, (i, j) -> j == d - 1 ? f[i].negate() : BigInteger.valueOf(i == j + 1 ? 1 : 0));
    }

    public static BigInteger[][] diagonal(List<BigInteger[][]> blocks) {
        int n = blocks.stream().mapToInt(block -> block.length).sum();
        BigInteger[][] m = Exact.tabulate(n, n, (i, j) -> BigInteger.ZERO);
        int at = 0;
        for (BigInteger[][] block : blocks) {
            for (int i = 0; i < block.length; i++) {
                System.arraycopy(block[i], 0, m[at + i], at, block.length);
            }
            at += block.length;
        }
        return m;
    }

    /** Conjugates by random elementary matrices. */
    public PadicMatrix hidden(BigInteger[][] original) {
        int n = original.length;
        BigInteger q = power(precision);
        BigInteger[][] m = Exact.mod(original, q);
        for (int step = 0; step < Math.min(3 * n * n, 12 * n) && n > 1; step++) {
            int i = random.nextInt(n);
            int j = (i + 1 + random.nextInt(n - 1)) % n;
            BigInteger c = residue();
            for (int k = 0; k < n; k++) {
                m[i][k] = m[i][k].add(c.multiply(m[j][k])).mod(q);
            }
            for (int k = 0; k < n; k++) {
                m[k][j] = m[k][j].subtract(c.multiply(m[k][i])).mod(q);
            }
        }
        return Exact.padic(p, precision, m);
    }

    /** Returns a random lift of an integral matrix. */
    public BigInteger[][] lift(PadicMatrix m) {
        BigInteger[][] entries = Exact.of(m);
        return Exact.tabulate(
                m.rows(),
                m.columns(),
                (i, j) -> entries[i][j].add(
                        power(m.precision()).multiply(BigInteger.valueOf(random.nextInt(p * p * p)))));
    }

    /** Returns U_2 on overconvergent forms of weight 0, from the formula of Buzzard and Calegari. */
    public static BigInteger[][] u2(int n) {
        return Exact.tabulate(n, n, (i, j) -> {
            if (i == 0 || j == 0 || 2 * i < j || 2 * j < i) {
                return BigInteger.valueOf(i + j == 0 ? 1 : 0);
            }
            return BigIntegerMath.factorial(i + j - 1)
                    .multiply(BigInteger.valueOf(3L * j))
                    .shiftLeft(2 * i + 2 * j - 1)
                    .divide(BigIntegerMath.factorial(2 * i - j).multiply(BigIntegerMath.factorial(2 * j - i)));
        });
    }

    /** Returns slope k of U_2. */
    public static int u2Slope(int k) {
        return k == 0
                ? 0
                : 1
                        + 2
                                * BigIntegerMath.factorial(3 * k)
                                        .divide(BigIntegerMath.factorial(k))
                                        .getLowestSetBit();
    }
}
