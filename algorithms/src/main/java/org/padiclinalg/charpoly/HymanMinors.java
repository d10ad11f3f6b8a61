package org.padiclinalg.charpoly;

import static org.padiclinalg.polynomial.FloatingPolynomial.INFINITE;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.polynomial.FloatingPolynomial;
import org.padiclinalg.progress.Listener;

/**
 * Hyman's method on a Hessenberg matrix, with t left as a variable: the vector x(t) with (t - H) x = chi(t) e_1. Entry i
 * is the trailing principal minor of t - H after row i, times the subdiagonal down to that row.
 *
 * <p>The work is in floating point, and it is backward stable (Wilkinson, The Algebraic Eigenvalue Problem, chapter 7).
 * On any circle about zero, a rounding error to W digits is a change by O(p^W) of the entry of H in the largest term. So
 * with W >= N, whatever a margin proves of the chi of every lift is true of this one.
 */
public final class HymanMinors {
    private final ResidueRing ring;
    private final Modulus entries;
    private final @Nullable BigInteger[] powers;

    /** Entry i is det(t - H) on the rows and columns from i on. */
    private final FloatingPolynomial[] minors;

    /** Entry i is the valuation of the product of the subdiagonal down to row i. */
    private final long[] chain;

    /** Takes the entries as exact, except that a zero on the subdiagonal is p^N. */
    public HymanMinors(Block h, int digits, Listener listener) {
        int n = h.rows();
        ring = h.ring().withPrecision(digits);
        entries = h.ring().modulus();
        powers = new BigInteger[Math.max(digits, entries.precision()) + 1];
        chain = new long[n];
        BigInteger[] subdiagonal = new BigInteger[n];
        for (int i = 1; i < n; i++) {
            int valuation = h.valuation(i, i - 1);
            chain[i] = chain[i - 1] + valuation;
            subdiagonal[i] = valuation == entries.precision() ? BigInteger.ONE : unit(h.get(i, i - 1), valuation);
        }
        minors = new FloatingPolynomial[n + 1];
        minors[n] = new FloatingPolynomial(new long[1], new BigInteger[] {BigInteger.ONE});
        for (int i = n - 1; i >= 0; i--) {
            Arithmetic.stopIfInterrupted();
            minors[i] = expand(h, i, subdiagonal);
            listener.progress("characteristic polynomial", n - i, n);
        }
    }

    /** Expands a minor along its first row: t m_(i+1) less the sum of h_ij h_(i+1,i) ... h_(j,j-1) m_(j+1). */
    private FloatingPolynomial expand(Block h, int i, BigInteger[] subdiagonal) {
        int n = h.rows();
        int degree = n - i;
        long[] heights = new long[degree + 1];
        Arrays.setAll(heights, k -> k == 0 ? INFINITE : minors[i + 1].height(k - 1));
        long[] weights = new long[n];
        for (int j = i; j < n; j++) {
            int valuation = h.valuation(i, j);
            weights[j] = valuation == entries.precision() ? INFINITE : valuation + chain[j] - chain[i];
            for (int k = 0; k < n - j; k++) {
                heights[k] = Math.min(heights[k], weights[j] + minors[j + 1].height(k));
            }
        }
        BigInteger[] factors = factors(h, i, weights, heights, subdiagonal);
        BigInteger[] sums = new BigInteger[degree + 1];
        for (int k = 0; k <= degree; k++) {
            // Horner's rule in p: the terms mostly grow towards the diagonal, so the powers in between are short.
            BigInteger sum = BigInteger.ZERO;
            long base = heights[k] + ring.precision();
            for (int j = n - 1 - k; j >= i; j--) {
                long height = weights[j] + minors[j + 1].height(k);
                if (counts(height, heights[k])) {
                    BigInteger term = factors[j].multiply(minors[j + 1].unit(k));
                    sum = height < base ? shifted(sum, base - height).add(term) : sum.add(shifted(term, height - base));
                    base = Math.min(base, height);
                }
            }
            sum = shifted(sum, base - heights[k]).negate();
            if (k > 0 && counts(minors[i + 1].height(k - 1), heights[k])) {
                sum = sum.add(shifted(minors[i + 1].unit(k - 1), minors[i + 1].height(k - 1) - heights[k]));
            }
            sum = ring.reduce(sum);
            int cancelled = ring.modulus().valuation(sum);
            heights[k] = sum.signum() == 0 ? INFINITE : heights[k] + cancelled;
            sums[k] = sum.signum() == 0 ? sum : unit(sum, cancelled);
        }
        return new FloatingPolynomial(heights, sums);
    }

    /** Most terms of a graded matrix lie beyond the digits that are kept. */
    private boolean counts(long height, long least) {
        return height < INFINITE && height - least < ring.precision();
    }

    /** Returns the unit parts of h_ij h_(i+1,i) ... h_(j,j-1), for those j that have a term that counts. */
    private BigInteger[] factors(Block h, int i, long[] weights, long[] heights, BigInteger[] subdiagonal) {
        int n = h.rows();
        BigInteger[] factors = new BigInteger[n];
        BigInteger product = BigInteger.ONE;
        int multiplied = i;
        for (int j = i; j < n; j++) {
            int k = 0;
            while (k < n - j && !counts(weights[j] + minors[j + 1].height(k), heights[k])) {
                k++;
            }
            if (k < n - j) {
                while (multiplied < j) {
                    product = ring.reduce(product.multiply(subdiagonal[++multiplied]));
                }
                int valuation = (int) (weights[j] - chain[j] + chain[i]);
                factors[j] = ring.reduce(product.multiply(unit(h.get(i, j), valuation)));
            }
        }
        return factors;
    }

    private BigInteger shifted(BigInteger x, long digits) {
        return entries.isBinary() || digits == 0 || x.signum() == 0
                ? x.shiftLeft((int) digits)
                : x.multiply(power((int) digits));
    }

    private BigInteger unit(BigInteger x, int valuation) {
        return ring.reduce(entries.isBinary() || valuation == 0 ? x.shiftRight(valuation) : x.divide(power(valuation)));
    }

    private BigInteger power(int exponent) {
        BigInteger power = powers[exponent];
        if (power == null) {
            power = entries.prime().pow(exponent);
            powers[exponent] = power;
        }
        return power;
    }

    /** Returns the significant digits of each coefficient. */
    public int digits() {
        return ring.precision();
    }

    /** Returns det(t - H). */
    public FloatingPolynomial chi() {
        return minors[0];
    }

    /** Returns entry i of x(t), divided by a constant of valuation {@link #scale}. */
    public FloatingPolynomial entry(int i) {
        return minors[i + 1];
    }

    /** Returns the valuation of the constant that {@link #entry} leaves out. */
    public long scale(int i) {
        return chain[i];
    }

    /** Returns the least valuation of each coefficient of x(t), which is the first column of adj(t - H). */
    public long[] adjugateHeights() {
        long[] heights = new long[chain.length];
        Arrays.fill(heights, INFINITE);
        for (int i = 0; i < chain.length; i++) {
            for (int k = 0; k <= entry(i).degree(); k++) {
                heights[k] = Math.min(heights[k], chain[i] + entry(i).height(k));
            }
        }
        return heights;
    }
}
