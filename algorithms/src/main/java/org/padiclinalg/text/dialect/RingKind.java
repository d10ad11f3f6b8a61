package org.padiclinalg.text.dialect;

/** What a ring says about the precision of its elements. */
public enum RingKind {
    /** Z or Q. */
    EXACT,
    /** Z_p or Q_p. Its arguments are p and a precision. */
    PADIC,
    /** Z/m, or Z itself if it has no argument. */
    RESIDUE,
    /** The field with p elements. That with p^k elements is not Z/p^k. */
    PRIME_FIELD
}
