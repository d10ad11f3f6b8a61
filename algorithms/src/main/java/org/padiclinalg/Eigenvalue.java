package org.padiclinalg;

import org.padiclinalg.number.Padic;

/**
 * An eigenvalue in Q_p, or a cluster of eigenvalues that the precision cannot separate, which may hold one in Q_p.
 *
 * @param value a disc in which every lift has this many eigenvalues
 * @param multiplicity 1 for a simple eigenvalue
 * @param vectors orthonormal eigenvectors as rows, with enough digits that Mx = value x holds to the value's precision
 * @param vectorPrecision how many of their digits the input determines; for a cluster, the digits of their span
 */
public record Eigenvalue(Padic value, int multiplicity, PadicMatrix vectors, int vectorPrecision) {
    /** Returns the value as a series, and the multiplicity if it is above 1. */
    @Override
    public String toString() {
        return multiplicity == 1 ? value.toString() : value + " (multiplicity " + multiplicity + ")";
    }
}
