package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;

/** Integer matrices with schoolbook arithmetic: answers that owe nothing to the library. */
public final class Exact {
    private Exact() {}

    public static BigInteger[][] of(long[][] rows) {
        return tabulate(rows.length, rows[0].length, (i, j) -> BigInteger.valueOf(rows[i][j]));
    }

    /** Returns the residues of an integral matrix. */
    public static BigInteger[][] of(PadicMatrix m) {
        return tabulate(m.rows(), m.columns(), (i, j) -> {
            assertThat(m.value(i, j).isInteger()).isTrue();
            return m.value(i, j).numerator();
        });
    }

    public static BigInteger[][] of(Block m) {
        return tabulate(m.rows(), m.columns(), m::get);
    }

    /** Returns the residues of a matrix in a ring. */
    public static Block block(ResidueRing ring, BigInteger[][] m) {
        Block block = ring.zero(m.length, m[0].length);
        for (int i = 0; i < m.length; i++) {
            for (int j = 0; j < m[i].length; j++) {
                block.set(i, j, ring.reduce(m[i][j]));
            }
        }
        return block;
    }

    public static BigInteger[][] identity(int n) {
        return tabulate(n, n, (i, j) -> i.equals(j) ? BigInteger.ONE : BigInteger.ZERO);
    }

    public static BigInteger[][] tabulate(int rows, int columns, BiFunction<Integer, Integer, BigInteger> entry) {
        BigInteger[][] m = new BigInteger[rows][columns];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                m[i][j] = entry.apply(i, j);
            }
        }
        return m;
    }

    public static RationalMatrix rational(BigInteger[][] m) {
        return RationalMatrix.of(Arrays.stream(m)
                .map(row -> Arrays.stream(row).map(Rational::of).toArray(Rational[]::new))
                .toArray(Rational[][]::new));
    }

    public static PadicMatrix padic(long p, int precision, BigInteger[][] m) {
        return PadicMatrix.of(BigInteger.valueOf(p), precision, rational(m));
    }

    public static BigInteger[][] multiply(BigInteger[][] a, BigInteger[][] b) {
        return tabulate(a.length, b[0].length, (i, j) -> {
            BigInteger sum = BigInteger.ZERO;
            for (int k = 0; k < b.length; k++) {
                sum = sum.add(a[i][k].multiply(b[k][j]));
            }
            return sum;
        });
    }

    public static BigInteger[][] mod(BigInteger[][] m, BigInteger q) {
        return tabulate(m.length, m[0].length, (i, j) -> m[i][j].mod(q));
    }

    /** Returns det(t - M), the constant term first, by the recurrence of Faddeev and LeVerrier. */
    public static BigInteger[] charpoly(BigInteger[][] m) {
        int n = m.length;
        BigInteger[] c = new BigInteger[n + 1];
        c[n] = BigInteger.ONE;
        BigInteger[][] product = tabulate(n, n, (i, j) -> BigInteger.ZERO);
        for (int k = 1; k <= n; k++) {
            for (int i = 0; i < n; i++) {
                product[i][i] = product[i][i].add(c[n - k + 1]);
            }
            product = multiply(m, product);
            BigInteger trace = BigInteger.ZERO;
            for (int i = 0; i < n; i++) {
                trace = trace.add(product[i][i]);
            }
            c[n - k] = trace.divide(BigInteger.valueOf(-k));
        }
        return c;
    }

    /** Returns the valuation; a million for zero. */
    public static int valuation(BigInteger x, BigInteger p) {
        int valuation = x.signum() == 0 ? 1_000_000 : 0;
        for (BigInteger rest = x; rest.signum() != 0 && rest.mod(p).signum() == 0; rest = rest.divide(p)) {
            valuation++;
        }
        return valuation;
    }

    /** Returns the valuations of the roots of f less the centre, rising. */
    public static List<Rational> distances(BigInteger[] f, BigInteger centre, BigInteger p) {
        BigInteger[] g = f.clone();
        for (int i = 0; i < g.length; i++) {
            for (int j = g.length - 2; j >= i; j--) {
                g[j] = g[j].add(centre.multiply(g[j + 1]));
            }
        }
        List<Rational> distances = new ArrayList<>();
        for (int right = g.length - 1; right > 0; ) {
            Rational least = null;
            int left = 0;
            for (int j = right - 1; j >= 0; j--) {
                Rational slope = Rational.of(valuation(g[j], p) - valuation(g[right], p), right - j);
                if (least == null || slope.compareTo(least) <= 0) {
                    least = slope;
                    left = j;
                }
            }
            distances.addAll(Collections.nCopies(right - left, least));
            right = left;
        }
        return distances;
    }

    public static BigInteger[] multiply(BigInteger[] f, BigInteger[] g) {
        BigInteger[] product = new BigInteger[f.length + g.length - 1];
        Arrays.fill(product, BigInteger.ZERO);
        for (int i = 0; i < f.length; i++) {
            for (int j = 0; j < g.length; j++) {
                product[i + j] = product[i + j].add(f[i].multiply(g[j]));
            }
        }
        return product;
    }

    /** Asserts MU = UT modulo p^N with U invertible, and zeros below the blocks, for integral matrices. */
    public static void assertSimilar(PadicMatrix m, PadicMatrix t, PadicMatrix u, List<Integer> sizes) {
        BigInteger q = m.prime().pow(m.precision());
        assertThat(mod(multiply(of(m), of(u)), q)).as("MU for %s", m).isEqualTo(mod(multiply(of(u), of(t)), q));
        assertThat(charpoly(mod(of(u), m.prime()))[0].mod(m.prime()))
                .as("det U")
                .isPositive();
        int at = 0;
        for (int size : sizes) {
            at += size;
            for (int i = at; i < m.rows(); i++) {
                assertThat(Arrays.copyOf(of(t)[i], at)).containsOnly(BigInteger.ZERO);
            }
        }
        assertThat(at).isEqualTo(m.rows());
    }
}
