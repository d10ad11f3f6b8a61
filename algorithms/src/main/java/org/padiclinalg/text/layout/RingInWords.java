package org.padiclinalg.text.layout;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.dialect.RingKind;
import org.padiclinalg.text.entries.Ring;

/** Finds the ring that a title or a system's description names, as in "over Ring of integers modulo 49". */
final class RingInWords {
    private static final Pattern PADIC = Pattern.compile(
            "(?<!\\d)(\\d{1,600})-adic (?:Field|Ring) (?:with (capped relative|floating|capped absolute)"
                    + " precision |of fixed modulus \\d++\\^)(\\d{1,6})\\b");
    private static final Pattern MAGMA =
            Pattern.compile("(?<!\\d)(?<p>\\d{1,600})-adic (?<kind>ring|field) mod \\d++\\^(?<digits>\\d{1,6})\\b");
    private static final Pattern MAGMA_CALL = Pattern.compile(
            "\\bover pAdic(?:Quotient)?(?<kind>Ring|Field)\\((?<p>\\d{1,600}), ?(?<digits>\\d{1,6})\\)");
    private static final Pattern RESIDUE =
            Pattern.compile("(?<![\\w.])mod(?:ulo)? (\\d{1,600}+)(?:\\^(\\d{1,4}+))?+(?![\\w^*])");

    /** Loaded only for input that may have a ring of series. */
    private static final class Series {
        /** As a call, in words, and as {@code GF(3)[['t']]} or {@code F_3((t))}. */
        static final Pattern RING = Pattern.compile(
                "(?:Power|Laurent|Puiseux)Series(?:Ring|Field)\\b|(?:power|laurent|puiseux)_series(?:_ring|_field)?\\("
                        + "|(?i:series (?:ring|field) (?:in|over)\\b)|FunctionField\\(|function_field\\("
                        + "|[\\w)}]\\[\\[ *+['\":]?(?:[A-Za-z]\\w*+)?['\"]? *+\\]\\]|F(?:_\\{?\\w++\\}?|\\(\\w++\\))\\(\\([A-Za-z]\\w*+\\)\\)");
    }

    private RingInWords() {}

    /** Returns the line on which a paste defines or describes a ring of power series, or a field of functions. */
    static Optional<Place> findSeries(String paste) {
        if (Stream.of("eries", "unction", "F_", "F(").noneMatch(paste::contains) && !hasBracketsAfterName(paste)) {
            return Optional.empty();
        }
        Matcher ring = Series.RING.matcher(paste);
        return ring.find()
                ? Optional.of(PolynomialGrammar.place(new Place(1, 1), paste, ring.start()))
                : Optional.empty();
    }

    /** Spares a list of rows the search, where the double brackets follow no name. */
    private static boolean hasBracketsAfterName(String paste) {
        for (int k = paste.indexOf("[[", 1); k > 0; k = paste.indexOf("[[", k + 1)) {
            if (Character.isLetterOrDigit(paste.charAt(k - 1)) || ")}".indexOf(paste.charAt(k - 1)) >= 0) {
                return true;
            }
        }
        return false;
    }

    static Optional<Ring> find(String text, Place place) {
        Matcher padic = PADIC.matcher(text);
        if (padic.find()) {
            boolean relative = padic.group(2) != null && !padic.group(2).endsWith("absolute");
            return Optional.of(new Ring(
                    relative ? RingKind.RELATIVE : RingKind.ABSOLUTE,
                    new BigInteger(padic.group(1)),
                    OptionalInt.of(Integer.parseInt(padic.group(3))),
                    place));
        }
        for (Pattern spelling : List.of(MAGMA, MAGMA_CALL)) {
            Matcher magma = spelling.matcher(text);
            if (magma.find()) {
                return Optional.of(new Ring(
                        magma.group("kind").endsWith("ing") ? RingKind.ABSOLUTE : RingKind.RELATIVE,
                        new BigInteger(magma.group("p")),
                        OptionalInt.of(Integer.parseInt(magma.group("digits"))),
                        place));
            }
        }
        Matcher residue = RESIDUE.matcher(text);
        if (!residue.find()) {
            return Optional.empty();
        }
        BigInteger base = new BigInteger(residue.group(1));
        int exponent = residue.group(2) == null ? 1 : Integer.parseInt(residue.group(2));
        return Bounds.allowsPower(base, exponent)
                ? Optional.of(new Ring(RingKind.RESIDUE, base.pow(exponent), OptionalInt.empty(), place))
                : Optional.empty();
    }
}
