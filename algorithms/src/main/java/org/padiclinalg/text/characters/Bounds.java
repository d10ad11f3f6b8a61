package org.padiclinalg.text.characters;

import java.math.BigInteger;

/** The limits on input. The public class Limits says what each one means. */
public final class Bounds {
    public static final int MAX_SIDE = 1_000_000;
    public static final int MAX_ENTRIES = 100_000_000;
    public static final int MAX_PRIME_BITS = 2048;
    public static final int MAX_BITS = 1 << 19;
    public static final int MAX_DIGITS = 157_827;
    public static final int MAX_DENOMINATOR_BITS = 1 << 16;
    public static final int MAX_NESTING = 64;
    public static final int MAX_TEXT = 1 << 20;
    public static final int EXPANSION_BITS = 1 << 28;
    public static final int EXPANSION_BITS_PER_CHARACTER = 64;

    private Bounds() {}

    public static void checkShape(long rows, long columns, Place place) {
        if (rows > MAX_SIDE || columns > MAX_SIDE || rows * columns > MAX_ENTRIES) {
            throw place.error("a matrix of " + rows + " x " + columns + " is past the limit of " + MAX_SIDE
                    + " rows or columns and " + MAX_ENTRIES + " entries; check its size");
        }
    }

    /** Tells whether base^|exponent| has at most {@link #MAX_BITS} bits. */
    public static boolean allowsPower(BigInteger base, long exponent) {
        long count = Math.abs(exponent);
        return count <= MAX_BITS && (count * base.bitLength() <= MAX_BITS || count * log2(base) <= MAX_BITS);
    }

    public static double log2(BigInteger number) {
        int dropped = Math.max(0, number.bitLength() - Long.SIZE);
        return dropped + Math.log(number.abs().shiftRight(dropped).doubleValue()) / Math.log(2);
    }

    public static void checkCoefficients(long count, Place place) {
        if (count > MAX_ENTRIES) {
            throw place.error("the entries have more than " + MAX_ENTRIES
                    + " coefficients in all, which is past the limit; check the size and the modulus");
        }
    }
}
