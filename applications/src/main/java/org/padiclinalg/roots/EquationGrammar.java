package org.padiclinalg.roots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.roots.EquationTokens.Token;
import org.padiclinalg.text.Limits;

/** Expands one equation, which may have brackets, and products with no sign, as in {@code 2(y + 1)^2 x = 3/4}. */
final class EquationGrammar {
    private static final String CURE = "; write an equation as x^2*y - 3/4*z = 1";

    private final List<Token> tokens;
    private final List<String> variables;
    private final Monomial one;
    private final Work work;
    private int next;
    private int depth;

    private record Fraction(MultivariatePolynomial numerator, BigInteger denominator) {}

    private EquationGrammar(List<Token> tokens, List<String> variables, Work work) {
        this.tokens = tokens;
        this.variables = variables;
        this.one = Monomial.one(variables.size());
        this.work = work;
    }

    /** Returns the primitive polynomial whose zeros are the solutions. */
    static MultivariatePolynomial read(List<Token> tokens, List<String> variables, Work work) {
        EquationGrammar grammar = new EquationGrammar(tokens, variables, work);
        try {
            Fraction value = grammar.sum();
            if (grammar.accept("=")) {
                value = grammar.total(List.of(value, grammar.negated(grammar.sum())));
            }
            grammar.expect(EquationTokens.END, "the end of the equation");
            return value.numerator.primitive(work);
        } catch (Work.Exhausted e) {
            throw tokens.get(0).error("this equation is too large when it is expanded");
        }
    }

    private Token peek() {
        return tokens.get(next);
    }

    private boolean accept(String text) {
        boolean found = peek().text().equals(text);
        next += found ? 1 : 0;
        return found;
    }

    private void expect(String text, String wanted) {
        if (!accept(text)) {
            throw unexpected(wanted);
        }
    }

    private BadInputException unexpected(String wanted) {
        String text = peek().text();
        return peek().error(
                        text.equals(".")
                                ? "a decimal may have been rounded; write an integer or a fraction"
                                : "expected " + wanted
                                        + (text.isEmpty()
                                                ? ""
                                                : ", not '" + text.substring(0, Math.min(20, text.length())) + "'")
                                        + CURE);
    }

    private Fraction sum() {
        List<Fraction> terms = new ArrayList<>(List.of(product()));
        while (peek().text().equals("+") || peek().text().equals("-")) {
            terms.add(product());
        }
        return total(terms);
    }

    private Fraction total(List<Fraction> terms) {
        BigInteger common = terms.stream()
                .map(Fraction::denominator)
                .reduce(BigInteger.ONE, (a, b) -> work.multiply(a, b.divide(work.gcd(a, b))));
        return new Fraction(
                MultivariatePolynomial.sum(terms.stream()
                        .flatMap(term -> scaled(term.numerator, common.divide(term.denominator)).terms().stream())),
                common);
    }

    private MultivariatePolynomial scaled(MultivariatePolynomial f, BigInteger c) {
        return f.times(new MultivariatePolynomial.Term(c, one), work);
    }

    private Fraction negated(Fraction value) {
        return new Fraction(scaled(value.numerator, BigInteger.ONE.negate()), value.denominator);
    }

    private Fraction product() {
        Fraction value = signed();
        while (peek().isName() || Set.of("*", "/", "(").contains(peek().text())) {
            Token place = peek();
            if (accept("/")) {
                value = times(value, reciprocal(signed(), place), place);
            } else {
                accept("*");
                value = times(value, signed(), place);
            }
        }
        return value;
    }

    private Fraction reciprocal(Fraction value, Token place) {
        if (value.numerator.isZero() || value.numerator.degree() > 0) {
            throw place.error(
                    value.numerator.isZero()
                            ? "this divides by zero"
                            : "this divides by an unknown; multiply the equation through");
        }
        return new Fraction(MultivariatePolynomial.of(value.denominator, one), value.numerator.constant());
    }

    private Fraction times(Fraction a, Fraction b, Token place) {
        if (a.numerator.degree() + b.numerator.degree() > PolynomialSystem.MAX_DEGREE) {
            throw place.error("the degree is above " + PolynomialSystem.MAX_DEGREE + ", which is the limit");
        }
        return new Fraction(a.numerator.times(b.numerator, work), work.multiply(a.denominator, b.denominator));
    }

    private Fraction signed() {
        boolean negative = false;
        while (peek().text().equals("+") || peek().text().equals("-")) {
            negative ^= tokens.get(next++).text().equals("-");
        }
        return negative ? negated(power()) : power();
    }

    private Fraction power() {
        Fraction base = atom();
        Token place = peek();
        if (!accept("^")) {
            return base;
        }
        boolean bracket = accept("(");
        base = accept("-") ? reciprocal(base, place) : base;
        if (!peek().isNumber() || peek().text().length() > 6) {
            throw unexpected("an exponent below 1000000");
        }
        int exponent = Integer.parseInt(tokens.get(next++).text());
        if (bracket) {
            expect(")", "')'");
        }
        Fraction value = new Fraction(MultivariatePolynomial.of(BigInteger.ONE, one), BigInteger.ONE);
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            value = times(value, value, place);
            value = (exponent & bit) == 0 ? value : times(value, base, place);
        }
        return value;
    }

    private Fraction atom() {
        Token token = peek();
        if (token.isNumber() && token.text().length() <= Limits.MAX_DIGITS) {
            next++;
            return new Fraction(MultivariatePolynomial.of(new BigInteger(token.text()), one), BigInteger.ONE);
        }
        if (token.isName()) {
            return unknown();
        }
        expect("(", "a number or an unknown");
        if (++depth > Limits.MAX_NESTING) {
            throw token.error("more than " + Limits.MAX_NESTING + " brackets are open");
        }
        Fraction value = sum();
        expect(")", "')'");
        depth--;
        return value;
    }

    private Fraction unknown() {
        Token name = tokens.get(next++);
        if (peek().text().equals("(")) {
            throw name.error(
                    name.text().equals("O")
                            ? "the coefficients of an equation are exact; a polynomial with O() terms can be factored"
                            : "'" + name.text() + "' looks like a function; write * for a product");
        }
        if (!variables.contains(name.text())) {
            throw name.error("'" + name.text() + "' is not one of the variables " + String.join(", ", variables));
        }
        return new Fraction(
                MultivariatePolynomial.of(BigInteger.ONE, one.times(variables.indexOf(name.text()), 1)),
                BigInteger.ONE);
    }
}
