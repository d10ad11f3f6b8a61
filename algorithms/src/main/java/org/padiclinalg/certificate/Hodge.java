package org.padiclinalg.certificate;

import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Pluq;

/** The Hodge bound: a minor of size k has valuation at least the sum of the k least singular valuations. */
public final class Hodge {
    private final int size;
    private final int precision;
    private final Pluq smith;

    /** Takes the Smith form of a square matrix. */
    public Hodge(Block m) {
        size = m.rows();
        precision = m.ring().precision();
        smith = Pluq.of(m);
    }

    /** Tells whether every lift is invertible. Then the circles inside all the eigenvalues end with a positive margin. */
    public boolean isInvertible() {
        return smith.rank() == size;
    }

    /** Returns the digits of the coefficient of t^degree in chi that all lifts share, for a degree below n. */
    public long digits(int degree) {
        return precision + smith.valuationSum(size - 1 - degree);
    }
}
