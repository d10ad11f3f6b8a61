package org.padiclinalg.work;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.padiclinalg.number.Rational;

/** The fractions that the valuation of an algebraic number of bounded degree can be. */
public final class Fractions {
    private Fractions() {}

    /** Returns the least fraction with a denominator of at most the degree that is above a bound, or also equal to it. */
    public static Rational leastAbove(Rational bound, boolean orEqual, int degree) {
        if (orEqual && bound.denominator().compareTo(BigInteger.valueOf(degree)) <= 0) {
            return bound;
        }
        return IntStream.rangeClosed(1, degree)
                .mapToObj(e ->
                        new Rational(bound.multiply(Rational.of(e)).floor().add(BigInteger.ONE), BigInteger.valueOf(e)))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }
}
