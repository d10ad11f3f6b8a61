package org.padiclinalg.text;

import java.math.BigInteger;
import java.util.OptionalInt;

/**
 * A ring that the input names, such as {@code Qp(7, 10)} or {@code Zmod(343)}.
 *
 * @param modulus p for a p-adic ring, and m for Z/m
 * @param digits the precision of a p-adic ring, if it was given
 */
record Ring(Kind kind, BigInteger modulus, OptionalInt digits, Place place) {
    static final Ring EXACT = new Ring(Kind.EXACT, BigInteger.ONE, OptionalInt.empty(), Place.NOWHERE);

    /** What a ring says about the precision of its elements. */
    enum Kind {
        EXACT,
        PADIC,
        RESIDUE
    }

    void applyTo(Precision precision) {
        if (kind == Kind.RESIDUE) {
            precision.stateModulus(modulus, 1, place, -1);
        } else if (kind == Kind.PADIC) {
            precision.statePrime(modulus, place);
            if (digits.isPresent()) {
                precision.stateFallback(digits.getAsInt());
            }
        }
    }
}
