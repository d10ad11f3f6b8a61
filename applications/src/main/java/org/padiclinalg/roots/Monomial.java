package org.padiclinalg.roots;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A product of powers of the unknowns, in the graded reverse lexicographic order. */
final class Monomial implements Comparable<Monomial> {
    private final int[] exponents;
    private final int degree;

    private Monomial(int unknowns, IntUnaryOperator exponent) {
        exponents = new int[unknowns];
        int sum = 0;
        for (int i = 0; i < unknowns; i++) {
            exponents[i] = exponent.applyAsInt(i);
            sum += exponents[i];
        }
        degree = sum;
    }

    static Monomial one(int unknowns) {
        return new Monomial(unknowns, i -> 0);
    }

    int unknowns() {
        return exponents.length;
    }

    int exponent(int unknown) {
        return exponents[unknown];
    }

    int degree() {
        return degree;
    }

    /** Multiplies by a power of one unknown, which may be negative. */
    Monomial times(int unknown, int power) {
        return new Monomial(exponents.length, i -> exponents[i] + (i == unknown ? power : 0));
    }

    Monomial times(Monomial other) {
        return other.degree == 0 ? this : new Monomial(exponents.length, i -> exponents[i] + other.exponents[i]);
    }

    Monomial over(Monomial divisor) {
        return new Monomial(exponents.length, i -> exponents[i] - divisor.exponents[i]);
    }

    Monomial lcm(Monomial other) {
        return new Monomial(exponents.length, i -> Math.max(exponents[i], other.exponents[i]));
    }

    boolean divides(Monomial other) {
        for (int i = 0; i < exponents.length; i++) {
            if (exponents[i] > other.exponents[i]) {
                return false;
            }
        }
        return true;
    }

    /** Returns the first unknown that occurs. The monomial is not 1. */
    int firstUnknown() {
        int i = 0;
        while (exponents[i] == 0) {
            i++;
        }
        return i;
    }

    @Override
    public int compareTo(Monomial other) {
        int order = degree - other.degree;
        for (int i = exponents.length - 1; order == 0 && i >= 0; i--) {
            order = other.exponents[i] - exponents[i];
        }
        return order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Monomial monomial && Arrays.equals(exponents, monomial.exponents);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(exponents);
    }
}
