package org.padiclinalg;

/**
 * The generalised zero-eigenspace of some lift.
 *
 * @param basis orthonormal rows
 * @param atMost how many eigenvalues the precision cannot tell from zero; no lift has a larger space
 */
public record GeneralisedKernel(PadicMatrix basis, int atMost) {}
