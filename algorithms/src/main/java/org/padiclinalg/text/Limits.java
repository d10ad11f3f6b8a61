package org.padiclinalg.text;

import java.math.BigInteger;

/** The most that {@link MatrixReader} accepts. Input past a limit is refused before the work or the memory is spent. */
public final class Limits {
    /** The most rows, and the most columns. */
    public static final int MAX_SIDE = 1_000_000;

    /** The most entries: those of a square matrix of side 10,000. */
    public static final int MAX_ENTRIES = 100_000_000;

    /** The most bits in p, whose primality test takes cubic time. */
    public static final int MAX_PRIME_BITS = 2048;

    /** The most bits in p^|N|, and in any number that an entry spells out or builds from powers. */
    public static final int MAX_BITS = 1 << 19;

    /** The most decimal digits in a number: those of 2^{@link #MAX_BITS}. */
    public static final int MAX_DIGITS = 157_827;

    /** The most bits in a denominator, since bringing a fraction to lowest terms takes quadratic time. */
    public static final int MAX_DENOMINATOR_BITS = 1 << 16;

    /** The most brackets that may be open at once, in an entry or in JSON. */
    public static final int MAX_NESTING = 64;

    /** The most characters in a name, a title or a word. */
    public static final int MAX_TEXT = 1 << 20;

    /** The bits that the powers, sums and products of one input may build, however short it is. */
    public static final int EXPANSION_BITS = 1 << 28;

    /** The bits that each character of the input adds to {@link #EXPANSION_BITS}. */
    public static final int EXPANSION_BITS_PER_CHARACTER = 64;

    private Limits() {}

    static void checkShape(long rows, long columns, Place place) {
        if (rows > MAX_SIDE || columns > MAX_SIDE || rows * columns > MAX_ENTRIES) {
            throw place.error("a matrix of " + rows + " x " + columns + " is past the limit of " + MAX_SIDE
                    + " rows or columns and " + MAX_ENTRIES + " entries; check its size");
        }
    }

    /** Tells whether base^|exponent| has at most {@link #MAX_BITS} bits. */
    static boolean allowsPower(BigInteger base, long exponent) {
        long count = Math.abs(exponent);
        return count <= MAX_BITS && (count * base.bitLength() <= MAX_BITS || count * log2(base) <= MAX_BITS);
    }

    static double log2(BigInteger number) {
        int dropped = Math.max(0, number.bitLength() - Long.SIZE);
        return dropped + Math.log(number.abs().shiftRight(dropped).doubleValue()) / Math.log(2);
    }
}
