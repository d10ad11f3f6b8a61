package org.padiclinalg;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.polynomial.NewtonPolygon;

/** Exact arithmetic in Z[a]/(T), by the textbook and with none of the library's code. A number is its coefficients. */
record ExactExtension(UnramifiedField field) {
    /** Returns a random field of this degree, whose modulus is not reduced modulo p. */
    static ExactExtension draw(long p, int degree, Random random) {
        for (int attempt = 0; attempt < 100 * degree; attempt++) {
            try {
                return new ExactExtension(
                        UnramifiedField.of(p, random.longs(degree, -p, 2 * p).toArray()));
            } catch (BadInputException reducible) {
                continue;
            }
        }
        throw new AssertionError("no irreducible modulus");
    }

    BigInteger power(int exponent) {
        return field.prime().pow(exponent);
    }

    BigInteger[] number(IntFunction<BigInteger> coefficient) {
        return IntStream.range(0, field.degree()).mapToObj(coefficient).toArray(BigInteger[]::new);
    }

    BigInteger[] integer(BigInteger value) {
        return number(k -> k == 0 ? value : BigInteger.ZERO);
    }

    /** Returns a random multiple of p^valuation. */
    BigInteger[] random(int valuation, int digits, Random random) {
        return number(k -> new BigInteger(power(digits).bitLength() + 4, random).multiply(power(valuation)));
    }

    BigInteger[] add(BigInteger[] x, int sign, BigInteger[] y) {
        return number(k -> x[k].add(y[k].multiply(BigInteger.valueOf(sign))));
    }

    BigInteger[] multiply(BigInteger[] x, BigInteger[] y) {
        int d = field.degree();
        BigInteger[] z = new BigInteger[2 * d];
        Arrays.fill(z, BigInteger.ZERO);
        for (int e = 0; e < d * d; e++) {
            z[e / d + e % d] = z[e / d + e % d].add(x[e / d].multiply(y[e % d]));
        }
        for (int top = 2 * d - 1; top >= d; top--) {
            for (int k = 0; k < d; k++) {
                z[top - d + k] =
                        z[top - d + k].subtract(z[top].multiply(field.modulus().get(k)));
            }
        }
        return Arrays.copyOf(z, d);
    }

    int valuation(BigInteger[] x, int cap) {
        return Arrays.stream(x)
                .mapToInt(c -> Padic.of(field.prime(), cap, Rational.of(c)).valuation())
                .min()
                .orElseThrow();
    }

    static BigInteger[][][] matrix(int rows, int columns, BiFunction<Integer, Integer, BigInteger[]> entry) {
        BigInteger[][][] m = new BigInteger[rows][columns][];
        IntStream.range(0, rows * columns)
                .forEach(e -> m[e / columns][e % columns] = entry.apply(e / columns, e % columns));
        return m;
    }

    BigInteger[][][] multiply(BigInteger[][][] a, BigInteger[][][] b) {
        return matrix(
                a.length,
                b[0].length,
                (i, j) -> IntStream.range(0, b.length)
                        .mapToObj(k -> multiply(a[i][k], b[k][j]))
                        .reduce((x, y) -> add(x, 1, y))
                        .orElseThrow());
    }

    BigInteger[][][] plusScalar(BigInteger[][][] m, int sign, BigInteger[] c) {
        return matrix(m.length, m.length, (i, j) -> i.equals(j) ? add(m[i][j], sign, c) : m[i][j]);
    }

    /** Conjugates by elementary matrices, which keeps every margin. */
    BigInteger[][][] mixed(BigInteger[][][] given, Random random) {
        int n = given.length;
        BigInteger[][][] m = matrix(n, n, (i, j) -> given[i][j]);
        for (int step = 0; n > 1 && step < 2 * n; step++) {
            int i = random.nextInt(n);
            int j = (i + 1 + random.nextInt(n - 1)) % n;
            BigInteger[] u = number(k -> BigInteger.valueOf(random.nextInt(4)));
            IntStream.range(0, n).forEach(k -> m[i][k] = add(m[i][k], -1, multiply(u, m[j][k])));
            IntStream.range(0, n).forEach(k -> m[k][j] = add(m[k][j], 1, multiply(u, m[k][i])));
        }
        return m;
    }

    /** Returns all the coefficients of det(t - M), by Faddeev and LeVerrier. */
    BigInteger[][] charpoly(BigInteger[][][] m) {
        int n = m.length;
        BigInteger[][] chi = new BigInteger[n + 1][];
        chi[n] = integer(BigInteger.ONE);
        BigInteger[][][] step = matrix(n, n, (i, j) -> integer(BigInteger.ZERO));
        for (int k = 1; k <= n; k++) {
            BigInteger[][][] product = multiply(m, plusScalar(step, 1, chi[n - k + 1]));
            BigInteger[] trace = IntStream.range(0, n)
                    .mapToObj(i -> product[i][i])
                    .reduce((x, y) -> add(x, 1, y))
                    .orElseThrow();
            BigInteger divisor = BigInteger.valueOf(-k);
            chi[n - k] = number(i -> trace[i].divide(divisor));
            step = product;
        }
        return chi;
    }

    /** Returns the valuation of each eigenvalue, rising, where those above the cap are only known to be so. */
    List<Rational> slopes(BigInteger[][][] m, int cap) {
        long[] heights = Arrays.stream(charpoly(m))
                .mapToLong(c -> valuation(c, (m.length + 1) * (cap + 1)))
                .toArray();
        return NewtonPolygon.sides(heights).stream()
                .flatMap(side -> Collections.nCopies(side.length(), side.slope()).stream())
                .toList();
    }

    /** Returns a random lift of a matrix with these precisions. */
    BigInteger[][][] lift(BigInteger[][][] m, int[][] precisions, Random random) {
        return matrix(
                m.length,
                m[0].length,
                (i, j) -> precisions[i][j] == PadicMatrix.EXACT
                        ? m[i][j]
                        : add(m[i][j], 1, random(precisions[i][j], 2, random)));
    }

    UnramifiedMatrix at(BigInteger[][][] m, int[][] precisions) {
        return UnramifiedMatrix.of(
                field,
                IntStream.range(0, field.degree())
                        .mapToObj(k -> PadicMatrix.of(
                                field.prime(),
                                precisions,
                                RationalMatrix.of(Arrays.stream(m)
                                        .map(row -> Arrays.stream(row)
                                                .map(x -> Rational.of(x[k]))
                                                .toArray(Rational[]::new))
                                        .toArray(Rational[][]::new))))
                        .toList());
    }

    UnramifiedMatrix at(BigInteger[][][] m, int precision) {
        return at(m, precisions(m.length, m[0].length, () -> precision));
    }

    static int[][] precisions(int rows, int columns, IntSupplier digits) {
        return Stream.generate(() -> IntStream.generate(digits).limit(columns).toArray())
                .limit(rows)
                .toArray(int[][]::new);
    }

    /** Returns p^scale times a number, which must make it integral. */
    BigInteger[] scaled(UnramifiedNumber x, int scale) {
        return number(k -> x.values().get(k).multiply(Rational.of(power(scale))).numerator());
    }

    boolean hasDigitsOf(BigInteger[] exact, UnramifiedNumber claimed) {
        return valuation(add(exact, -1, scaled(claimed, 0)), claimed.precision()) == claimed.precision();
    }
}
