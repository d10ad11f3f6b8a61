package org.padiclinalg;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.scaled.EntrywiseMatrix.Entry;
import org.padiclinalg.scaled.Lifts;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.unramified.ExtensionLifts;
import org.padiclinalg.unramified.UnramifiedRings;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.LocalRings;

/** Seeded square matrices with close eigenvalues, and a precision for each entry. */
public final class Ragged {
    private Ragged() {}

    /** Graded like U_p, or near a Jordan form with few eigenvalues, or sparse, or with an eigenvalue in a hole of a cluster. */
    private static BigInteger entry(int shape, int step, int i, int j, BigInteger p, Random random) {
        BigInteger any = new BigInteger(200, random);
        return switch (shape) {
            case 0 -> any.multiply(p.pow(step * i / 2));
            case 1 -> any.multiply(p.pow(Math.max(0, step * (2 * i - j)) / 2 + Math.abs(i - j) / 2));
            case 2 ->
                i == j
                        ? p.pow(random.nextInt(3)).multiply(BigInteger.valueOf(random.nextInt(3)))
                        : any.multiply(p.pow(j == i + 1 ? random.nextInt(3) : 2 + random.nextInt(12)));
            case 3 -> random.nextInt(3) == 0 ? any.multiply(p.pow(random.nextInt(4))) : BigInteger.ZERO;
            // A cycle of three rows whose resolvent is largest on its own circle.
            default ->
                i < 3 && j == (i + 1) % 3
                        ? p.pow(i == 0 ? 0 : 3 * step)
                        : i == j
                                ? BigInteger.valueOf(step)
                                        .multiply(p.pow(2 * step))
                                        .add(i < 3 ? BigInteger.ZERO : any.multiply(p.pow(3 * step)))
                                : BigInteger.ZERO;
        };
    }

    private static void conjugate(BigInteger[][] m, Random random) {
        int n = m.length;
        for (int turn = 0; turn < 2 * n; turn++) {
            int a = random.nextInt(n);
            int b = (a + 1 + random.nextInt(n - 1)) % n;
            BigInteger c = BigInteger.valueOf(random.nextInt(9));
            Arrays.setAll(m[a], j -> m[a][j].add(c.multiply(m[b][j])));
            for (BigInteger[] row : m) {
                row[b] = row[b].subtract(c.multiply(row[a]));
            }
        }
    }

    /** Half are in a random basis. The precisions are near each other, or relative, or far apart, or good or exact but for a few. */
    public static EntrywiseMatrix draw(long seed, int maxSize) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        BigInteger p = BigInteger.valueOf(new int[] {2, 2, 3, 5, 13}[random.nextInt(5)]);
        int n = 1 + random.nextInt(maxSize);
        int shape = random.nextInt(5);
        int step = 1 + random.nextInt(4);
        BigInteger[][] values = Exact.tabulate(n, n, (i, j) -> entry(shape, step, i, j, p, random));
        if (n > 1 && random.nextBoolean()) {
            conjugate(values, random);
        }
        int least = shape == 4 ? 3 * step + random.nextInt(2) : random.nextInt(14);
        int pattern = shape == 4 ? 0 : random.nextInt(5);
        Modulus modulus = Context.DEFAULT.ring(p, 30).modulus();
        return new EntrywiseMatrix(p, n, n, least + 1, (i, j) -> {
            int more = switch (pattern) {
                case 0 -> random.nextInt(3);
                case 1 -> modulus.valuation(values[i][j]);
                case 2 -> random.nextInt(20);
                default -> random.nextInt(n + 1) == 0 ? 0 : 15;
            };
            return new Entry(
                    Rational.of(values[i][j]),
                    pattern == 4 && more > 0 && n < 5 && i + j > 0 ? Lifts.EXACT : least + more);
        });
    }

    static PadicMatrix matrix(EntrywiseMatrix m) {
        int n = m.rows();
        int[][] precisions = new int[n][n];
        IntStream.range(0, n).forEach(i -> Arrays.setAll(precisions[i], j -> m.precision(i, j)));
        return PadicMatrix.of(
                m.prime(),
                precisions,
                Exact.rational(Exact.tabulate(n, n, (i, j) -> m.value(i, j).numerator())));
    }

    /** Returns a random unramified extension of Q_p. */
    public static UnramifiedRings field(BigInteger p, int degree, Random random) {
        for (int attempt = 0; attempt < 100 * degree; attempt++) {
            try {
                return new UnramifiedRings(
                        p,
                        random.longs(degree, -p.longValue(), 2 * p.longValue())
                                .mapToObj(BigInteger::valueOf)
                                .toList());
            } catch (BadInputException reducible) {
                continue;
            }
        }
        throw new AssertionError("no irreducible modulus");
    }

    private static BigInteger unit(ResidueRing ring, Random random) {
        BigInteger any = ring.reduce(LocalRings.random(ring, random));
        return LocalRings.valuation(ring, any) == 0 ? any : ring.reduce(any.add(BigInteger.ONE));
    }

    /**
     * Returns uDMD^-1 + c over Q_q for an integral M, with a unit u, a diagonal D of units, and a scalar c that is zero for an
     * even seed. Its lifts are to those of M over Q_q as it is to M, so it has the same margins about other centres.
     */
    public static ExtensionLifts twisted(EntrywiseMatrix m, int degree, long seed) {
        Random random = new Random(new SplittableRandom(~seed).nextLong());
        UnramifiedRings rings = field(m.prime(), degree, random);
        int digits = 2 * m.largest() + 40;
        ResidueRing base = Context.DEFAULT.ring(m.prime(), digits);
        ResidueRing ring =
                LocalRings.like(rings.assemble(List.of(m.lift(digits))).unit().ring(), base);
        Block block = ring.zero(m.rows(), m.rows());
        for (int e = 0; e < m.rows() * m.rows(); e++) {
            block.set(
                    e / m.rows(),
                    e % m.rows(),
                    base.reduce(m.value(e / m.rows(), e % m.rows()).numerator()));
        }
        for (int i = 0; i < m.rows(); i++) {
            BigInteger unit = unit(ring, random);
            block.row(i).scale(unit);
            block.column(i).scale(ring.inverse(unit));
        }
        block.scale(unit(ring, random));
        block.diagonal().addScalar(seed % 2 == 0 ? BigInteger.ZERO : LocalRings.random(ring, random));
        ScaledBlock whole = ScaledBlock.of(block);
        return new ExtensionLifts(
                rings,
                IntStream.range(0, degree)
                        .mapToObj(k -> UnramifiedRings.plane(whole, k))
                        .map(plane ->
                                m.with(m.rows(), m.rows(), (i, j) -> new Entry(plane.value(i, j), m.precision(i, j))))
                        .toList());
    }
}
