package org.padiclinalg.factor;

import java.util.Random;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.polynomial.FiniteField;
import org.padiclinalg.polynomial.Polynomial;

/** The field F[y]/(psi), written as F_p(a) for a primitive element a, so that a tower of any height has one level. */
final class SimpleExtension {
    /** At least half of the elements of a finite field generate it over F_p. */
    private static final int ATTEMPTS = 200;

    private final ResidualPolynomial psi;
    private final FiniteField field;
    /** Row i has the coordinates of a^i in F[y]/(psi). */
    private final Block powers;

    private final Block inverse;

    private SimpleExtension(ResidualPolynomial psi, Block powers, Block inverse, Block nextPower) {
        this.psi = psi;
        this.powers = powers;
        this.inverse = inverse;
        Polynomial lowerTerms = Polynomial.ofRow(nextPower.times(inverse));
        field = new FiniteField(
                Polynomial.monomial(powers.ring(), powers.rows()).subtract(lowerTerms));
    }

    /** Adjoins a root of a monic irreducible polynomial. */
    static SimpleExtension of(ResidualPolynomial psi) {
        FiniteField below = psi.field();
        int n = psi.degree() * below.degree();
        Random random = new Random(0);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Block a = psi.multiplication(ResidualPolynomial.random(below, psi.degree(), random));
            Block krylov = below.primeField().zero(n + 1, n);
            krylov.set(0, 0, 1);
            for (int i = 0; i < n; i++) {
                krylov.row(i + 1).assign(krylov.row(i).times(a));
            }
            Block powers = krylov.rowRange(0, n);
            Pluq pluq = Pluq.of(powers);
            if (pluq.rank() == n) {
                return new SimpleExtension(psi, powers, pluq.inverse(), krylov.row(n));
            }
        }
        throw new IllegalStateException("no primitive element was found in " + ATTEMPTS + " attempts; is p prime?");
    }

    FiniteField field() {
        return field;
    }

    /** Returns the class of y. */
    Polynomial root() {
        FiniteField below = psi.field();
        return psi.degree() == 1
                ? embed(below.zero().subtract(psi.coefficient(0)))
                : Polynomial.ofRow(inverse.row(below.degree()));
    }

    /** Returns the image of an element of F. */
    Polynomial embed(Polynomial element) {
        return Polynomial.ofRow(element.toRow(0, field.degree()).times(inverse));
    }

    /** Returns the polynomial over F, of lower degree than psi, that has this value at the root. */
    ResidualPolynomial expand(Polynomial element) {
        return ResidualPolynomial.ofCoordinates(
                psi.field(), element.toRow(0, field.degree()).times(powers));
    }
}
