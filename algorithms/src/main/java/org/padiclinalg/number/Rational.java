package org.padiclinalg.number;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A fraction in lowest terms, with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator) implements Comparable<Rational> {
    /** Zero. */
    public static final Rational ZERO = of(0);

    /** Brings the fraction to lowest terms. */
    public Rational {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("the denominator of " + numerator + "/0 is zero");
        }
        if (!denominator.equals(BigInteger.ONE)) {
            BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
            numerator = numerator.divide(common);
            denominator = denominator.divide(common);
        }
    }

    /** Returns an integer. */
    public static Rational of(BigInteger integer) {
        return new Rational(integer, BigInteger.ONE);
    }

    /** Returns an integer. */
    public static Rational of(long integer) {
        return of(BigInteger.valueOf(integer));
    }

    /** Returns a fraction. */
    public static Rational of(long numerator, long denominator) {
        return new Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** Tells whether the denominator is 1. */
    public boolean isInteger() {
        return denominator.equals(BigInteger.ONE);
    }

    /** Returns -1, 0 or 1. */
    public int signum() {
        return numerator.signum();
    }

    /** Returns the largest integer that is not above this. */
    public BigInteger floor() {
        return numerator.subtract(numerator.mod(denominator)).divide(denominator);
    }

    /** Returns the least integer that is not below this. */
    public BigInteger ceiling() {
        return negate().floor().negate();
    }

    /** Returns the sum. */
    public Rational add(Rational other) {
        return new Rational(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    /** Returns the difference. */
    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    /** Returns the opposite. */
    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    /** Returns the product. */
    public Rational multiply(Rational other) {
        return new Rational(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    /** Returns the quotient. */
    public Rational divide(Rational other) {
        return new Rational(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    // Written out because the generated methods take 20 ms to link at start-up.
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public final int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** Returns {@code 3} or {@code -2/7}. */
    @Override
    public String toString() {
        return isInteger() ? numerator.toString() : numerator + "/" + denominator;
    }
}
