package org.padiclinalg.dgemm;

/** One implementation of dgemm. Matrices are stored row after row, with no gaps. */
public interface Engine {
    /** Every integer up to this size is a double. */
    long EXACT = 1L << 53;

    /** Adding and subtracting this rounds a double below 2^51 to an integer. */
    double ROUNDER = 0x1.8p52;

    /** A right factor, rearranged once for any number of products. Safe to share between threads. */
    interface Operand {
        /** Adds the product of {@code rows} rows of a with this operand to c. */
        void addProduct(double[] a, int aOffset, int rows, double[] c, int cOffset);
    }

    /** Returns the name by which users force this engine. */
    String name();

    /** Takes a copy of the right factor, a matrix of {@code depth} rows. */
    Operand prepare(double[] b, int offset, int depth, int columns);
}
