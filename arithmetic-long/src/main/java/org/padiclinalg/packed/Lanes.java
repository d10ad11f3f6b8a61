package org.padiclinalg.packed;

import org.padiclinalg.dgemm.VectorGate;

/**
 * One kind of primitive array, so that blocks are written once for int and long.
 *
 * @param <A> the array type
 */
interface Lanes<A> {
    /**
     * Spare bytes after the end of every array. With them a vector kernel runs past the end of a row instead of
     * handling a tail: the surplus lanes meet zeros, or land in scratch space.
     */
    int PADDING = 64;

    A allocate(int length);

    long get(A array, int index);

    void set(A array, int index, long value);

    void copy(A source, int from, int fromStep, A target, int to, int toStep, int length);

    void clear(A array, int from, int to);

    /** Negates the first residues of an array. */
    void negate(A array, int length, long modulus);

    RowKernel<A> plainKernel(WordModulus modulus);

    RowKernel<A> vectorKernel(WordModulus modulus);

    /** Returns what decides when the vector kernels of these lanes start. */
    VectorGate gate(WordModulus modulus);

    /** Returns this thread's scratch arrays. */
    Scratch<A> scratch();
}
