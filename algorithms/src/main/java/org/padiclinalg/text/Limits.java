package org.padiclinalg.text;

import org.padiclinalg.text.characters.Bounds;

/** The most that {@link MatrixReader} accepts. Input past a limit is refused before the work or the memory is spent. */
public final class Limits {
    /** The most rows, and the most columns. */
    public static final int MAX_SIDE = Bounds.MAX_SIDE;

    /** The most entries: those of a square matrix of side 10,000. */
    public static final int MAX_ENTRIES = Bounds.MAX_ENTRIES;

    /** The most bits in p, whose primality test takes cubic time. */
    public static final int MAX_PRIME_BITS = Bounds.MAX_PRIME_BITS;

    /** The most bits in p^|N|, and in any number that an entry spells out or builds from powers. */
    public static final int MAX_BITS = Bounds.MAX_BITS;

    /** The most decimal digits in a number: those of 2^{@link #MAX_BITS}. */
    public static final int MAX_DIGITS = Bounds.MAX_DIGITS;

    /** The most bits in a denominator, since bringing a fraction to lowest terms takes quadratic time. */
    public static final int MAX_DENOMINATOR_BITS = Bounds.MAX_DENOMINATOR_BITS;

    /** The most brackets that may be open at once, in an entry or in JSON. */
    public static final int MAX_NESTING = Bounds.MAX_NESTING;

    /** The most characters in a name, a title or a word. */
    public static final int MAX_TEXT = Bounds.MAX_TEXT;

    /** The bits that the powers, sums and products of one input may build, however short it is. */
    public static final int EXPANSION_BITS = Bounds.EXPANSION_BITS;

    /** The bits that each character of the input adds to {@link #EXPANSION_BITS}. */
    public static final int EXPANSION_BITS_PER_CHARACTER = Bounds.EXPANSION_BITS_PER_CHARACTER;

    private Limits() {}
}
