package org.padiclinalg.proof;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.linear.LinearSystem;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.scaled.EntryDigits;
import org.padiclinalg.scaled.ScaledBlock;

/** MX = B with one precision N for M, by Lemma 7 in norms. Below, s is the largest singular valuation of M that is less than N. */
public final class UniformSystem {
    private UniformSystem() {}

    /** Returns the inverse of a square matrix. It moves by M^-1 dM M^-1, so it has N - 2s digits. */
    public static EntryDigits inverse(LinearSystem system) {
        ScaledBlock m = system.matrix();
        Pluq smith = system.smith();
        if (smith.rank() < m.rows()) {
            throw new PrecisionException("the matrix is singular at " + m.bigO() + ": its rank is " + smith.rank()
                    + " of " + m.rows() + "; if it is invertible, more digits would show that");
        }
        int top = system.top() + m.shift();
        return EntryDigits.uniform(ScaledBlock.of(smith.scaledInverse(), -top, m.precision() - 2 * top));
    }

    /** Returns X, with its free unknowns at zero. It moves by M^-1 (dB - dM X), so it has min(N_B, N + v(X)) - s digits. */
    public static EntryDigits solve(LinearSystem system, ScaledBlock b) {
        ScaledBlock m = system.matrix();
        Pluq smith = system.smith();
        ResidueRing ring = system.ring();
        m.requirePrime(b.prime());
        checkInput(b.rows() == m.rows(), "the matrix has %s rows, but the right-hand side has %s", m.rows(), b.rows());
        Block y = smith.forward(b.unit().copyIn(ring));
        int top = system.top() + m.shift();
        // The valuation of X is never above that of B less that of M, unless the part of B that counts is smaller.
        int valuation = b.shift() - m.shift() + ring.precision() - system.top();
        for (int i = 0; i < smith.rank(); i++) {
            int entry = y.row(i).leastValuation().valuation();
            valuation = Math.min(valuation, b.shift() + entry - m.shift() - smith.valuation(i));
        }
        int known = Math.min(Math.min(b.precision(), b.shift() + ring.precision()), m.precision() + valuation);
        Block surplus = y.rowRange(smith.rank(), m.rows());
        if (b.shift() + surplus.leastValuation().valuation() < (smith.rank() == 0 ? b.precision() : known)
                && !surplus.isZero()) {
            throw new PrecisionException("the system has no solution at " + m.bigO()
                    + ": the right-hand side is outside the image, of rank " + smith.rank()
                    + "; if the rank is larger, more digits would show that");
        }
        return EntryDigits.uniform(ScaledBlock.of(smith.scaledBackward(y), b.shift() - top, known - top));
    }
}
