package org.padiclinalg.text.entries;

import static org.padiclinalg.text.characters.Fault.Option.PRIME;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;

/** The one word that may stand for the prime in the entries of a matrix: p, or a word that also occurs in O(...). */
final class PrimeName {
    private final Precision precision;
    private String name = "";
    private Place first = Place.NOWHERE;
    private long uses;
    private boolean confirmed;

    PrimeName(Precision precision) {
        this.precision = precision;
    }

    /** Returns p for a word, given the text that follows it on its line. */
    BigInteger read(String word, Place place, boolean inBigO, Supplier<String> rest) {
        if (name.isEmpty()) {
            name = word;
            first = place;
        } else if (!name.equals(word)) {
            throw isAccepted() ? notANumber(word, place) : notANumber(name, first);
        }
        uses++;
        return precision
                .prime()
                .orElseThrow(() -> inBigO || isAccepted() || rest.get().contains("O(" + word)
                        ? place.error(
                                "'" + Quoting.excerpt(word)
                                        + "' is not a number; if it names the prime, give its value with ",
                                PRIME)
                        : notANumber(word, place));
    }

    long uses() {
        return uses;
    }

    /** Notes that the word occurs in O(...). */
    void confirm() {
        confirmed = true;
    }

    void finish(Hints options) {
        if (name.isEmpty() || name.equals("p")) {
            return;
        }
        if (!confirmed) {
            throw notANumber(name, first);
        }
        options.warn(
                first + ": taking '" + Quoting.excerpt(name) + "' as the name of the prime, which is wrong if it is"
                        + " a variable or the uniformizer of an extension");
    }

    private boolean isAccepted() {
        return confirmed || name.equals("p");
    }

    private static Fault notANumber(String word, Place place) {
        return place.error(
                "'" + Quoting.excerpt(word)
                        + "' is not a number; entries are written out, as 12, -3/7 or 1 + 2*7 + O(7^2). If it generates an unramified extension, paste the definition of the field, or give its polynomial with ",
                Fault.Option.MODULUS);
    }
}
