package org.padiclinalg.text.output;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.PolynomialText;
import org.padiclinalg.text.characters.Quoting;

/** How one system spells fields, numbers, matrices and statements. The defaults are what most of them share. */
public interface Notation {
    /** What stands before the first row, between two rows, and after the last. */
    record Brackets(String open, String betweenRows, String close) {}

    /** Returns the expression for Q_p with this many digits, if the system needs one. */
    default Optional<String> field(BigInteger prime, int digits) {
        return Optional.empty();
    }

    default String assignment(String variable) {
        return variable + " = ";
    }

    default String terminator() {
        return ";\n";
    }

    /** Returns one line that the system skips, for text that is safe in a comment. */
    default String comment(String text) {
        return "# " + text + "\n";
    }

    default String comma() {
        return ", ";
    }

    default String quote(String text) {
        return Quoting.literal(text, "", false);
    }

    default String bool(boolean value) {
        return String.valueOf(value);
    }

    default String list(List<String> expressions) {
        return "[" + String.join(comma(), expressions) + "]";
    }

    /** Returns a list whose members may differ in type. */
    default String tuple(List<String> expressions) {
        return list(expressions);
    }

    /** Returns the digits of an exact number. */
    default String numeral(Rational value) {
        return value.isInteger() && value.numerator().bitLength() < Long.SIZE
                ? Long.toString(value.numerator().longValue())
                : value.toString();
    }

    /** Returns an exact number as an expression. */
    default String rational(Rational value) {
        return numeral(value);
    }

    /** Returns an exact entry of a matrix over the field. */
    default String exactEntry(Rational value) {
        return rational(value);
    }

    /** Returns the text that gives a number its precision. It is made once for many numbers. */
    default String precision(BigInteger prime, int digits) {
        return "O(" + prime + "^" + digits + ")";
    }

    /** Returns a value with its {@link #precision}. */
    default String scalar(Rational value, String precision) {
        return value.signum() == 0 ? precision : numeral(value) + " + " + precision;
    }

    default String scalar(Padic number) {
        return scalar(number.value(), precision(number.prime(), number.precision()));
    }

    /** Returns the statement that defines an extension with this many digits, and its generator. */
    default String extension(UnramifiedField field, String generator, int digits) {
        return comment("over " + field);
    }

    /**
     * Returns an element of an extension.
     *
     * @param values its coefficients, the constant one first
     * @param digits its precision, or {@link PadicMatrix#EXACT}
     */
    default String element(UnramifiedField field, String generator, List<Rational> values, int digits) {
        String polynomial = polynomial(values, generator);
        if (digits == PadicMatrix.EXACT) {
            return polynomial;
        }
        String precision = precision(field.prime(), digits);
        return polynomial.equals("0") ? precision : polynomial + " + " + precision;
    }

    /** Returns an exact polynomial, given its coefficients from the constant term up. */
    default String polynomial(List<Rational> values, String variable) {
        return PolynomialText.of(values, variable, this::numeral);
    }

    /** Returns the list of all the coefficients of a modulus. */
    default String modulus(UnramifiedField field) {
        return listEndingIn(
                field.modulus().stream().map(c -> numeral(Rational.of(c))).toList(), "1");
    }

    Brackets brackets(int rows, int columns);

    /** Returns what stands between two entries of a row. */
    default String betweenEntries() {
        return comma();
    }

    /** Returns a matrix with no entry to carry p and N. A scalar zero does instead, and changes nothing. */
    String emptyMatrix(int rows, int columns, String zero);

    /** Returns a monic polynomial, given the expressions for its other coefficients from the constant term up. */
    String monicPolynomial(List<String> coefficients);

    /** Returns the list of some expressions and one more. */
    default String listEndingIn(List<String> expressions, String last) {
        return list(Stream.concat(expressions.stream(), Stream.of(last)).toList());
    }
}
