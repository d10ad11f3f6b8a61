package org.padiclinalg.text.layout;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.dialect.RingKind;
import org.padiclinalg.text.entries.Ring;

/** Finds the ring that a title or a system's description names, as in "over Ring of integers modulo 49". */
final class RingInWords {
    private static final Pattern PADIC = Pattern.compile(
            "(?<!\\d)(\\d{1,600})-adic (?:Field|Ring) (?:with (capped relative|floating|capped absolute)"
                    + " precision |of fixed modulus \\d++\\^)(\\d{1,6})\\b");
    private static final Pattern RESIDUE =
            Pattern.compile("(?<![\\w.])mod(?:ulo)? (\\d{1,600}+)(?:\\^(\\d{1,4}+))?+(?![\\w^*])");

    private RingInWords() {}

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
