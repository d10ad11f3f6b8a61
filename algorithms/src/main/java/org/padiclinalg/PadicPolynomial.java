package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.certificate.WitnessWriter;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.operation.CharpolyOperation;
import org.padiclinalg.polynomial.PolynomialText;
import org.padiclinalg.proof.ProvedPolynomial;
import org.padiclinalg.scaled.MonicPolynomials;

/**
 * A monic polynomial over Q_p.
 *
 * @param coefficients from the constant term up, without the leading 1, each with its own precision
 */
public record PadicPolynomial(List<Padic> coefficients) {
    /** Copies the list, which must have one prime. */
    public PadicPolynomial {
        coefficients = List.copyOf(coefficients);
        checkInput(coefficients.stream().map(Padic::prime).distinct().count() <= 1, "the primes differ");
    }

    /** Returns the polynomial with these coefficients below the leading 1, the constant term first. */
    public static PadicPolynomial of(long prime, int precision, long... coefficients) {
        return new PadicPolynomial(Arrays.stream(coefficients)
                .mapToObj(c -> Padic.of(prime, precision, c))
                .toList());
    }

    /** Returns the characteristic polynomial of a square matrix. */
    static PadicPolynomial of(PadicMatrix m) {
        CharpolyOperation found = CharpolyOperation.of(m.operand(), m.context());
        PadicPolynomial chi = of(found.chi());
        return Minutes.certified(
                m.settings(),
                chi,
                () -> new Certificate(
                        "charpoly",
                        Claims.input(m),
                        Claims.coefficients(chi),
                        WitnessWriter.ofCoefficients(found.evidence())));
    }

    static PadicPolynomial of(ProvedPolynomial f) {
        return new PadicPolynomial(
                f.coefficients().stream().map(c -> c.get(0, 0)).toList());
    }

    /** Returns the degree. */
    public int degree() {
        return coefficients.size();
    }

    /** Returns the product. Like the other arithmetic here, it follows the precision of each coefficient. */
    public PadicPolynomial multiply(PadicPolynomial other) {
        return new PadicPolynomial(MonicPolynomials.multiply(coefficients, other.coefficients));
    }

    /** Returns the quotient by a polynomial of no higher degree. */
    public PadicPolynomial quotient(PadicPolynomial divisor) {
        checkInput(divisor.degree() <= degree(), "cannot divide degree %s by degree %s", degree(), divisor.degree());
        return new PadicPolynomial(
                MonicPolynomials.divide(coefficients, divisor.coefficients).subList(divisor.degree(), degree()));
    }

    /** Returns all the coefficients of the remainder by a polynomial of no higher degree, since it need not be monic. */
    public List<Padic> remainder(PadicPolynomial divisor) {
        checkInput(divisor.degree() <= degree(), "cannot divide degree %s by degree %s", degree(), divisor.degree());
        return List.copyOf(
                MonicPolynomials.divide(coefficients, divisor.coefficients).subList(0, divisor.degree()));
    }

    /** Returns f(t + c), whose roots are these less c. */
    public PadicPolynomial translate(Padic c) {
        return new PadicPolynomial(MonicPolynomials.translate(coefficients, c));
    }

    /** Returns the value at a number. */
    public Padic evaluate(Padic x) {
        return degree() == 0
                ? x.pow(0)
                : remainder(new PadicPolynomial(List.of(x.negate()))).get(0);
    }

    /** Returns this polynomial of a square matrix, computed with the settings of that matrix. */
    public PadicMatrix evaluate(PadicMatrix m) {
        return degree() == 0 ? m.pow(0) : MatrixArithmetic.horner(m.requireSquare("a polynomial"), m, coefficients);
    }

    /** Tells whether two polynomials have one degree, and are known to be congruent modulo p^precision. */
    public boolean agreesWith(PadicPolynomial other, int precision) {
        return degree() == other.degree()
                && IntStream.range(0, degree())
                        .allMatch(i -> coefficients.get(i).agreesWith(other.coefficients.get(i), precision));
    }

    /** Factors over Q_p, as {@link PadicMatrix#factor()} does, with the precision of each coefficient. */
    public List<Factor> factor() {
        return factor(Settings.defaults());
    }

    /** Factors over Q_p with these settings. */
    public List<Factor> factor(Settings settings) {
        if (degree() == 0) {
            return List.of();
        }
        int[][] precisions = new int[1][degree() + 1];
        Rational[][] values = new Rational[1][degree() + 1];
        Arrays.setAll(precisions[0], k -> k < degree() ? coefficients.get(k).precision() : PadicMatrix.EXACT);
        Arrays.setAll(values[0], k -> k < degree() ? coefficients.get(k).value() : Rational.of(1));
        return factor(PadicMatrix.of(coefficients.get(0).prime(), precisions, RationalMatrix.of(values))
                .with(settings));
    }

    /**
     * Returns the monic factors over Q_p of a polynomial that need not be monic, with the settings of the matrix.
     *
     * @param coefficients one row with all of them, from the constant term up, each exact or with its own precision
     * @throws PrecisionException if the leading coefficient cannot be told from zero
     */
    public static List<Factor> factor(PadicMatrix coefficients) {
        checkInput(
                coefficients.rows() == 1 && coefficients.columns() > 1,
                "a polynomial is one row of at least two coefficients");
        return Factor.ofPolynomial(coefficients);
    }

    /** Returns such as {@code t^2 + (3 + O(7^2))*t + (7 + O(7^2))}. */
    @Override
    public String toString() {
        return PolynomialText.bracketed(
                coefficients.stream().map(Padic::toString).toList(), "t");
    }
}
