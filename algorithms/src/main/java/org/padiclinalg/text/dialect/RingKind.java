package org.padiclinalg.text.dialect;

/** What a ring says about the precision of its elements. */
public enum RingKind {
    /** Z or Q. */
    EXACT,
    /** Z_p or Q_p, given p and how many significant digits each element keeps. */
    RELATIVE,
    /** The same in Oscar, which has no exact zero: a zero that it prints or leaves out has the digits of the field. */
    RELATIVE_WITH_INEXACT_ZERO,
    /** Z_p, given p and a cap on the absolute precision. */
    ABSOLUTE,
    /** Z/m; Z itself if it has no argument; and the integers of a p-adic field if that is its argument. */
    RESIDUE,
    /** The field with p elements. That with p^k elements is not Z/p^k. */
    PRIME_FIELD;

    public boolean isPadic() {
        return this == RELATIVE || this == RELATIVE_WITH_INEXACT_ZERO || this == ABSOLUTE;
    }
}
