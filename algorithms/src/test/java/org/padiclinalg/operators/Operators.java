package org.padiclinalg.operators;

import java.math.BigInteger;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;

/** The operators of this package, known to O(p^precision). */
public final class Operators {
    private Operators() {}

    /** Returns U_2 in weight 0, on the first n powers of a Hauptmodul; see {@link BuzzardCalegari}. */
    public static PadicMatrix u2(int n, int precision) {
        return of(2, precision, BuzzardCalegari.u2(n));
    }

    /** Returns U_p on overconvergent forms of level 1; see {@link KatzBasis}. */
    public static PadicMatrix katz(int p, int weight, int precision) {
        return of(p, precision, KatzBasis.up(p, weight, precision));
    }

    /** Returns T_l on cusp forms of level 1; see {@link MillerBasis}. */
    public static PadicMatrix hecke(int weight, int l, int p, int precision) {
        return of(
                p, precision, MillerBasis.hecke(weight, l, BigInteger.valueOf(p).pow(precision)));
    }

    /** Returns T_l on modular symbols of weight 2; see {@link ManinSymbols}. */
    public static PadicMatrix symbols(int level, int l, int p, int precision) {
        return of(p, precision, ManinSymbols.hecke(level, l, p, precision));
    }

    /** Returns Frobenius on H^1 of y^2 = Q(x), given the coefficients of Q from the constant term up; see {@link Kedlaya}. */
    public static PadicMatrix frobenius(int p, int precision, long... coefficients) {
        return of(p, precision, Kedlaya.frobenius(p, precision, coefficients));
    }

    /** Returns a random matrix with the slopes 0, 1, 2, ..., each {@code width} times; see {@link Steps}. */
    public static PadicMatrix steps(int n, int width, int p, int precision, long seed) {
        return of(p, precision, Steps.matrix(n, width, p, precision, seed));
    }

    /** Returns {@code rows + O(p^precision)}, for a square matrix. */
    public static PadicMatrix of(int p, int precision, BigInteger[][] rows) {
        int n = rows.length;
        RationalMatrix.Builder entries = new RationalMatrix.Builder();
        for (int e = 0; e < n * n; e++) {
            entries.set(e, Rational.of(rows[e / n][e % n]));
        }
        return PadicMatrix.of(BigInteger.valueOf(p), precision, entries.build(n, n));
    }
}
