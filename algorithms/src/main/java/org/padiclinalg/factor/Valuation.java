package org.padiclinalg.factor;

import com.google.common.collect.Comparators;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.NewtonPolygon;
import org.padiclinalg.polynomial.Polynomial;

/**
 * A MacLane valuation. The first is the least valuation of a coefficient; each later one gives a key polynomial a value,
 * and values the other polynomials through their expansions in it.
 *
 * @param parent the valuation that this one augments
 * @param key a monic polynomial
 * @param slope the value of the key
 * @param ramification the least common denominator of the values
 * @param residueDegree the degree over F_p of the residue field that the chosen residual factors generate
 */
record Valuation(@Nullable Valuation parent, Polynomial key, Rational slope, int ramification, int residueDegree) {
    /** Starts a chain at an irreducible factor modulo p of this degree. */
    static Valuation gauss(ResidueRing ring, int degree) {
        return new Valuation(null, Polynomial.monomial(ring, 1), Rational.ZERO, 1, degree);
    }

    /** Returns by how much a key of this slope multiplies the denominator of the values. */
    int ramificationOf(Rational value) {
        return value.multiply(Rational.of(ramification)).denominator().intValueExact();
    }

    /** Gives a key its value; the chosen residual factor has this degree. */
    Valuation augment(Polynomial next, Rational value, int degree) {
        return new Valuation(this, next, value, ramification * ramificationOf(value), residueDegree * degree);
    }

    /** Returns the value, capped at the precision, beyond which it is unknown. */
    Rational value(Polynomial a) {
        if (parent == null) {
            return Rational.of(a.content());
        }
        Rational least = Rational.of(a.ring().precision());
        List<Polynomial> digits = a.expand(key);
        for (int i = 0; i < digits.size(); i++) {
            least = Comparators.min(least, parent.value(digits.get(i)).add(slope.multiply(Rational.of(i))));
        }
        return least;
    }

    /** Returns the sides of the Newton polygon of an expansion, by rising slope. */
    List<NewtonPolygon.Segment> polygon(List<Polynomial> digits) {
        Rational scale = Rational.of(ramification);
        long[] heights = digits.stream()
                .mapToLong(digit -> value(digit).multiply(scale).numerator().longValueExact())
                .toArray();
        return NewtonPolygon.sides(heights).stream()
                .map(side -> new NewtonPolygon.Segment(
                        side.left(), side.right(), side.slope().divide(scale)))
                .toList();
    }

    /** Returns the largest value of a polynomial with a unit coefficient and a degree below that of the next key. */
    Rational exponent() {
        if (parent == null) {
            return Rational.ZERO;
        }
        int powers = ramification * residueDegree / key.degree();
        return parent.exponent().add(slope.multiply(Rational.of(powers - 1)));
    }

    /** Returns the exponents of p and of the keys, lowest level first, in a monomial of this value. */
    long[] monomial(Rational value) {
        if (parent == null) {
            return new long[] {value.numerator().longValueExact()};
        }
        int power = 0;
        Rational rest = value;
        // The value is one of this valuation, so fewer than e steps reach one of the parent.
        while (parent.ramificationOf(rest) > 1) {
            rest = rest.subtract(slope);
            power++;
        }
        long[] lower = parent.monomial(rest);
        long[] exponents = Arrays.copyOf(lower, lower.length + 1);
        exponents[lower.length] = power;
        return exponents;
    }
}
