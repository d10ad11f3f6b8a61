package org.padiclinalg.text.entries;

import static org.padiclinalg.text.characters.Fault.Option.PRECISION;
import static org.padiclinalg.text.characters.Fault.Option.PRIME;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.dialect.RingKind;

/** Gathers what the input says about p and N for one matrix, and settles it against the options. */
public final class Precision {
    private static final int UNKNOWN = PadicMatrix.EXACT;

    private final Hints options;
    private @Nullable BigInteger prime;
    private Place primePlace = Place.NOWHERE;
    private int least = UNKNOWN;

    /** The precision of each entry in reading order, as far as one has said; and the one that holds for all. */
    private final IntArrayList own = new IntArrayList();

    private int whole = UNKNOWN;
    private boolean modular;
    private boolean extension;
    private Place leastPlace = Place.NOWHERE;
    private int significant = UNKNOWN;
    private Place ringPlace = Place.NOWHERE;
    private BigInteger lastModulus = BigInteger.ONE;
    private int lastExponent;

    Precision(Hints options) {
        this.options = options;
        this.prime = options.prime();
    }

    /** Returns p if it is known yet. */
    public Optional<BigInteger> prime() {
        return Optional.ofNullable(prime);
    }

    /** Returns the least absolute precision that has been stated. */
    public OptionalInt least() {
        return least == UNKNOWN ? OptionalInt.empty() : OptionalInt.of(least);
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

    /** Notes that the ring which the matrix names is an extension. */
    void stateExtension() {
        extension = true;
    }

    boolean namesExtension() {
        return extension;
    }

    /** Tells whether anything has given an entry a precision. */
    public boolean isStated() {
        return least != UNKNOWN || significant != UNKNOWN;
    }

    /** Tells whether the input, as against the options, gives this entry a precision. */
    public boolean isStated(int entry) {
        return of(entry) != UNKNOWN || whole != UNKNOWN || significant != UNKNOWN;
    }

    /** Notes a p-adic ring, which caps the absolute precision of every entry, or else its significant digits. */
    void stateRing(int digits, boolean absolute, Place place) {
        if (options.exact()) {
            return;
        }
        if (digits < 1) {
            throw place.error("a p-adic ring has at least one digit, not " + digits + "; correct its precision");
        }
        if (absolute) {
            stateDigits(digits, place, -1);
        } else {
            significant = Math.min(significant, digits);
            ringPlace = place;
        }
    }

    /** Gives each entry that is not zero at most the significant digits of its ring. */
    private void capSignificantDigits(BigInteger p, RationalMatrix entries) {
        Modulus field = Arithmetic.automatic().ring(p, 1).modulus();
        for (int e = 0; e < entries.rows() * entries.columns(); e++) {
            Rational value = entries.get(e / entries.columns(), e % entries.columns());
            if (value.signum() != 0) {
                stateDigits((long) EntrywiseMatrix.valuation(value, field) + significant, ringPlace, e);
            }
        }
    }

    /**
     * Gives each printed entry that has no precision the one that the rings of the input give it. Magma prints a number with all
     * the digits of a pAdicRing as an integer, and Oscar prints an inexact 0 or 1 so, or not at all.
     */
    void capBareEntries(Scope scope, List<RationalMatrix> coefficients) {
        BigInteger p = prime;
        List<Ring> rings = p == null || options.exact() || modular ? List.of() : scope.ringsOver(p);
        if (p == null || rings.isEmpty()) {
            return;
        }
        // Over a RELATIVE ring each entry but zero is printed with O(...), so a matrix with none lies in another.
        List<Ring> possible = rings.stream()
                .filter(ring -> ring.kind() != RingKind.RELATIVE || !own.isEmpty())
                .toList();
        Modulus field = Arithmetic.automatic().ring(p, 1).modulus();
        int columns = coefficients.get(0).columns();
        for (int e = 0; e < coefficients.get(0).rows() * columns; e++) {
            if (of(e) == UNKNOWN && whole == UNKNOWN) {
                int entry = e;
                OptionalInt valuation = coefficients.stream()
                        .map(plane -> plane.get(entry / columns, entry % columns))
                        .filter(value -> value.signum() != 0)
                        .mapToInt(value -> EntrywiseMatrix.valuation(value, field))
                        .min();
                possible.forEach(ring -> ring.capAt(valuation).ifPresent(cap -> stateDigits(cap, ring.place(), entry)));
            }
        }
    }

    /** Gives a term that a polynomial of residues leaves out the least of their moduli, since GP does not print Mod(0, m). */
    public void stateOmitted(int entry) {
        if (modular && least != UNKNOWN) {
            stateDigits(least, leastPlace, entry);
        }
    }

    /** Takes the entries, or over an extension the coefficients of each power of the generator. */
    Parsed settle(Optional<String> name, List<RationalMatrix> coefficients) {
        RationalMatrix entries = coefficients.get(0);
        BigInteger p = prime;
        if (significant != UNKNOWN && p != null) {
            coefficients.forEach(plane -> capSignificantDigits(p, plane));
        }
        // A matrix of exact zeros has the precision of its field.
        int stated = least != UNKNOWN ? least : significant;
        if (prime == null || (stated == UNKNOWN && options.precision().isEmpty())) {
            throw missing(stated == UNKNOWN && options.precision().isEmpty());
        }
        int count = entries.rows() * entries.columns();
        int most = IntStream.range(0, own.isEmpty() ? 0 : count)
                .map(e -> Math.min(whole, of(e)))
                .filter(n -> n != UNKNOWN)
                .max()
                .orElse(stated);
        int cut = options.precision().orElse(UNKNOWN);
        if (options.precision().isPresent() && cut > most && !options.exact()) {
            throw leastPlace.error(
                    "the input is known only to precision " + most + ", and ",
                    PRECISION,
                    " " + cut + " cannot raise that; drop ",
                    PRECISION,
                    " or lower it");
        }
        int digits = options.exact() ? options.precision().orElse(stated) : Math.min(cut, stated);
        for (int extreme : new int[] {digits, Math.min(cut, most)}) {
            if (!Bounds.allowsPower(prime, extreme)) {
                throw tooPrecise(extreme, options.precision().isPresent() ? Place.NOWHERE : leastPlace);
            }
        }
        return new Parsed(
                name,
                prime,
                digits,
                entries,
                each(entries, Math.min(cut, whole), digits),
                modular,
                Optional.empty(),
                false,
                Optional.empty(),
                List.of());
    }

    /** Returns the precision of each entry under a cap, unless all have the least. */
    private Optional<int[][]> each(RationalMatrix entries, int cap, int digits) {
        int columns = entries.columns();
        if (own.isEmpty()
                || IntStream.range(0, entries.rows() * columns).allMatch(e -> Math.min(cap, of(e)) == digits)) {
            return Optional.empty();
        }
        int[][] each = new int[entries.rows()][];
        Arrays.setAll(
                each,
                i -> IntStream.range(0, columns)
                        .map(j -> Math.min(cap, of(i * columns + j)))
                        .toArray());
        return Optional.of(each);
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
