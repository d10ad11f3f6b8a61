package org.padiclinalg.separation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.progress.Listener;

/**
 * Hyman's vector x(t) modulo factors F of chi. As (t - H) x = chi(t) e_1 is then zero, the coefficients of x span the
 * invariant subspace of F, at n^2 / 2 operations for each dimension.
 */
final class HymanVectors {
    private HymanVectors() {}

    /** Returns columns for each factor. They are primitive, but close roots leave them short of orthonormal. */
    static List<Block> of(Block h, List<SlopeFactor> factors, Listener listener) {
        int n = h.rows();
        ResidueRing ring = h.ring();
        Block x = ring.zero(n, factors.stream().mapToInt(SlopeFactor::degree).sum());
        List<Block> parts = new ArrayList<>();
        List<Block> shifts = new ArrayList<>();
        int at = 0;
        for (SlopeFactor factor : factors) {
            x.set(n - 1, at, 1);
            parts.add(x.columnRange(at, at + factor.degree()));
            Block companion = factor.polynomial().companion().transposed();
            companion.scale(ring.modulus().power(factor.scale()));
            shifts.add(companion);
            at += factor.degree();
        }
        // From this row down, a part has been scaled to nothing.
        int[] ends = new int[factors.size()];
        Arrays.fill(ends, n);
        for (int i = n - 1; i > 0; i--) {
            // Row i of (t - H) x = 0 gives the entry above it.
            x.row(i - 1).subtractProduct(h.block(i, i + 1, i, n), x.rowRange(i, n));
            int divisor = h.valuation(i, i - 1);
            for (int f = 0; f < parts.size(); f++) {
                Block part = parts.get(f);
                Block row = part.row(i - 1);
                row.addProduct(part.row(i), shifts.get(f));
                int divisible = Math.min(divisor, row.leastValuation().valuation());
                row.divideByPrimePower(divisible);
                if (divisible < divisor) {
                    part.rowRange(i, ends[f]).scale(ring.modulus().power(divisor - divisible));
                    while (ends[f] > i && part.row(ends[f] - 1).isZero()) {
                        ends[f]--;
                    }
                }
            }
            if (divisor < ring.precision()) {
                BigInteger unit = h.get(i, i - 1).divide(ring.modulus().power(divisor));
                x.row(i - 1).scale(ring.inverse(unit));
            }
            listener.progress("invariant subspaces", n - i, n - 1);
        }
        return parts;
    }
}
