package org.padiclinalg.charpoly;

import static org.padiclinalg.work.Valuations.INFINITE;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.polynomial.FloatingPolynomial;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.work.LocalRings;

/**
 * Hyman's method on a Hessenberg matrix, with t left as a variable: the vector x(t) with (t - H) x = chi(t) e_1. Entry i
 * is the trailing principal minor of t - H after row i, times the subdiagonal down to that row.
 *
 * <p>The work is in block floating point: the coefficients of t^k in all the entries so far share one exponent, the least
 * valuation in degree k or below. So a row of H costs one product with a vector. This is backward stable (Wilkinson, The
 * Algebraic Eigenvalue Problem, chapter 7). On any circle about zero in the unit disc, a rounding error to W digits is a
 * change by O(p^W) of the entry of H that meets the largest entry of x so far. So with W >= N, whatever a margin proves
 * of the chi of every lift is true of this one.
 */
public final class HymanMinors {
    /** The triangle of coefficients is multiplied in bands of this many rows, to skip its zeros. */
    private static final int BAND = 32;

    private final ResidueRing ring;

    /** Entry i is det(t - H) on the rows and columns from i on. */
    private final Minor[] minors;

    /** Entry i is the valuation of the product of the subdiagonal down to row i. */
    private final long[] chain;

    /** Entry k is the exponent of the coefficients of t^k, for x with the last entry that {@link #entry} has. */
    private final long[] exponents;

    /** A monic polynomial whose coefficient of t^k is {@code factor * row[k] * p^exponents[k]}. */
    private static final class Minor {
        private final Block row;
        private final long[] exponents;
        private final BigInteger factor;
        private @Nullable FloatingPolynomial polynomial;

        Minor(Block row, long[] exponents, BigInteger factor) {
            this.row = row;
            this.exponents = exponents;
            this.factor = factor;
        }

        /** Most minors are never read. */
        FloatingPolynomial polynomial() {
            if (polynomial == null) {
                Block scaled = row.copy();
                scaled.scale(factor);
                int degree = row.columns() - 1;
                long[] heights = new long[degree + 1];
                BigInteger[] units = new BigInteger[degree + 1];
                for (int k = 0; k < degree; k++) {
                    int valuation = scaled.valuation(0, k);
                    heights[k] = valuation == row.ring().precision() ? INFINITE : exponents[k] + valuation;
                    scaled.column(k).divideByPrimePower(valuation);
                    units[k] = scaled.get(0, k);
                }
                units[degree] = BigInteger.ONE;
                polynomial = new FloatingPolynomial(row.ring(), heights, units);
            }
            return polynomial;
        }
    }

    /** Takes the entries as exact, except that a zero on the subdiagonal is p^N. */
    public HymanMinors(Block h, int digits, Listener listener) {
        int n = h.rows();
        ring = LocalRings.withPrecision(h.ring(), digits);
        chain = new long[n];
        for (int i = 1; i < n; i++) {
            chain[i] = chain[i - 1] + h.valuation(i, i - 1);
        }
        minors = new Minor[n + 1];
        minors[n] = new Minor(ring.identity(1), new long[1], BigInteger.ONE);
        exponents = new long[n + 1];
        exponents[0] = chain[n - 1];
        Block x = ring.zero(n, n);
        x.set(n - 1, 0, 1);
        // Entry k takes a coefficient of t^k to the exponent of t^(k+1).
        Block shifts = ring.zero(1, n);
        BigInteger units = BigInteger.ONE;
        for (int i = n - 1; i >= 0; i--) {
            int degree = n - i;
            exponents[degree] = exponents[degree - 1];
            shifts.set(0, degree - 1, 1);
            Block row = expand(h.block(i, i + 1, i, n).copyIn(ring), x.rowRange(i, n), shifts);
            long[] scaled = new long[degree];
            for (int k = 0; k < degree; k++) {
                scaled[k] = exponents[k] - chain[i];
            }
            minors[i] = new Minor(row, scaled, units);
            if (i > 0) {
                int valuation = (int) (chain[i] - chain[i - 1]);
                BigInteger unit = valuation == h.ring().precision()
                        ? BigInteger.ONE
                        : LocalRings.convert(
                                h.get(i, i - 1).divide(ring.modulus().power(valuation)), h.ring(), ring);
                Block next = x.block(i - 1, i, 0, degree + 1);
                next.addMultiple(ring.inverse(unit), row);
                divideFirstRow(x.rowRange(i - 1, n), valuation, shifts);
                units = ring.reduce(units.multiply(unit));
            }
            listener.progress("characteristic polynomial", n - i, n);
        }
    }

    /** Returns t x_i - (h_ii x_i + ... + h_in x_n), which by row i of (t - H) x = chi e_1 is h_(i,i-1) x_(i-1) or chi. */
    private Block expand(Block weights, Block x, Block shifts) {
        int degree = x.rows();
        Block row = ring.zero(1, degree + 1);
        Block raised = row.columnRange(1, degree + 1);
        raised.assign(x.block(0, 1, 0, degree));
        raised.multiplyEntrywise(shifts.columnRange(0, degree));
        for (int top = 0; top < degree; top += BAND) {
            int bottom = Math.min(degree, top + BAND);
            row.columnRange(0, degree - top)
                    .subtractProduct(weights.columnRange(top, bottom), x.block(top, bottom, 0, degree - top));
        }
        return row;
    }

    /** Divides the newest entry of x by p^digits, and lowers each exponent as far as it must to keep that integral. */
    private void divideFirstRow(Block x, int digits, Block shifts) {
        int length = x.rows();
        int[] drops = new int[length];
        long ceiling = exponents[0];
        for (int k = 0; k < length; k++) {
            int valuation = x.valuation(0, k);
            int lacking = valuation == ring.precision() ? 0 : Math.max(0, digits - valuation);
            ceiling = Math.min(ceiling, exponents[k] - lacking);
            drops[k] = (int) (exponents[k] - ceiling);
            exponents[k] = ceiling;
            if (k > 0 && drops[k] != drops[k - 1]) {
                shifts.set(0, k - 1, power(exponents[k - 1] - ceiling));
            }
        }
        for (int from = 0, to = 1; from < length; to++) {
            if (to == length || drops[to] != drops[from]) {
                x.block(0, 1, from, to).divideByPrimePower(digits - drops[from]);
                if (drops[from] > 0) {
                    x.block(1, length - from, from, to).scale(power(drops[from]));
                }
                from = to;
            }
        }
    }

    private BigInteger power(long exponent) {
        return exponent >= ring.precision() ? BigInteger.ZERO : ring.modulus().power((int) exponent);
    }

    /** Returns the digits of each coefficient, counted from the exponent that it shares. */
    public int digits() {
        return ring.precision();
    }

    /** Returns det(t - H). */
    public FloatingPolynomial chi() {
        return minors[0].polynomial();
    }

    /** Returns entry i of x(t), divided by a constant of valuation {@link #scale}. */
    public FloatingPolynomial entry(int i) {
        return minors[i + 1].polynomial();
    }

    /** Returns the valuation of the constant that {@link #entry} leaves out. */
    public long scale(int i) {
        return chain[i];
    }

    /** Returns for each k the least valuation in degree k or below of x(t), which is the first column of adj(t - H). */
    public long[] adjugateHeights() {
        return Arrays.copyOf(exponents, chain.length);
    }
}
