package org.padiclinalg.operators;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.padiclinalg.number.Rational;
import org.padiclinalg.operators.ProjectiveLine.Point;

/**
 * T_l on the plus quotient of the modular symbols of weight 2 for Γ_0(level), Eisenstein part included.
 *
 * <p>The points x of P^1(Z/level) generate it, with Manin's relations x + xS = 0 and x + xR + xR^2 = 0 for S and R of
 * orders 2 and 3 in PSL_2(Z), and with (u : v) = (-u : v). See Cremona, <i>Algorithms for Modular Elliptic Curves</i>,
 * chapter 2.
 */
public final class ManinSymbols {
    private ManinSymbols() {}

    /** Returns the matrix modulo p^N, in a basis of the Z_p-lattice that the symbols span. Rows are images. */
    public static BigInteger[][] hecke(int level, int l, int p, int precision) {
        BigInteger prime = BigInteger.valueOf(p);
        checkArgument(level > 1 && l > 0 && precision > 0, "the level must be above 1, and l and N positive");
        checkArgument(p > 1 && prime.isProbablePrime(50), "p must be prime");
        ProjectiveLine line = new ProjectiveLine(level);
        List<Point> points = line.points();
        SaturatedQuotient symbols = new SaturatedQuotient(points.size(), prime);
        // The relations with two terms come first, because they cause no fill-in.
        for (Point x : points) {
            symbols.identify(indices(line, List.of(x, x.times(0, -1, 1, 0))), List.of());
            symbols.identify(indices(line, List.of(x)), indices(line, List.of(x.times(-1, 0, 0, 1))));
        }
        for (Point x : points) {
            symbols.identify(indices(line, List.of(x, x.times(0, -1, 1, -1), x.times(-1, 1, -1, 0))), List.of());
        }
        BigInteger modulus = prime.pow(precision);
        List<Integer> basis = symbols.basis();
        BigInteger[][] matrix = new BigInteger[basis.size()][];
        for (int i = 0; i < matrix.length; i++) {
            Map<Integer, Rational> image = symbols.sum(indices(line, merel(points.get(basis.get(i)), l)));
            matrix[i] = basis.stream()
                    .map(j -> image.getOrDefault(j, Rational.ZERO))
                    .map(c -> c.numerator()
                            .multiply(c.denominator().modInverse(modulus))
                            .mod(modulus))
                    .toArray(BigInteger[]::new);
        }
        return matrix;
    }

    /**
     * T_l x = Σ x [a b; c d] over ad - bc = l with a > b ≥ 0 and d > c ≥ 0, leaving out the terms that are not points.
     * See Merel, <i>Universal Fourier expansions of modular forms</i>, Lecture Notes in Math. 1585 (1994).
     */
    private static List<Point> merel(Point x, int l) {
        List<Point> terms = new ArrayList<>();
        for (int a = 1; a <= l; a++) {
            for (int b = 0; b < a; b++) {
                // d > c means c(a - b) < l.
                for (int c = 0; c * (a - b) < l; c++) {
                    if ((l + b * c) % a == 0) {
                        terms.add(x.times(a, b, c, (l + b * c) / a));
                    }
                }
            }
        }
        return terms;
    }

    private static List<Integer> indices(ProjectiveLine line, List<Point> terms) {
        return terms.stream().filter(line::contains).map(line::index).toList();
    }
}
