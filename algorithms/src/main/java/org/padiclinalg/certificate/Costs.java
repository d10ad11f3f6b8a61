package org.padiclinalg.certificate;

import com.google.common.math.DoubleMath;
import java.math.BigInteger;

/**
 * Pays for each kind of step over one field, in multiplications of words and in bytes. The estimates are generous in their
 * orders of growth, and rough in their constants.
 */
final class Costs {
    /** What handling one number or one small object costs, however short it is. */
    static final double OVERHEAD = 30;

    /** Long products take the time of Karatsuba's method. */
    private static final double KARATSUBA = 1.6;

    /** The kernels of matrices take at least so many products at once. */
    private static final int LANES = 4;

    /** The copies of a matrix that an elimination or a product has at once. */
    private static final int COPIES = 4;

    private final Allowance allowance;
    private final double bitsOfPrime;
    private final int degree;

    Costs(Allowance allowance, BigInteger prime, int degree) {
        this.allowance = allowance;
        this.degree = degree;
        bitsOfPrime = prime.bitLength() < Long.SIZE ? DoubleMath.log2(prime.doubleValue()) : prime.bitLength();
    }

    static double words(double bits) {
        return Math.ceil(Math.max(1, bits) / Long.SIZE);
    }

    /** Returns the cost of a product of two integers of so many bits. */
    private static double product(double bits) {
        return Math.pow(words(bits), KARATSUBA);
    }

    /** Returns that of reading, reducing or converting one, which may be quadratic. */
    static double conversion(double bits) {
        return OVERHEAD + Math.pow(words(bits), 2);
    }

    /** Returns that of a greatest common divisor or an inverse, which takes a step for each bit. */
    static double gcd(double bits) {
        return OVERHEAD + bits * words(bits);
    }

    double bits(double digits) {
        return digits * bitsOfPrime;
    }

    void spend(Element place, double multiplications) {
        allowance.spend(place, multiplications);
    }

    void keep(Element place, double bytes) {
        allowance.keep(place, bytes);
    }

    /** Returns the memory of so many numbers of so many digits. */
    double bytes(double count, double digits) {
        double words = words(bits(digits));
        return count * degree * Long.BYTES * (words == 1 ? 1 : 2 * words + Long.BYTES);
    }

    /** Pays for a step that holds so many numbers of so many digits, and takes so many products of them. */
    void step(Element place, double numbers, double products, double digits) {
        double bits = bits(digits);
        spend(place, degree * ((numbers + OVERHEAD) * conversion(bits) + products * degree * product(bits) / LANES));
        allowance.borrow(place, COPIES * bytes(numbers, digits));
    }

    /** Pays for so many n^3 products on a matrix of size n, and for the inverses of its pivots. */
    void cubic(Element place, double n, double factor, double digits) {
        step(place, n * n, factor * n * n * n, digits);
        spend(place, n * degree * degree * gcd(bits(digits)));
    }

    /** Pays for the roots of a polynomial over the residue field, which come from t^q modulo it. */
    void roots(Element place, double size) {
        step(place, size * size, size * size * bits(degree) * (1 + Math.log1p(size)), 1);
    }
}
