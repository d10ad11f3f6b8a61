package org.padiclinalg.text.entries;

import java.math.BigInteger;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;

/**
 * The number coefficient * base^exponent, kept apart so that O(p^N) and series need not expand their powers.
 *
 * @param inexact whether O(...) or the like is part of it
 */
record Term(Rational coefficient, BigInteger base, int exponent, boolean inexact) {
    private static final Rational ONE = Rational.of(1);

    static Term of(Rational value) {
        return new Term(value, BigInteger.ONE, 0, false);
    }

    Term withPrecision() {
        return new Term(coefficient, base, exponent, true);
    }

    Term negate() {
        return new Term(coefficient.negate(), base, exponent, inexact);
    }

    /** A product would move the precision, and no system prints one. */
    void requireExact(Place operator) {
        if (inexact) {
            throw operator.error("a number with O(...) or Mod is part of a product or a power here;"
                    + " multiply it out, and write the precision last, as in 7 + 2*7^2 + O(7^3)");
        }
    }

    Term multiply(Term other, Expansion expansion, Source at) {
        Rational left = other.exponent != 0 ? expand(expansion, at) : coefficient;
        Term power = other.exponent != 0 ? other : this;
        return new Term(expansion.multiply(left, other.coefficient, at), power.base, power.exponent, false);
    }

    Term invert(Expansion expansion, Source at) {
        return new Term(
                expansion.fraction(coefficient.denominator(), coefficient.numerator(), at), base, -exponent, false);
    }

    Term pow(int count, Expansion expansion, Source at) {
        Rational value = expand(expansion, at);
        if (value.isInteger() && value.signum() > 0) {
            return new Term(ONE, value.numerator(), count, false);
        }
        return of(expansion.scale(expansion.scale(ONE, value.numerator(), count, at), value.denominator(), -count, at));
    }

    Rational expand(Expansion expansion, Source at) {
        return expansion.scale(coefficient, base, exponent, at);
    }

    /** Notes this as the argument of O(...) or the modulus of Mod. */
    void stateAsModulus(Precision precision, Place place, int entry) {
        if (Expansion.isOne(coefficient)) {
            precision.stateModulus(base, exponent, place, entry);
        } else if (exponent == 0 && coefficient.isInteger()) {
            precision.stateModulus(coefficient.numerator(), 1, place, entry);
        } else if (exponent == 0 && coefficient.numerator().equals(BigInteger.ONE)) {
            precision.stateModulus(coefficient.denominator(), -1, place, entry);
        } else {
            throw place.error("this modulus is not a power of a prime; write the precision as O(p^N) or Mod(a, p^N)");
        }
    }
}
