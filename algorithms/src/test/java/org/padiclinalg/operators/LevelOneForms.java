package org.padiclinalg.operators;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.padiclinalg.number.Rational;

/** The q-expansions of modular forms for SL_2(Z), as in Serre, <i>A Course in Arithmetic</i>, chapter VII. */
final class LevelOneForms {
    private LevelOneForms() {}

    /** Returns the dimension of M_k, for even k. */
    static int dimension(int weight) {
        return weight % 12 == 2 ? weight / 12 : weight / 12 + 1;
    }

    /** Returns E_k = 1 - (2k / B_k) Σ σ_(k-1)(n) q^n. The denominator of 2k / B_k must be a unit. */
    static PowerSeries eisenstein(int weight, int length, BigInteger modulus) {
        Rational ratio = Rational.of(-2L * weight).divide(bernoulli(weight));
        BigInteger factor = ratio.isInteger()
                ? ratio.numerator()
                : ratio.numerator().multiply(ratio.denominator().modInverse(modulus));
        BigInteger[] sigma = new BigInteger[length];
        Arrays.fill(sigma, BigInteger.ZERO);
        for (int d = 1; d < length; d++) {
            BigInteger power = PowerSeries.reduce(BigInteger.valueOf(d).pow(weight - 1), modulus);
            for (int n = d; n < length; n += d) {
                sigma[n] = sigma[n].add(power);
            }
        }
        return new PowerSeries(length, modulus, n -> n == 0 ? BigInteger.ONE : factor.multiply(sigma[n]));
    }

    /** Returns Δ = q Π (1 - q^n)^24, from Jacobi's identity Π (1 - q^n)^3 = Σ (-1)^m (2m + 1) q^(m(m+1)/2). */
    static PowerSeries delta(int length, BigInteger modulus) {
        long[] cube = new long[length];
        for (int m = 0; m * (m + 1) / 2 < length; m++) {
            cube[m * (m + 1) / 2] = (m % 2 == 0 ? 1 : -1) * (2L * m + 1);
        }
        PowerSeries product = new PowerSeries(length, modulus, n -> BigInteger.valueOf(cube[n])).pow(8);
        return new PowerSeries(length, modulus, n -> n == 0 ? BigInteger.ZERO : product.get(n - 1));
    }

    /** Returns (j, a, b) with b at most 1, such that Δ^j E_4^a E_6^b = q^j + ... has this weight. */
    static List<Integer> exponents(int weight, int j) {
        int b = weight / 2 % 2;
        return List.of(j, (weight - 12 * j - 6 * b) / 4, b);
    }

    /**
     * Returns f Π g_i^(e_i) for each vector e of exponents. Each comes from the one before by one product, since few
     * different quotients of neighbours occur.
     */
    static List<PowerSeries> monomials(PowerSeries f, List<PowerSeries> g, List<List<Integer>> exponents) {
        Map<List<Integer>, PowerSeries> quotients = new HashMap<>();
        List<PowerSeries> monomials = new ArrayList<>();
        PowerSeries monomial = f;
        for (int s = 0; s < exponents.size(); s++) {
            List<Integer> step = new ArrayList<>();
            for (int i = 0; i < g.size(); i++) {
                step.add(exponents.get(s).get(i)
                        - (s == 0 ? 0 : exponents.get(s - 1).get(i)));
            }
            monomial = monomial.times(quotients.computeIfAbsent(step, e -> monomial(g, e, f.length())));
            monomials.add(monomial);
        }
        return monomials;
    }

    private static PowerSeries monomial(List<PowerSeries> g, List<Integer> exponents, int length) {
        PowerSeries product = g.get(0).withLength(length).pow(exponents.get(0));
        for (int i = 1; i < g.size(); i++) {
            product = product.times(g.get(i).withLength(length).pow(exponents.get(i)));
        }
        return product;
    }

    /** Returns B_k, from Σ_(j ≤ m) C(m + 1, j) B_j = 0 for m > 0. */
    private static Rational bernoulli(int k) {
        List<Rational> numbers = new ArrayList<>(List.of(Rational.of(1)));
        for (int m = 1; m <= k; m++) {
            Rational sum = Rational.ZERO;
            for (int j = 0; j < m; j++) {
                sum = sum.add(numbers.get(j).multiply(Rational.of(BigIntegerMath.binomial(m + 1, j))));
            }
            numbers.add(sum.divide(Rational.of(-m - 1L)));
        }
        return numbers.get(k);
    }
}
