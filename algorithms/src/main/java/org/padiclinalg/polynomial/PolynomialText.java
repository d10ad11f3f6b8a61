package org.padiclinalg.polynomial;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.padiclinalg.number.Rational;

/** Spells a polynomial with rational coefficients, such as {@code 2*a^2 - a + 1/3}, as people and all the systems read it. */
public final class PolynomialText {
    private PolynomialText() {}

    /** Takes the coefficients from the constant term up, without the leading 1. */
    public static String monic(List<BigInteger> coefficients, String variable) {
        return of(
                Stream.concat(coefficients.stream(), Stream.of(BigInteger.ONE))
                        .map(Rational::of)
                        .toList(),
                variable,
                Rational::toString);
    }

    /** Takes the coefficients from the constant term up, and the way to spell a positive one. */
    public static String of(List<Rational> coefficients, String variable, Function<Rational, String> numeral) {
        StringBuilder text = new StringBuilder();
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            Rational c = coefficients.get(k);
            if (c.signum() != 0) {
                Rational size = c.signum() < 0 ? c.negate() : c;
                text.append(text.isEmpty() ? (c.signum() < 0 ? "-" : "") : c.signum() < 0 ? " - " : " + ");
                text.append(
                        k == 0
                                ? numeral.apply(size)
                                : (size.equals(Rational.of(1)) ? "" : numeral.apply(size) + "*") + power(variable, k));
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    /** Returns a positive power of a variable. */
    public static String power(String variable, int exponent) {
        return exponent == 1 ? variable : variable + "^" + exponent;
    }

    /** Spells a monic polynomial whose other coefficients are these expressions, from the constant term up. */
    public static String bracketed(List<String> coefficients, String variable) {
        int degree = coefficients.size();
        StringBuilder text = new StringBuilder(degree == 0 ? "1" : power(variable, degree));
        for (int k = degree - 1; k >= 0; k--) {
            text.append(" + (").append(coefficients.get(k)).append(k == 0 ? ")" : ")*" + power(variable, k));
        }
        return text.toString();
    }
}
