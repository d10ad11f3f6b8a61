package org.padiclinalg.charpoly;

import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.polynomial.FloatingPolynomial;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.work.LocalRings;

/** chi = det(t - M). */
public final class CharacteristicPolynomial {
    /** The triangle of partial polynomials is multiplied in strips of this width, to skip its zeros. */
    private static final int STRIP = 128;

    private CharacteristicPolynomial() {}

    /** Returns chi over the ring of M. */
    public static Polynomial of(Block m) {
        return of(m, Listener.NONE);
    }

    /** Returns chi over the ring of M. */
    public static Polynomial of(Block m, Listener listener) {
        return ofHessenberg(HessenbergProcess.form(m, listener));
    }

    /**
     * Returns, to any number of digits, the chi of a matrix that is congruent to M. Each diagonal block of a block triangular M
     * is brought to Hessenberg form at the precision of M, and that form is taken as exact.
     */
    public static Polynomial ofLift(Block m, int digits) {
        int n = m.rows();
        ResidueRing ring = LocalRings.withPrecision(m.ring(), digits);
        Polynomial product = Polynomial.monomial(ring, 0);
        for (int from = 0, to = 1; to <= n; to++) {
            if (m.block(to, n, from, to).isZero()) {
                Block block = Blocks.atPrecision(
                        m.block(from, to, from, to), Math.min(digits, m.ring().precision()));
                product = product.multiply(ofHessenberg(
                        HessenbergProcess.form(block, Listener.NONE).copyIn(ring)));
                from = to;
            }
        }
        return product;
    }

    /** Returns chi with one more significant digit in each coefficient than the ring has. */
    public static FloatingPolynomial floating(Block m) {
        return new HymanMinors(
                        HessenbergProcess.form(m, Listener.NONE), m.ring().precision() + 1, Listener.NONE)
                .chi();
    }

    /** Returns chi over F_p. */
    public static Polynomial residue(Block m) {
        return residue(m, Listener.NONE);
    }

    /** Returns chi over F_p. */
    public static Polynomial residue(Block m, Listener listener) {
        return ofHessenberg(HessenbergProcess.form(m.ring().precision() == 1 ? m : Blocks.residue(m), listener));
    }

    /** Expands each leading minor along its last column, which needs no division. */
    private static Polynomial ofHessenberg(Block h) {
        int n = h.rows();
        Block minors = h.ring().zero(n + 1, n + 1);
        minors.set(0, 0, 1);
        // Entry i is the product of the subdiagonal from column i up to column k.
        Block chains = h.ring().zero(1, n);
        for (int k = 0; k < n; k++) {
            if (k > 0) {
                chains.columnRange(0, k).scale(h.get(k, k - 1));
            }
            chains.set(0, k, 1);
            Block weights = h.block(0, k + 1, k, k + 1).transposed().copy();
            weights.multiplyEntrywise(chains.columnRange(0, k + 1));
            minors.block(k + 1, k + 2, 1, k + 2).assign(minors.block(k, k + 1, 0, k + 1));
            for (int left = 0; left <= k; left += STRIP) {
                int right = Math.min(k + 1, left + STRIP);
                minors.block(k + 1, k + 2, 0, right)
                        .subtractProduct(weights.columnRange(left, right), minors.block(left, right, 0, right));
            }
        }
        return Polynomial.ofRow(minors.row(n).copy());
    }
}
