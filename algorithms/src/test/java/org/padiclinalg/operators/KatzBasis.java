package org.padiclinalg.operators;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * U_p on overconvergent forms of level 1, by Algorithm 1 of Lauder, <i>Computations with classical and p-adic modular
 * forms</i>, LMS J. Comput. Math. 14 (2011).
 *
 * <p>Write k = k_0 + t(p - 1) with 0 ≤ k_0 < p - 1, and E = E_(p-1). The Katz basis in weight k_0 has the forms b / E^i,
 * where b runs through a basis of a complement of E M_(k_0 + (i-1)(p-1)) in M_(k_0 + i(p-1)). By Coleman's trick, U_p in
 * weight k is similar to f ↦ U_p(G^t f) in weight k_0, with G = E(q) / E(q^p). The paper also scales the basis by powers
 * of p. That is left out here, as it changes neither integrality nor the characteristic series.
 */
public final class KatzBasis {
    private KatzBasis() {}

    /** Returns A modulo p^N, with det(1 - xA) = det(1 - xU_p) modulo p^N. Row s is the image of the s-th form. */
    public static BigInteger[][] up(int p, int weight, int precision) {
        checkArgument(p >= 5 && BigInteger.valueOf(p).isProbablePrime(50), "p must be a prime of at least 5");
        checkArgument(weight % 2 == 0 && precision > 0, "the weight must be even, and the precision positive");
        BigInteger modulus = BigInteger.valueOf(p).pow(precision);
        List<List<Integer>> exponents = exponents(p, Math.floorMod(weight, p - 1), precision);
        int n = exponents.size();
        int length = n * p;
        PowerSeries e = LevelOneForms.eisenstein(p - 1, length, modulus);
        List<PowerSeries> generators = List.of(
                LevelOneForms.delta(length, modulus),
                LevelOneForms.eisenstein(4, length, modulus),
                LevelOneForms.eisenstein(6, length, modulus),
                e);
        PowerSeries twist = e.times(e.v(p).pow(-1)).pow(Math.floorDiv(weight, p - 1));
        List<PowerSeries> basis = LevelOneForms.monomials(e.withLength(n).pow(0), generators, exponents);
        return LevelOneForms.monomials(twist, generators, exponents).stream()
                .map(f -> coordinates(new PowerSeries(n, modulus, m -> f.get(m * p)), basis, modulus))
                .toArray(BigInteger[][]::new);
    }

    /** Returns the exponents of Δ, E_4, E_6 and E in each form, up to i = (p + 1)(N + 1) / (p - 1). */
    private static List<List<Integer>> exponents(int p, int baseWeight, int precision) {
        List<List<Integer>> forms = new ArrayList<>();
        for (int i = 0; i <= (p + 1) * (precision + 1) / (p - 1); i++) {
            int weight = baseWeight + i * (p - 1);
            for (int j = forms.size(); j < LevelOneForms.dimension(weight); j++) {
                List<Integer> form = new ArrayList<>(LevelOneForms.exponents(weight, j));
                form.add(-i);
                forms.add(form);
            }
        }
        return forms;
    }

    /** Solves f = Σ x_s e_s by forward substitution, which e_s = q^s + ... allows. */
    private static BigInteger[] coordinates(PowerSeries f, List<PowerSeries> basis, BigInteger modulus) {
        BigInteger[] x = new BigInteger[basis.size()];
        for (int m = 0; m < x.length; m++) {
            BigInteger rest = f.get(m);
            for (int s = 0; s < m; s++) {
                rest = rest.subtract(x[s].multiply(basis.get(s).get(m)));
            }
            x[m] = rest.mod(modulus);
        }
        return x;
    }
}
