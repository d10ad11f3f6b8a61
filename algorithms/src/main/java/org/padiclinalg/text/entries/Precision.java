package org.padiclinalg.text.entries;

import static org.padiclinalg.text.characters.Fault.Option.PRECISION;
import static org.padiclinalg.text.characters.Fault.Option.PRIME;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;

/** Gathers what the input says about p and N for one matrix, and settles it against the options. */
public final class Precision {
    private static final int UNKNOWN = PadicMatrix.EXACT;

    private final Hints options;
    private @Nullable BigInteger prime;
    private Place primePlace = Place.NOWHERE;
    private int least = UNKNOWN;
    private int greatest = Integer.MIN_VALUE;

    /** The precision of each entry in reading order, as far as one has said; and the one that holds for all. */
    private final IntArrayList own = new IntArrayList();

    private int whole = UNKNOWN;
    private boolean modular;
    private Place leastPlace = Place.NOWHERE;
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
    public void stateInexact(long digits, Place place, int entry) {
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
        }
        if (entry < 0) {
            whole = Math.min(whole, (int) digits);
            return;
        }
        while (own.size() <= entry) {
            own.add(UNKNOWN);
        }
        own.set(entry, Math.min(own.getInt(entry), (int) digits));
    }

    /** Gives an entry the precision of the one that it mirrors. */
    void mirror(int from, int to) {
        if (of(from) != UNKNOWN) {
            stateDigits(of(from), leastPlace, to);
        }
    }

    private int of(int entry) {
        return entry < own.size() ? own.getInt(entry) : UNKNOWN;
    }

    /** Notes that the input is written over the ring Z/p^N. */
    void stateModular() {
        modular = true;
    }

    /** Notes the precision of a field, which counts only where no entry has its own. */
    void stateFallback(int digits) {
        fallback = Math.min(fallback, digits);
    }

    Parsed settle(Optional<String> name, RationalMatrix entries) {
        int stated = least != UNKNOWN ? least : fallback;
        int cut = options.precision().orElse(UNKNOWN);
        int digits = options.exact() || stated == UNKNOWN ? options.precision().orElse(stated) : Math.min(cut, stated);
        int most = least == UNKNOWN ? stated : Math.min(greatest, whole);
        boolean noDigits = stated == UNKNOWN && options.precision().isEmpty();
        if (prime == null || noDigits) {
            throw missing(noDigits);
        }
        if (options.precision().isPresent() && cut > most && !options.exact()) {
            throw leastPlace.error(
                    "the input is known only to precision " + most + ", and ",
                    PRECISION,
                    " " + cut + " cannot raise that; drop ",
                    PRECISION,
                    " or lower it");
        }
        if (least != UNKNOWN && !Bounds.allowsPower(prime, Math.min(cut, most))) {
            throw tooPrecise(Math.min(cut, most), Place.NOWHERE);
        }
        if (!Bounds.allowsPower(prime, digits)) {
            throw tooPrecise(digits, options.precision().isPresent() ? Place.NOWHERE : leastPlace);
        }
        int cap = Math.min(cut, whole);
        int count = entries.rows() * entries.columns();
        boolean uniform = own.isEmpty() || IntStream.range(0, count).allMatch(e -> Math.min(cap, of(e)) == digits);
        int[][] each = new int[uniform ? 0 : entries.rows()][entries.columns()];
        for (int e = 0; e < count && !uniform; e++) {
            each[e / entries.columns()][e % entries.columns()] = Math.min(cap, of(e));
        }
        return new Parsed(
                name,
                prime,
                digits,
                entries,
                uniform ? Optional.empty() : Optional.of(each),
                modular,
                Optional.empty());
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
