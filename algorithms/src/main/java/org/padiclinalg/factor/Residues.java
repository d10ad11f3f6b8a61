package org.padiclinalg.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.polynomial.FiniteField;
import org.padiclinalg.polynomial.Polynomial;

/**
 * The residue field of a {@link Valuation}, and the maps between it and polynomials. A polynomial has a residue once it
 * is divided by a monomial in p and the keys; a monomial is an array of exponents, which may be negative.
 */
abstract class Residues {
    final FiniteField field;

    Residues(FiniteField field) {
        this.field = field;
    }

    /** Returns the class of a / monomial, where the value of a is at least that of the monomial. */
    abstract Polynomial residue(Polynomial a, long[] monomial);

    /** Returns a polynomial of least degree with this residue. */
    abstract Polynomial lift(Polynomial element, long[] monomial);

    /**
     * An irreducible factor of a residual polynomial.
     *
     * @param key a monic polynomial that has it as its residual polynomial
     * @param degree its degree
     * @param multiplicity how often it divides
     * @param extension makes the residues of the valuation that it leads to
     */
    record Branch(Polynomial key, int degree, int multiplicity, Supplier<Residues> extension) {}

    /** Returns F_p[t] modulo an irreducible polynomial, for polynomials over a ring. */
    static Residues of(Polynomial irreducible, ResidueRing ring) {
        return new Base(irreducible, ring);
    }

    /**
     * Factors the residual polynomial of a monic expansion in a key, whose polygon is one side.
     *
     * @param e the denominator of the slope, relative to the values so far
     * @param unit a monomial with the value of key^e
     */
    final List<Branch> branches(List<Polynomial> digits, Polynomial key, int e, long[] unit) {
        int degree = (digits.size() - 1) / e;
        long[] none = new long[unit.length];
        List<Polynomial> coefficients = new ArrayList<>();
        for (int j = 0; j <= degree; j++) {
            coefficients.add(residue(digits.get(j * e), plus(none, degree - j, unit)));
        }
        List<Branch> branches = new ArrayList<>();
        Polynomial step = key.pow(e);
        for (ResidualFactors.Power factor : ResidualFactors.of(ResidualPolynomial.of(field, coefficients))) {
            ResidualPolynomial psi = factor.irreducible();
            Polynomial next = Polynomial.monomial(key.ring(), 0);
            for (int j = psi.degree() - 1; j >= 0; j--) {
                next = next.multiply(step).add(lift(psi.coefficient(j), plus(none, psi.degree() - j, unit)));
            }
            branches.add(new Branch(
                    next,
                    psi.degree(),
                    factor.multiplicity(),
                    () -> new Tower(this, key, e, unit, SimpleExtension.of(psi))));
        }
        return branches;
    }

    /** Returns monomial * unit^times, over the levels that the unit has. */
    private static long[] plus(long[] monomial, long times, long[] unit) {
        long[] sum = new long[unit.length];
        Arrays.setAll(sum, i -> monomial[i] + times * unit[i]);
        return sum;
    }

    private static final class Base extends Residues {
        private final ResidueRing ring;

        Base(Polynomial irreducible, ResidueRing ring) {
            super(new FiniteField(irreducible));
            this.ring = ring;
        }

        @Override
        Polynomial residue(Polynomial a, long[] monomial) {
            return a.isZero() || a.content() > monomial[0]
                    ? field.zero()
                    : field.reduce(a.divideByPrimePower(a.content()));
        }

        @Override
        Polynomial lift(Polynomial element, long[] monomial) {
            return element.isZero()
                    ? Polynomial.of(ring)
                    : element.in(ring).scale(ring.modulus().power(Math.toIntExact(monomial[0])));
        }
    }

    /** The field below, with a root z of psi: the class of key^e / unit. */
    private static final class Tower extends Residues {
        private final Residues below;
        private final Polynomial key;
        private final int e;
        private final long[] unit;
        private final SimpleExtension extension;
        private final Polynomial z;

        Tower(Residues below, Polynomial key, int e, long[] unit, SimpleExtension extension) {
            super(extension.field());
            this.below = below;
            this.key = key;
            this.e = e;
            this.unit = unit;
            this.extension = extension;
            z = extension.root();
        }

        @Override
        Polynomial residue(Polynomial a, long[] monomial) {
            long exponent = monomial[unit.length];
            List<Polynomial> digits = a.expand(key);
            Polynomial sum = field.zero();
            // The other terms cannot have the value of the monomial.
            for (int s = Math.floorMod(exponent, e); s < digits.size(); s += e) {
                long steps = (s - exponent) / e;
                Polynomial coefficient = below.residue(digits.get(s), plus(monomial, -steps, unit));
                sum = sum.add(field.multiply(field.power(z, steps), extension.embed(coefficient)));
            }
            return sum;
        }

        @Override
        Polynomial lift(Polynomial element, long[] monomial) {
            long exponent = monomial[unit.length];
            int first = Math.floorMod(exponent, e);
            long steps = (first - exponent) / e;
            ResidualPolynomial digits = extension.expand(field.multiply(element, field.power(z, -steps)));
            Polynomial sum = Polynomial.of(key.ring());
            for (int j = 0; j <= digits.degree(); j++) {
                Polynomial digit = below.lift(digits.coefficient(j), plus(monomial, -(steps + j), unit));
                sum = sum.add(digit.multiply(key.pow(first + j * e)));
            }
            return sum;
        }
    }
}
