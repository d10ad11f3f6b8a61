package org.padiclinalg.text.entries;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;

/**
 * The number coefficient * base^exponent * polynomial, kept apart so that O(p^N) and series need not expand their powers.
 *
 * @param inexact whether O(...) or the like is part of it
 * @param polynomial the coefficient of each power of a generator; empty if the term has no generator
 */
record Term(Rational coefficient, BigInteger base, int exponent, boolean inexact, Map<Integer, Rational> polynomial) {
    private static final Rational ONE = Rational.of(1);

    /** Twice the degree of a field allows for a product that was not reduced. */
    private static final int MAX_DEGREE = 2 * UnramifiedField.MAX_DEGREE;

    static Term of(Rational value) {
        return new Term(value, BigInteger.ONE, 0, false, Map.of());
    }

    static Term of(Map<Integer, Rational> polynomial) {
        return new Term(ONE, BigInteger.ONE, 0, false, polynomial);
    }

    Term withPrecision() {
        return new Term(coefficient, base, exponent, true, polynomial);
    }

    Term negate() {
        return new Term(coefficient.negate(), base, exponent, inexact, polynomial);
    }

    boolean isRational() {
        return polynomial.isEmpty();
    }

    /** Tells whether this is a power of the generator, which is integral, so that a product with it keeps a precision. */
    boolean isMonomial() {
        return polynomial.size() == 1
                && polynomial.containsValue(ONE)
                && Expansion.isOne(coefficient)
                && exponent == 0
                && !inexact;
    }

    /** A product would move the precision, and no system prints one. */
    void requireExact(Place operator) {
        if (inexact) {
            throw operator.error("a number with O(...) or Mod is part of a product or a power here;"
                    + " multiply it out, and write the precision last, as in 7 + 2*7^2 + O(7^3)");
        }
    }

    Term multiply(Term other, Expansion expansion, Source at) {
        Rational left = other.exponent != 0 ? scale(expansion, at) : coefficient;
        Term power = other.exponent != 0 ? other : this;
        return new Term(
                expansion.multiply(left, other.coefficient, at),
                power.base,
                power.exponent,
                inexact || other.inexact,
                isRational()
                        ? other.polynomial
                        : other.isRational() ? polynomial : product(polynomial, other.polynomial, expansion, at));
    }

    private static Map<Integer, Rational> product(
            Map<Integer, Rational> f, Map<Integer, Rational> g, Expansion expansion, Source at) {
        Map<Integer, Rational> product = new HashMap<>();
        f.forEach((i, x) -> g.forEach((j, y) ->
                product.merge(degree(i + j, at), expansion.multiply(x, y, at), (u, v) -> expansion.add(u, v, at))));
        return product;
    }

    private static int degree(long degree, Source at) {
        if (degree < 0 || degree > MAX_DEGREE) {
            throw at.place()
                    .error("the power of the generator before this is negative or above " + MAX_DEGREE
                            + "; reduce the entry by the modulus");
        }
        return (int) degree;
    }

    Term invert(Expansion expansion, Source at) {
        if (!isRational()) {
            throw at.place()
                    .error("the entry before this divides by a polynomial; write it as a polynomial in the generator");
        }
        return new Term(
                expansion.fraction(coefficient.denominator(), coefficient.numerator(), at),
                base,
                -exponent,
                false,
                polynomial);
    }

    Term pow(int count, Expansion expansion, Source at) {
        if (isMonomial()) {
            return of(Map.of(degree((long) count * Collections.max(polynomial.keySet()), at), ONE));
        }
        if (!isRational()) {
            Term power = of(ONE);
            for (int k = degree(count, at); k > 0; k--) {
                power = power.multiply(this, expansion, at);
            }
            return power;
        }
        Rational value = scale(expansion, at);
        if (value.isInteger() && value.signum() > 0) {
            return new Term(ONE, value.numerator(), count, false, polynomial);
        }
        return of(expansion.scale(expansion.scale(ONE, value.numerator(), count, at), value.denominator(), -count, at));
    }

    private Rational scale(Expansion expansion, Source at) {
        return expansion.scale(coefficient, base, exponent, at);
    }

    /** Returns the value, where it must be a number. */
    Rational expand(Expansion expansion, Source at) {
        if (!isRational()) {
            throw at.place().error("a rational number should stand before this, and not a polynomial");
        }
        return scale(expansion, at);
    }

    /** Returns the coefficient of each power of the generator. */
    Map<Integer, Rational> coefficients(Expansion expansion, Source at) {
        return product(isRational() ? Map.of(0, ONE) : polynomial, Map.of(0, scale(expansion, at)), expansion, at);
    }

    /** Notes this as the argument of O(...) or the modulus of Mod. */
    void stateAsModulus(Precision precision, Place place, int entry) {
        if (!isRational()) {
            throw place.error(
                    "this precision is a power of the generator, as in a ramified extension, and ramified entries are not supported");
        } else if (Expansion.isOne(coefficient)) {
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
