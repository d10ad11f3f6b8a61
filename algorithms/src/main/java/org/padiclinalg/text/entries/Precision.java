package org.padiclinalg.text.entries;

import static org.padiclinalg.text.characters.Fault.Option.PRECISION;
import static org.padiclinalg.text.characters.Fault.Option.PRIME;

import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;

/** Gathers what the input says about p and N for one matrix, and settles it against the options. */
public final class Precision {
    private static final int UNKNOWN = Integer.MAX_VALUE;

    private final Hints options;
    private @Nullable BigInteger prime;
    private Place primePlace = Place.NOWHERE;
    private int least = UNKNOWN;
    private int greatest = Integer.MIN_VALUE;
    private Place leastPlace = Place.NOWHERE;
    private int leastEntry = -1;
    private int fallback = UNKNOWN;
    private BigInteger lastModulus = BigInteger.ONE;
    private int lastExponent;

    Precision(Hints options) {
        this.options = options;
        this.prime = options.prime();
    }

    /** Returns p if it is known yet. */
    Optional<BigInteger> prime() {
        return Optional.ofNullable(prime);
    }

    public void statePrime(BigInteger stated, Place place) {
        if (stated.equals(prime)) {
            return;
        }
        Primes.check(stated, place);
        if (prime != null) {
            String known = Quoting.excerpt(prime);
            String here = "the prime here is " + Quoting.excerpt(stated) + ", but ";
            throw options.prime() != null
                    ? place.error(here, PRIME, " says " + known + "; drop ", PRIME, " or correct it")
                    : place.error(here + "at " + primePlace + " it is " + known
                            + "; a matrix has one prime, so correct one of them");
        }
        prime = stated;
        primePlace = place;
    }

    /** Notes O(modulus^exponent) in the entry of this number, or for the whole matrix if that is negative. */
    void stateModulus(BigInteger modulus, int exponent, Place place, int entry) {
        if (!modulus.equals(lastModulus)) {
            Primes.Power power = modulus.equals(BigInteger.ONE) ? null : Primes.factor(modulus, prime, place);
            if (power != null) {
                statePrime(power.prime(), place);
            }
            lastModulus = modulus;
            lastExponent = power == null ? 0 : power.exponent();
        }
        stateInexact((long) lastExponent * exponent, place, entry);
    }

    /** Notes that an entry is known to O(p^digits) only. */
    void stateInexact(long digits, Place place, int entry) {
        if (options.exact()) {
            throw place.error("exact entries were asked for, but this one is known only to a precision;"
                    + " give integers or fractions, without O(...) or Mod");
        }
        stateDigits(digits, place, entry);
    }

    public void stateDigits(long digits, Place place, int entry) {
        if (Math.abs(digits) > Bounds.MAX_BITS) {
            throw tooPrecise(digits, place);
        }
        greatest = Math.max(greatest, (int) digits);
        if (digits < least) {
            least = (int) digits;
            leastPlace = place;
            leastEntry = entry;
        }
    }

    /** Notes the precision of a field, which counts only where no entry has its own. */
    void stateFallback(int digits) {
        fallback = Math.min(fallback, digits);
    }

    Parsed settle(Optional<String> name, RationalMatrix entries) {
        int stated = least != UNKNOWN ? least : fallback;
        int digits = options.precision().orElse(stated);
        boolean noDigits = stated == UNKNOWN && options.precision().isEmpty();
        if (prime == null || noDigits) {
            throw missing(noDigits);
        }
        if (digits > stated && !options.exact()) {
            throw leastPlace.error(
                    "the input is known only to precision " + stated + ", and ",
                    PRECISION,
                    " " + digits + " cannot raise that; drop ",
                    PRECISION,
                    " or lower it");
        }
        if (!Bounds.allowsPower(prime, digits)) {
            throw tooPrecise(digits, options.precision().isPresent() ? Place.NOWHERE : leastPlace);
        }
        if (least < greatest && digits == least) {
            int columns = Math.max(1, entries.columns());
            String which = leastEntry < 0
                    ? "the whole matrix"
                    : "the entry in row " + (leastEntry / columns + 1) + ", column " + (leastEntry % columns + 1);
            options.warn("the precisions range from " + least + " to " + greatest + "; using the least, O("
                    + Quoting.excerpt(prime) + "^" + least + "), set by " + which + " (at " + leastPlace + ")");
        }
        return new Parsed(name, prime, digits, entries);
    }

    private Fault missing(boolean noDigits) {
        if (prime != null) {
            return Place.NOWHERE.error("the input does not say its precision; give it with ", PRECISION);
        }
        return noDigits
                ? Place.NOWHERE.error(
                        "the input does not say its prime or its precision; give them with ", PRIME, " and ", PRECISION)
                : Place.NOWHERE.error("the input does not say its prime; give it with ", PRIME);
    }

    private static Fault tooPrecise(long digits, Place place) {
        return place.error("the precision " + digits + " is past the limit: p^N may have at most " + Bounds.MAX_BITS
                + " bits; use a smaller one");
    }
}
