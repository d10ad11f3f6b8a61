package org.padiclinalg.text.entries;

import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.dialect.RingKind;

/**
 * A ring that the input names, such as {@code Qp(7, 10)} or {@code Zmod(343)}.
 *
 * @param modulus p for a p-adic ring, and m for Z/m
 * @param digits the precision of a p-adic ring, if it was given
 * @param extension whether it is an unramified extension of that
 */
public record Ring(RingKind kind, BigInteger modulus, OptionalInt digits, Place place, boolean extension) {
    public static final Ring EXACT = new Ring(RingKind.EXACT, BigInteger.ONE, OptionalInt.empty(), Place.NOWHERE);

    public Ring(RingKind kind, BigInteger modulus, OptionalInt digits, Place place) {
        this(kind, modulus, digits, place, false);
    }

    /** Returns an extension with the same prime and precision. */
    public Ring extended() {
        return new Ring(kind, modulus, digits, place, true);
    }

    public void applyTo(Precision precision) {
        if (extension) {
            precision.stateExtension();
        }
        if (kind == RingKind.RESIDUE || kind == RingKind.PRIME_FIELD) {
            precision.stateModulus(modulus, 1, place, -1);
            precision.stateModular();
        } else if (kind != RingKind.EXACT) {
            precision.statePrime(modulus, place);
            digits.ifPresent(cap -> precision.stateRing(cap, kind == RingKind.ABSOLUTE, place));
        }
    }

    /** Returns the integers of this p-adic field as Magma makes them, with its digits as an absolute cap. */
    public Ring integers(Place where) {
        return new Ring(RingKind.ABSOLUTE, modulus, digits, where, extension);
    }

    /** Returns the same ring with another precision. */
    public Ring withDigits(int count) {
        return new Ring(kind, modulus, OptionalInt.of(count), place, extension);
    }

    /** Returns the absolute precision of a number of this valuation, or of zero if there is none, unless that is exact. */
    OptionalLong capAt(OptionalInt valuation) {
        if (valuation.isEmpty() && kind == RingKind.RELATIVE) {
            return OptionalLong.empty();
        }
        return OptionalLong.of((long) digits.orElseThrow() + (kind == RingKind.ABSOLUTE ? 0 : valuation.orElse(0)));
    }

    /** Tells whether this is a p-adic ring like another, with at most its digits. */
    boolean isNoFinerThan(Ring other) {
        return kind == other.kind
                && modulus.equals(other.modulus)
                && digits.orElseThrow() <= other.digits.orElseThrow();
    }

    /** Tells whether two definitions are of one ring. */
    boolean isSameAs(Ring other) {
        return kind == other.kind && modulus.equals(other.modulus) && digits.equals(other.digits);
    }
}
