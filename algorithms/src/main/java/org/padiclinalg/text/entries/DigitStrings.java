package org.padiclinalg.text.entries;

import static org.padiclinalg.text.characters.Fault.Option.PRIME;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.tokens.Lexer;

/** Reads Sage's digits mode, {@code ...0041.2}, and its bars mode, {@code ...0|0|4|1|.|2}. */
final class DigitStrings {
    private static final String ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

    private final Precision precision;
    private final Expansion expansion;
    private boolean sawBars;
    private boolean sawDigits;

    /** An entry such as ...12 for p = 13: two digits, or one digit of the bars mode. */
    private @Nullable Place doubtful;

    DigitStrings(Precision precision, Expansion expansion) {
        this.precision = precision;
        this.expansion = expansion;
    }

    static boolean isAhead(Lexer in) {
        if (!in.source().startsWith("...")) {
            return false;
        }
        int c = in.peek(3);
        return isDigitMark(c) || ((c == '-' || c == '.') && isDigitMark(in.peek(4)));
    }

    private static boolean isDigitMark(int c) {
        return c == '?' || (c > 0 && ALPHABET.indexOf(c) >= 0);
    }

    Rational read(Lexer in, int entry) {
        Place place = in.place();
        BigInteger prime = precision
                .prime()
                .orElseThrow(
                        () -> place.error("digits after ... do not say which prime is meant; give it with ", PRIME));
        in.source().skip(3);
        List<String> cells = cells(text(in, place), prime, place);
        int point = cells.indexOf(".");
        if (point >= 0) {
            cells.remove(point);
        }
        int whole = point >= 0 ? point : cells.size();
        // Question marks stand for the unknown digits of a negative precision.
        int unknown = 0;
        while (unknown < cells.size() && cells.get(unknown).equals("?")) {
            unknown++;
        }
        precision.stateInexact(whole - unknown, place, entry);
        Series series = new Series(expansion, in.source());
        for (int k = cells.size() - 1; k >= unknown; k--) {
            series.add(Rational.of(digit(cells.get(k), prime, place)), prime, whole - 1 - k);
        }
        return series.sum();
    }

    /** A bar that is not followed by a digit is a subdivision. */
    private static String text(Lexer in, Place place) {
        StringBuilder text = new StringBuilder();
        for (int c = in.peek(); ; c = in.peek()) {
            int next = in.peek(1);
            boolean signed = c == '-' && (text.length() == 0 || text.charAt(text.length() - 1) == '|');
            boolean bar = c == '|' && (isDigitMark(next) || next == '-' || (next == '.' && in.peek(2) == '|'));
            if (!(isDigitMark(c) || signed || bar || (c == '.' && next != '.'))) {
                return text.toString();
            }
            if (text.length() == 2 * Bounds.MAX_BITS) {
                throw place.error("this entry is past the limit of " + Bounds.MAX_BITS + " bits; print fewer digits");
            }
            text.append((char) c);
            in.source().skip(1);
        }
    }

    private List<String> cells(String text, BigInteger prime, Place place) {
        boolean bars =
                text.contains("|") || text.contains("-") || prime.compareTo(BigInteger.valueOf(ALPHABET.length())) > 0;
        if (bars || (sawBars && text.chars().allMatch(Lexer::isDigit))) {
            sawBars = true;
            return new ArrayList<>(Arrays.asList(text.split("\\|", -1)));
        }
        if (text.length() == 2
                && text.charAt(0) != '0'
                && text.chars().allMatch(Lexer::isDigit)
                && Integer.parseInt(text) < prime.intValue()) {
            doubtful = place;
        } else {
            sawDigits |= text.length() > 1;
        }
        List<String> cells = new ArrayList<>();
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            cells.add(
                    c == '.' || c == '?'
                            ? String.valueOf(c)
                            : String.valueOf(ALPHABET.indexOf(c)).intern());
        }
        return cells;
    }

    private static BigInteger digit(String cell, BigInteger prime, Place place) {
        String magnitude = cell.startsWith("-") ? cell.substring(1) : cell;
        if (!magnitude.isEmpty()
                && magnitude.length() <= prime.bitLength()
                && magnitude.chars().allMatch(Lexer::isDigit)) {
            BigInteger digit = new BigInteger(cell);
            if (digit.abs().compareTo(prime) < 0) {
                return digit;
            }
        }
        throw place.error(
                "'" + Quoting.excerpt(cell) + "' is not a digit in base " + Quoting.excerpt(prime) + "; check ", PRIME);
    }

    void finish() {
        if ((sawBars && sawDigits) || (doubtful != null && !sawDigits)) {
            throw (doubtful == null ? Place.NOWHERE : doubtful)
                    .error("the entries could be in Sage's digits mode or in its bars mode; print them as series");
        }
    }
}
