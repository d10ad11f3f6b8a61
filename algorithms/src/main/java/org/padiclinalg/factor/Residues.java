package org.padiclinalg.factor;

import cc.redberry.rings.IntegersZp;
import cc.redberry.rings.Ring;
import cc.redberry.rings.poly.FiniteField;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.polynomial.Polynomial;

/**
 * The residue field of a {@link Valuation}, and the maps between it and polynomials. A polynomial has a residue once it
 * is divided by a monomial in p and the keys; a monomial is an array of exponents, which may be negative.
 *
 * @param <E> the elements of the field
 */
abstract class Residues<E> {
    final Ring<E> field;

    Residues(Ring<E> field) {
        this.field = field;
    }

    /** Returns the class of a / monomial, where the value of a is at least that of the monomial. */
    abstract E residue(Polynomial a, long[] monomial);

    /** Returns a polynomial of least degree with this residue. */
    abstract Polynomial lift(E element, long[] monomial);

    /**
     * An irreducible factor of a residual polynomial.
     *
     * @param key a monic polynomial that has it as its residual polynomial
     * @param degree its degree
     * @param multiplicity how often it divides
     * @param extension makes the residues of the valuation that it leads to
     */
    record Branch(Polynomial key, int degree, int multiplicity, Supplier<Residues<?>> extension) {}

    /** Returns F_p[t] modulo an irreducible polynomial, for polynomials over a ring. */
    static Residues<?> of(Polynomial irreducible, ResidueRing ring) {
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
        E[] coefficients = field.createArray(degree + 1);
        Arrays.setAll(coefficients, j -> residue(digits.get(j * e), plus(none, degree - j, unit)));
        PolynomialFactorDecomposition<UnivariatePolynomial<E>> factors =
                UnivariateFactorization.FactorInGF(UnivariatePolynomial.create(field, coefficients));
        Map<UnivariatePolynomial<E>, Integer> sorted = new TreeMap<>();
        for (int i = 0; i < factors.size(); i++) {
            sorted.merge(factors.get(i).clone().monic(), factors.getExponent(i), Integer::sum);
        }
        List<Branch> branches = new ArrayList<>();
        Polynomial step = key.pow(e);
        sorted.forEach((psi, multiplicity) -> {
            Polynomial next = Polynomial.monomial(key.ring(), 0);
            for (int j = psi.degree() - 1; j >= 0; j--) {
                next = next.multiply(step).add(lift(psi.get(j), plus(none, psi.degree() - j, unit)));
            }
            branches.add(new Branch(next, psi.degree(), multiplicity, () -> new Tower<>(this, key, e, unit, psi)));
        });
        return branches;
    }

    /** Returns monomial * unit^times, over the levels that the unit has. */
    private static long[] plus(long[] monomial, long times, long[] unit) {
        long[] sum = new long[unit.length];
        Arrays.setAll(sum, i -> monomial[i] + times * unit[i]);
        return sum;
    }

    private static final class Base extends Residues<UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger>> {
        private final ResidueRing ring;

        Base(Polynomial irreducible, ResidueRing ring) {
            super(new FiniteField<>(convert(irreducible)));
            this.ring = ring;
        }

        private static UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> convert(Polynomial a) {
            IntegersZp prime = new IntegersZp(
                    new cc.redberry.rings.bigint.BigInteger(a.ring().prime()));
            var coefficients = prime.createArray(Math.max(1, a.degree() + 1));
            Arrays.setAll(coefficients, i -> new cc.redberry.rings.bigint.BigInteger(a.coefficient(i)));
            return UnivariatePolynomial.create(prime, coefficients);
        }

        @Override
        UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> residue(Polynomial a, long[] monomial) {
            return a.isZero() || a.content() > monomial[0]
                    ? field.getZero()
                    : field.valueOf(convert(a.divideByPrimePower(a.content())));
        }

        @Override
        Polynomial lift(UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> element, long[] monomial) {
            if (element.isZero()) {
                return Polynomial.of(ring);
            }
            BigInteger[] coefficients = new BigInteger[element.degree() + 1];
            Arrays.setAll(coefficients, i -> new BigInteger(element.get(i).toByteArray()));
            return Polynomial.of(ring, coefficients).scale(ring.modulus().power(Math.toIntExact(monomial[0])));
        }
    }

    /** The field below, with a root z of psi: the class of key^e / unit. */
    private static final class Tower<E> extends Residues<UnivariatePolynomial<E>> {
        private final Residues<E> below;
        private final Polynomial key;
        private final int e;
        private final long[] unit;
        private final UnivariatePolynomial<E> z;

        Tower(Residues<E> below, Polynomial key, int e, long[] unit, UnivariatePolynomial<E> psi) {
            super(new FiniteField<>(psi));
            this.below = below;
            this.key = key;
            this.e = e;
            this.unit = unit;
            z = field.valueOf(psi.createMonomial(1));
        }

        private UnivariatePolynomial<E> power(long exponent) {
            return field.pow(exponent < 0 ? field.reciprocal(z) : z, Math.abs(exponent));
        }

        @Override
        UnivariatePolynomial<E> residue(Polynomial a, long[] monomial) {
            long exponent = monomial[unit.length];
            List<Polynomial> digits = a.expand(key);
            UnivariatePolynomial<E> sum = field.getZero();
            // The other terms cannot have the value of the monomial.
            for (int s = Math.floorMod(exponent, e); s < digits.size(); s += e) {
                long steps = (s - exponent) / e;
                E coefficient = below.residue(digits.get(s), plus(monomial, -steps, unit));
                sum = field.add(sum, field.multiply(power(steps), z.createConstant(coefficient)));
            }
            return sum;
        }

        @Override
        Polynomial lift(UnivariatePolynomial<E> element, long[] monomial) {
            long exponent = monomial[unit.length];
            int first = Math.floorMod(exponent, e);
            long steps = (first - exponent) / e;
            UnivariatePolynomial<E> digits = field.multiply(element, power(-steps));
            Polynomial sum = Polynomial.of(key.ring());
            for (int j = 0; j <= digits.degree(); j++) {
                Polynomial digit = below.lift(digits.get(j), plus(monomial, -(steps + j), unit));
                sum = sum.add(digit.multiply(key.pow(first + j * e)));
            }
            return sum;
        }
    }
}
