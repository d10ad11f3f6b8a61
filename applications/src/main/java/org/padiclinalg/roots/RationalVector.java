package org.padiclinalg.roots;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.padiclinalg.number.Rational;

/** An immutable vector over Q, as integers over one denominator, so that an operation needs few gcds. */
final class RationalVector {
    private final BigInteger[] numerators;
    private final BigInteger denominator;

    private RationalVector(BigInteger[] numerators, BigInteger denominator) {
        this.numerators = numerators;
        this.denominator = denominator;
    }

    /** Returns these numerators over a denominator, in lowest terms. */
    private static RationalVector of(int size, IntFunction<BigInteger> numerator, BigInteger denominator, Work work) {
        BigInteger[] entries = new BigInteger[size];
        Arrays.setAll(entries, numerator);
        work.spend(size);
        BigInteger content = denominator.abs();
        for (int k = 0; k < size && !content.equals(BigInteger.ONE); k++) {
            BigInteger rest = work.remainder(entries[k], content);
            content = rest.signum() == 0 ? content : work.gcd(content, rest);
        }
        BigInteger divisor = denominator.signum() < 0 ? content.negate() : content;
        if (!divisor.equals(BigInteger.ONE)) {
            Arrays.setAll(entries, k -> entries[k].divide(divisor));
        }
        return new RationalVector(entries, denominator.divide(divisor));
    }

    /** Returns some fractions, each divided by an integer. */
    static RationalVector of(List<Rational> values, BigInteger divisor, Work work) {
        BigInteger common = BigInteger.ONE;
        for (Rational value : values) {
            BigInteger rest = work.remainder(common, value.denominator());
            if (rest.signum() != 0) {
                common = work.multiply(common, value.denominator().divide(work.gcd(value.denominator(), rest)));
            }
        }
        BigInteger multiple = common;
        return of(
                values.size(),
                k -> work.multiply(
                        values.get(k).numerator(), multiple.divide(values.get(k).denominator())),
                work.multiply(multiple, divisor),
                work);
    }

    static RationalVector unit(int size, int index, Work work) {
        return of(size, k -> k == index ? BigInteger.ONE : BigInteger.ZERO, BigInteger.ONE, work);
    }

    int size() {
        return numerators.length;
    }

    BigInteger numerator(int index) {
        return numerators[index];
    }

    BigInteger denominator() {
        return denominator;
    }

    Rational get(int index) {
        return numerators[index].signum() == 0 ? Rational.ZERO : new Rational(numerators[index], denominator);
    }

    /** Returns the index of the first entry that is not zero, or the size if there is none. */
    int pivot() {
        int index = 0;
        while (index < size() && numerators[index].signum() == 0) {
            index++;
        }
        return index;
    }

    /** Returns this + (a/b) other. */
    RationalVector plus(BigInteger a, BigInteger b, RationalVector other, Work work) {
        if (a.signum() == 0) {
            return this;
        }
        BigInteger theirs = work.multiply(b, other.denominator);
        BigInteger common = work.gcd(denominator, work.remainder(theirs, denominator));
        BigInteger left = theirs.divide(common);
        BigInteger right = work.multiply(a, denominator.divide(common));
        return of(
                size(),
                k -> work.multiply(left, numerators[k]).add(work.multiply(right, other.numerators[k])),
                work.multiply(left, denominator),
                work);
    }

    /** Subtracts the multiple of another vector, whose entry at an index is 1, that makes this entry 0. */
    RationalVector cleared(int index, RationalVector other, Work work) {
        return plus(numerators[index].negate(), denominator, other, work);
    }

    /** Returns the multiple whose pivot is 1. */
    RationalVector monic(Work work) {
        return of(size(), k -> numerators[k], numerators[pivot()], work);
    }

    RationalVector select(int[] indices, Work work) {
        return of(indices.length, k -> numerators[indices[k]], denominator, work);
    }
}
