package org.padiclinalg.roots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;

/**
 * A polynomial over Z in several unknowns.
 *
 * @param terms with no zero coefficient, and the monomials falling
 */
record MultivariatePolynomial(List<Term> terms) {
    static final MultivariatePolynomial ZERO = new MultivariatePolynomial(List.of());

    record Term(BigInteger coefficient, Monomial monomial) {}

    static MultivariatePolynomial of(BigInteger coefficient, Monomial monomial) {
        return coefficient.signum() == 0 ? ZERO : new MultivariatePolynomial(List.of(new Term(coefficient, monomial)));
    }

    /** Adds up terms in any order. */
    static MultivariatePolynomial sum(Stream<Term> terms) {
        Map<Monomial, BigInteger> sums = new TreeMap<>(Comparator.reverseOrder());
        terms.forEach(term -> sums.merge(term.monomial, term.coefficient, BigInteger::add));
        return new MultivariatePolynomial(sums.entrySet().stream()
                .filter(sum -> sum.getValue().signum() != 0)
                .map(sum -> new Term(sum.getValue(), sum.getKey()))
                .toList());
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    Term lead() {
        return terms.get(0);
    }

    int degree() {
        return isZero() ? 0 : lead().monomial.degree();
    }

    MultivariatePolynomial times(Term factor, Work work) {
        return ZERO.combine(BigInteger.ONE, factor, this, work);
    }

    MultivariatePolynomial times(MultivariatePolynomial other, Work work) {
        return sum(terms.stream().flatMap(term -> other.times(term, work).terms.stream()));
    }

    /** Returns a times this, plus a term times g. */
    MultivariatePolynomial combine(BigInteger a, Term factor, MultivariatePolynomial g, Work work) {
        List<Term> result = new ArrayList<>(terms.size() + g.terms.size());
        int i = 0;
        for (Term term : g.terms) {
            Monomial monomial = term.monomial.times(factor.monomial);
            BigInteger coefficient = work.multiply(factor.coefficient, term.coefficient);
            while (i < terms.size() && terms.get(i).monomial.compareTo(monomial) > 0) {
                result.add(scaled(terms.get(i++), a, work));
            }
            if (i < terms.size() && terms.get(i).monomial.equals(monomial)) {
                coefficient = coefficient.add(scaled(terms.get(i++), a, work).coefficient);
            }
            if (coefficient.signum() != 0) {
                result.add(new Term(coefficient, monomial));
            }
        }
        terms.subList(i, terms.size()).forEach(term -> result.add(scaled(term, a, work)));
        return new MultivariatePolynomial(result);
    }

    private static Term scaled(Term term, BigInteger a, Work work) {
        return a.equals(BigInteger.ONE) ? term : new Term(work.multiply(a, term.coefficient), term.monomial);
    }

    /** Divides by the content, and makes the leading coefficient positive. */
    MultivariatePolynomial primitive(Work work) {
        if (isZero()) {
            return this;
        }
        BigInteger content = lead().coefficient.abs();
        for (int k = 1; k < terms.size() && !content.equals(BigInteger.ONE); k++) {
            content = work.gcd(content, terms.get(k).coefficient.mod(content));
        }
        BigInteger divisor = lead().coefficient.signum() < 0 ? content.negate() : content;
        return new MultivariatePolynomial(terms.stream()
                .map(term -> new Term(term.coefficient.divide(divisor), term.monomial))
                .toList());
    }

    MultivariatePolynomial derivative(int unknown) {
        return new MultivariatePolynomial(terms.stream()
                .filter(term -> term.monomial.exponent(unknown) > 0)
                .map(term -> new Term(
                        term.coefficient.multiply(BigInteger.valueOf(term.monomial.exponent(unknown))),
                        term.monomial.times(unknown, -1)))
                .toList());
    }

    /** Returns g_i in Horner's form c + Σ x_i g_i, where each monomial goes with its first unknown. */
    MultivariatePolynomial cofactor(int unknown) {
        return new MultivariatePolynomial(terms.stream()
                .filter(term -> term.monomial.degree() > 0 && term.monomial.firstUnknown() == unknown)
                .map(term -> new Term(term.coefficient, term.monomial.times(unknown, -1)))
                .toList());
    }

    BigInteger constant() {
        return isZero() || terms.get(terms.size() - 1).monomial.degree() > 0
                ? BigInteger.ZERO
                : terms.get(terms.size() - 1).coefficient;
    }

    /** Returns the value at a point, with the coefficients taken to so many digits. */
    Padic at(List<Padic> point, int digits) {
        BigInteger p = point.get(0).prime();
        Padic sum = Padic.of(p, digits, Rational.ZERO);
        for (Term term : terms) {
            Arithmetic.stopIfInterrupted();
            Padic product = Padic.of(p, digits, Rational.of(term.coefficient));
            for (int i = 0; i < point.size(); i++) {
                int exponent = term.monomial.exponent(i);
                product =
                        exponent == 0 ? product : product.multiply(point.get(i).pow(exponent));
            }
            sum = sum.add(product);
        }
        return sum;
    }
}
