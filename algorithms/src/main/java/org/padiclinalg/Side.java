package org.padiclinalg;

/** Which side of the matrix vectors stand on. Either way, a basis is returned as the rows of a matrix. */
public enum Side {
    /** xM. */
    LEFT,
    /** Mx. */
    RIGHT
}
