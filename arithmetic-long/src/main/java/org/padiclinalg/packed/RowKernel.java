package org.padiclinalg.packed;

/**
 * The inner loops: a row of residues times a matrix of residues, in the two orders in which the matrix may be stored.
 * {@code sums} and {@code x} are scratch arrays that start at index 0.
 *
 * @param <A> the array type
 */
interface RowKernel<A> {
    /** From this size on, the plain kernels copy each row of the matrix. */
    int COPY_LENGTH = 64;

    int COPY_DEPTH = 12;

    /** Returns the largest {@code depth} that a call may have. */
    int capacity();

    /**
     * For j below {@code length}, sets sums[j] to sums[j] + the sum over k below {@code depth} of x[k] * b[at + k * step
     * + j], reduced. The padding of {@code sums} may be overwritten.
     */
    void combine(A sums, int length, A x, int depth, A b, int at, int step);

    /** The same for b[at + j * step + k]. The padding of {@code x} after {@code depth} entries must be zero. */
    void dots(A sums, int length, A x, int depth, A b, int at, int step);
}
