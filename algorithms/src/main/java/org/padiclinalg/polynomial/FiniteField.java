package org.padiclinalg.polynomial;

import java.math.BigInteger;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;

/** The field F_p[t]/(m), for a monic irreducible m of degree d. Its elements are the polynomials of degree below d. */
public final class FiniteField {
    private final Polynomial modulus;
    private final ReductionTable table;

    /** Takes a monic irreducible polynomial over F_p. */
    public FiniteField(Polynomial modulus) {
        this.modulus = modulus;
        table = new ReductionTable(modulus);
    }

    public ResidueRing primeField() {
        return modulus.ring();
    }

    /** Returns the degree over F_p. */
    public int degree() {
        return modulus.degree();
    }

    public Polynomial zero() {
        return Polynomial.of(primeField());
    }

    public Polynomial one() {
        return Polynomial.monomial(primeField(), 0);
    }

    /** Returns the class of a polynomial over any Z/p^N. */
    public Polynomial reduce(Polynomial a) {
        return a.in(primeField()).mod(modulus);
    }

    public Polynomial multiply(Polynomial a, Polynomial b) {
        return table.multiply(a, b);
    }

    /** Returns the inverse of an element that is not zero. */
    public Polynomial inverse(Polynomial a) {
        return Euclid.inverse(a, modulus);
    }

    /** Returns a^exponent; if the exponent is negative, a must not be zero. */
    public Polynomial power(Polynomial a, long exponent) {
        return exponent == 0
                ? one()
                : Euclid.power(
                        exponent < 0 ? inverse(a) : a,
                        BigInteger.valueOf(exponent).abs(),
                        modulus);
    }

    /** Returns the matrix of multiplication by a, on rows of coefficients: its row i is t^i a. */
    public Block multiplication(Polynomial a) {
        int d = degree();
        return table.reduce(a.toRow(d - 1, 3 * d - 2).toeplitz(d));
    }

    /** Returns a^exponent, for a positive exponent. */
    public Polynomial power(Polynomial a, BigInteger exponent) {
        return Euclid.power(a, exponent, modulus);
    }
}
