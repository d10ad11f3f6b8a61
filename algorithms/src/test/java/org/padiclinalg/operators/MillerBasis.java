package org.padiclinalg.operators;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * T_l on S_k(SL_2(Z)), in Miller's basis: the integral forms f_i = q^i + O(q^(d+1)) for 1 ≤ i ≤ d = dim S_k. See Stein,
 * <i>Modular Forms, a Computational Approach</i>, chapter 2.
 */
public final class MillerBasis {
    private MillerBasis() {}

    /** Returns the matrix over Z, for a prime l. Row i has the coefficients of q, ..., q^d in T_l f_(i+1). */
    public static BigInteger[][] hecke(int weight, int l) {
        return hecke(weight, l, BigInteger.ZERO);
    }

    /** Returns the same matrix modulo an integer, which is quicker in large weights. */
    public static BigInteger[][] hecke(int weight, int l, BigInteger modulus) {
        int d = LevelOneForms.dimension(weight) - 1;
        checkArgument(weight % 2 == 0 && d > 0, "there are no cusp forms of weight %s", weight);
        checkArgument(l > 1 && BigInteger.valueOf(l).isProbablePrime(50), "l must be prime");
        int length = l * d + 1;
        PowerSeries delta = LevelOneForms.delta(length, modulus);
        List<PowerSeries> forms = LevelOneForms.monomials(
                delta.pow(0),
                List.of(
                        delta,
                        LevelOneForms.eisenstein(4, length, modulus),
                        LevelOneForms.eisenstein(6, length, modulus)),
                IntStream.rangeClosed(1, d)
                        .mapToObj(j -> LevelOneForms.exponents(weight, j))
                        .toList());
        BigInteger power = BigInteger.valueOf(l).pow(weight - 1);
        BigInteger[][] matrix = new BigInteger[d][d];
        // The form g = q^i + ... is f_i + Σ_(s > i) a_s(g) f_s, and a_m(T_l g) = a_(lm)(g) + l^(k-1) a_(m/l)(g).
        for (int i = d; i >= 1; i--) {
            PowerSeries g = forms.get(i - 1);
            for (int m = 1; m <= d; m++) {
                BigInteger entry = g.get(l * m).add(m % l == 0 ? power.multiply(g.get(m / l)) : BigInteger.ZERO);
                for (int s = i + 1; s <= d; s++) {
                    entry = entry.subtract(g.get(s).multiply(matrix[s - 1][m - 1]));
                }
                matrix[i - 1][m - 1] = PowerSeries.reduce(entry, modulus);
            }
        }
        return matrix;
    }
}
