package org.padiclinalg.factor;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.polynomial.FiniteField;
import org.padiclinalg.polynomial.Polynomial;

/**
 * An immutable polynomial in y over a finite field F = F_p[t]/(m) of degree d. Its coordinates over F_p are one row,
 * with the coefficient of t^i y^j in place jd + i.
 */
final class ResidualPolynomial {
    private final FiniteField field;
    /** Row j is the coefficient of y^j. The last row is not zero. */
    private final Block rows;

    /** A quotient and a remainder. */
    record Division(ResidualPolynomial quotient, ResidualPolynomial remainder) {}

    private ResidualPolynomial(FiniteField field, Block coefficients) {
        int length = coefficients.rows();
        while (length > 0 && coefficients.row(length - 1).isZero()) {
            length--;
        }
        this.field = field;
        rows = coefficients.rowRange(0, length);
    }

    /** Returns the polynomial with these coefficients, the constant term first. */
    static ResidualPolynomial of(FiniteField field, List<Polynomial> coefficients) {
        Block rows = field.primeField().zero(coefficients.size(), field.degree());
        for (int j = 0; j < coefficients.size(); j++) {
            rows.row(j).assign(coefficients.get(j).toRow(0, field.degree()));
        }
        return new ResidualPolynomial(field, rows);
    }

    static ResidualPolynomial ofCoordinates(FiniteField field, Block coordinates) {
        int d = field.degree();
        Block rows = field.primeField().zero(coordinates.columns() / d, d);
        for (int j = 0; j < rows.rows(); j++) {
            rows.row(j).assign(coordinates.columnRange(j * d, (j + 1) * d));
        }
        return new ResidualPolynomial(field, rows);
    }

    /** Returns a nearly uniform polynomial of degree below {@code length}. */
    static ResidualPolynomial random(FiniteField field, int length, Random random) {
        Block coordinates = field.primeField().zero(1, length * field.degree());
        int bits = field.primeField().prime().bitLength() + 8;
        for (int i = 0; i < coordinates.columns(); i++) {
            coordinates.set(0, i, new BigInteger(bits, random));
        }
        return ofCoordinates(field, coordinates);
    }

    FiniteField field() {
        return field;
    }

    /** Returns the degree in y; -1 for zero. */
    int degree() {
        return rows.rows() - 1;
    }

    boolean isZero() {
        return degree() < 0;
    }

    Polynomial coefficient(int j) {
        return j <= degree() ? Polynomial.ofRow(rows.row(j)) : field.zero();
    }

    /** Divides by a monic polynomial. */
    Division divide(ResidualPolynomial divisor) {
        int k = divisor.degree();
        Block work = rows.copy();
        Block tail = divisor.rows.rowRange(0, k);
        // The quotient takes the place of the top coefficients.
        for (int j = degree(); j >= k; j--) {
            work.rowRange(j - k, j).subtractProduct(tail, field.multiplication(Polynomial.ofRow(work.row(j))));
        }
        int cut = Math.min(k, work.rows());
        return new Division(
                new ResidualPolynomial(field, work.rowRange(cut, work.rows())),
                new ResidualPolynomial(field, work.rowRange(0, cut)));
    }

    /** Returns the monic greatest common divisor of this monic polynomial and another. */
    ResidualPolynomial gcd(ResidualPolynomial other) {
        ResidualPolynomial last = this;
        ResidualPolynomial next = other;
        while (!next.isZero()) {
            Block scale = field.multiplication(field.inverse(next.coefficient(next.degree())));
            ResidualPolynomial divisor = new ResidualPolynomial(field, next.rows.times(scale));
            next = last.divide(divisor).remainder();
            last = divisor;
        }
        return last;
    }

    /** Returns the matrix over F_p, on rows of coordinates, of multiplication by a modulo this monic polynomial. */
    Block multiplication(ResidualPolynomial a) {
        int d = field.degree();
        int k = degree();
        Block matrix = field.primeField().zero(k * d, k * d);
        ResidualPolynomial shifted = a;
        for (int j = 0; j < k; j++) {
            shifted = shifted.divide(this).remainder();
            for (int l = 0; l <= shifted.degree(); l++) {
                matrix.block(j * d, (j + 1) * d, l * d, (l + 1) * d)
                        .assign(field.multiplication(shifted.coefficient(l)));
            }
            shifted = shifted.timesY();
        }
        return matrix;
    }

    private ResidualPolynomial timesY() {
        Block shifted = field.primeField().zero(rows.rows() + 1, field.degree());
        shifted.rowRange(1, shifted.rows()).assign(rows);
        return new ResidualPolynomial(field, shifted);
    }

    /** Orders by degree, and then by the coordinates from the top. */
    static int compare(ResidualPolynomial a, ResidualPolynomial b) {
        int order = Integer.compare(a.degree(), b.degree());
        for (int j = a.degree(); j >= 0 && order == 0; j--) {
            for (int i = a.field.degree() - 1; i >= 0 && order == 0; i--) {
                order = a.rows.get(j, i).compareTo(b.rows.get(j, i));
            }
        }
        return order;
    }
}
