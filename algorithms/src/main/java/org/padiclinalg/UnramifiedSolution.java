package org.padiclinalg;

/**
 * MX = B over Q_q, as in a {@link Solution}.
 *
 * @param matrix X, where each entry has the digits that the input determines once the free unknowns are set to zero
 * @param kernel orthonormal rows that span the right kernel of a lift of least rank
 */
public record UnramifiedSolution(UnramifiedMatrix matrix, UnramifiedMatrix kernel) {}
