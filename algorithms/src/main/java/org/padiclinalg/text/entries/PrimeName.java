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
                        ? noValue(word, place)
                        : notANumber(word, place));
    }

    private static Fault noValue(String word, Place place) {
        if (word.equals("p")) {
            return place.error("'p' is not a number; if it names the prime, give its value with ", PRIME);
        }
        return place.error(
                "'" + Quoting.excerpt(word)
                        + "' is not a number. If it is the variable of a power series, or the uniformiser"
                        + " of an extension with an Eisenstein modulus, such entries are not supported. Only if it stands for"
                        + " the prime itself, give that with ",
                PRIME);
    }

    /** Refuses a variable beside residues, which is how GP prints a series over a finite field. */
    void refuseBesideResidues() {
        if (!name.isEmpty() && !name.equals("p")) {
            throw first.error(
                    "'" + Quoting.excerpt(name) + "' has coefficients Mod(...), so it is the variable of a series or a"
                            + " polynomial in positive characteristic, and such entries are not supported. If it generates an unramified"
                            + " extension, give its polynomial with ",
                    Fault.Option.MODULUS);
        }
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
                first + ": taking '" + Quoting.excerpt(name) + "' as the name of the prime "
                        + Quoting.excerpt(precision.prime().orElseThrow())
                        + ", which is wrong if it is the variable of a power series or the uniformiser of a ramified extension");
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
