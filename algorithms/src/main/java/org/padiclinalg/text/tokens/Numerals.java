package org.padiclinalg.text.tokens;

import java.math.BigInteger;
import java.util.Optional;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.characters.Source;

/** Reads decimal integers: short ones without allocating, long ones in less than quadratic time. */
public final class Numerals {
    /** Stands for text that is not an integer of at most {@link #WORD_DIGITS} digits. */
    public static final long NO_WORD = Long.MIN_VALUE;

    private static final int WORD_DIGITS = 18;
    private static final int SCHOOLBOOK_DIGITS = 1000;
    private static final int LIMB_DIGITS = 9;
    private static final long LIMB_BASE = 1_000_000_000;

    private Numerals() {}

    public static long word(char[] text, int offset, int length) {
        int first = length > 0 && text[offset] == '-' ? 1 : 0;
        if (length == first || length - first > WORD_DIGITS) {
            return NO_WORD;
        }
        long value = 0;
        for (int k = offset + first; k < offset + length; k++) {
            if (!Lexer.isDigit(text[k])) {
                return NO_WORD;
            }
            value = 10 * value + (text[k] - '0');
        }
        return first == 1 ? -value : value;
    }

    /** Takes the digits ahead if they fit a word; otherwise does not move. */
    public static long word(Source source) {
        long value = 0;
        int length = 0;
        int c = source.peek();
        for (; Lexer.isDigit(c) && length < WORD_DIGITS; c = source.peek(++length)) {
            value = 10 * value + (c - '0');
        }
        if (length == 0 || Lexer.isDigit(c) || c == '\\' || c == '.' || c == 'e' || c == 'E') {
            return NO_WORD;
        }
        source.skip(length);
        return value;
    }

    /** Takes the digits ahead, of which there is at least one. Magma and GP break long numbers with a backslash. */
    public static BigInteger natural(Source source) {
        long word = word(source);
        if (word != NO_WORD) {
            return BigInteger.valueOf(word);
        }
        Place start = source.place();
        StringBuilder digits = new StringBuilder();
        while (Lexer.isDigit(source.peek())) {
            if (digits.length() == Bounds.MAX_DIGITS) {
                throw start.error(
                        "this number is past the limit of " + Bounds.MAX_DIGITS + " digits; reduce it modulo p^N");
            }
            digits.append((char) source.peek());
            source.skip(1);
            if (source.startsWith("\\\n")) {
                joinLine(source);
            }
        }
        if (isDecimalTail(source)) {
            throw decimal(start, digits + tail(source));
        }
        return parse(digits.toString().toCharArray(), 0, digits.length());
    }

    private static void joinLine(Source source) {
        int ahead = 2;
        while (source.peek(ahead) == ' ' && ahead < Lexer.LOOKAHEAD) {
            ahead++;
        }
        if (Lexer.isDigit(source.peek(ahead))) {
            for (int k = 0; k < ahead; k++) {
                source.take();
            }
        }
    }

    private static boolean isDecimalTail(Source source) {
        int c = source.peek();
        if (c == 'e' || c == 'E') {
            return Lexer.isDigit(source.peek(source.peek(1) == '+' || source.peek(1) == '-' ? 2 : 1));
        }
        return c == '.' && source.peek(1) != '.';
    }

    public static String tail(Source source) {
        int length = 0;
        while (length < WORD_DIGITS && "0123456789.eE+-".indexOf(source.peek(length)) >= 0) {
            length++;
        }
        return source.lineAhead(0, length);
    }

    public static Fault decimal(Place place, String number) {
        return place.error(
                Quoting.excerpt(number) + " is a decimal, which may have been rounded and has no p-adic value;"
                        + " write an integer or a fraction in full (in a spreadsheet, format the cells as text)");
    }

    /** Returns the integer that this text is, if it is only a minus sign or none and digits within the limit. */
    public static Optional<BigInteger> integer(char[] text, int offset, int length) {
        int end = offset + length;
        int first = length > 0 && text[offset] == '-' ? offset + 1 : offset;
        if (first == end || end - first > Bounds.MAX_DIGITS) {
            return Optional.empty();
        }
        for (int k = first; k < end; k++) {
            if (text[k] < '0' || text[k] > '9') {
                return Optional.empty();
            }
        }
        BigInteger magnitude = parse(text, first, end);
        return Optional.of(first > offset ? magnitude.negate() : magnitude);
    }

    private static BigInteger parse(char[] digits, int from, int to) {
        if (to - from <= SCHOOLBOOK_DIGITS) {
            return horner(digits, from, to);
        }
        int low = (to - from) / 2;
        return parse(digits, from, to - low).multiply(BigInteger.TEN.pow(low)).add(parse(digits, to - low, to));
    }

    /** Horner's rule in base 10^9 on limbs of 32 bits, without the strings that BigInteger's own parser makes. */
    private static BigInteger horner(char[] digits, int from, int to) {
        int[] limbs = new int[(to - from + LIMB_DIGITS - 1) / LIMB_DIGITS];
        int next = from;
        for (int used = 0; used < limbs.length; used++) {
            long carry = 0;
            for (int end = to - (limbs.length - 1 - used) * LIMB_DIGITS; next < end; next++) {
                carry = 10 * carry + (digits[next] - '0');
            }
            for (int k = 0; k < used; k++) {
                carry += Integer.toUnsignedLong(limbs[k]) * LIMB_BASE;
                limbs[k] = (int) carry;
                carry >>>= Integer.SIZE;
            }
            limbs[used] = (int) carry;
        }
        byte[] bytes = new byte[Integer.BYTES * limbs.length];
        for (int k = 0; k < bytes.length; k++) {
            bytes[bytes.length - 1 - k] = (byte) (limbs[k / Integer.BYTES] >>> (Byte.SIZE * (k % Integer.BYTES)));
        }
        return new BigInteger(1, bytes);
    }

    /** Narrows a number of rows or columns. */
    public static int size(BigInteger size, Place place) {
        if (size.compareTo(BigInteger.valueOf(Bounds.MAX_SIDE)) > 0) {
            throw place.error(Quoting.excerpt(size) + " is past the limit of " + Bounds.MAX_SIDE
                    + " rows or columns; check the size");
        }
        return size.intValue();
    }

    /** Narrows an exponent or a precision. */
    public static int clamp(BigInteger exponent, Place place) {
        if (exponent.bitLength() >= Integer.SIZE || Math.abs(exponent.longValue()) > Bounds.MAX_BITS) {
            throw place.error("the exponent or precision " + Quoting.excerpt(exponent)
                    + " is past the limit: a power may have at most " + Bounds.MAX_BITS + " bits; use a smaller one");
        }
        return exponent.intValue();
    }
}
