package org.padiclinalg.factor;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;

/**
 * Factors g over a finite field F by factoring a norm over F_p, as Trager does over number fields (Algebraic factoring
 * and rational function integration, SYMSAC 1976). No exponent exceeds p, whatever the degree of F.
 *
 * <p>Let a be in A = F[y]/(g), and chi its characteristic polynomial over F_p. Each irreducible factor of g divides h(a)
 * for exactly one irreducible factor h of chi, so the parts gcd(g, h(a)) are coprime and have all the factors among
 * them. The algebra F[y]/(part) contains the field F_p[T]/(h); if their dimensions agree, the part is irreducible.
 */
final class ResidualFactors {
    /** An attempt fails only if F_p[a] is a field other than A, which has probability at most 1/2. */
    private static final int ATTEMPTS = 200;

    /** A monic irreducible factor, and how often it divides. */
    record Power(ResidualPolynomial irreducible, int multiplicity) {}

    private final Random random = new Random(0);
    private final List<ResidualPolynomial> found = new ArrayList<>();

    private ResidualFactors() {}

    /** Returns the factors of a monic polynomial of positive degree, in the order of {@link ResidualPolynomial#compare}. */
    static List<Power> of(ResidualPolynomial g) {
        ResidualFactors search = new ResidualFactors();
        search.split(g);
        search.found.sort(ResidualPolynomial::compare);
        List<Power> powers = new ArrayList<>();
        ResidualPolynomial rest = g;
        for (ResidualPolynomial psi : search.found) {
            int multiplicity = 0;
            for (var step = rest.divide(psi); step.remainder().isZero(); step = rest.divide(psi)) {
                rest = step.quotient();
                multiplicity++;
            }
            powers.add(new Power(psi, multiplicity));
        }
        return powers;
    }

    private void split(ResidualPolynomial g) {
        if (g.degree() == 1) {
            found.add(g);
            return;
        }
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            if (splitBy(g, g.multiplication(ResidualPolynomial.random(g.field(), g.degree(), random)))) {
                return;
            }
        }
        throw new IllegalStateException("no factor was found in " + ATTEMPTS + " attempts; is p prime?");
    }

    /** Finds all the factors of g and returns true, or finds none. */
    private boolean splitBy(ResidualPolynomial g, Block a) {
        for (ResidueFactor factor : CantorZassenhaus.factor(CharacteristicPolynomial.residue(a))) {
            Polynomial h = factor.irreducible();
            ResidualPolynomial part = g.gcd(ResidualPolynomial.ofCoordinates(g.field(), evaluate(h, a)));
            if (part.degree() * g.field().degree() == h.degree()) {
                found.add(part);
            } else if (part.degree() < g.degree()) {
                split(part);
            } else {
                // Here h(a) = 0, so h is the only factor.
                return false;
            }
        }
        return true;
    }

    /** Returns the coordinates of h(a), by Horner's rule, from the matrix of multiplication by a. */
    private static Block evaluate(Polynomial h, Block a) {
        Block sum = a.ring().zero(1, a.columns());
        for (int i = h.degree(); i >= 0; i--) {
            sum = sum.times(a);
            sum.columnRange(0, 1).addScalar(h.coefficient(i));
        }
        return sum;
    }
}
