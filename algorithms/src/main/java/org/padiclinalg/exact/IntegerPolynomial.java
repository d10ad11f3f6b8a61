package org.padiclinalg.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.number.Rational;

/**
 * A polynomial over Z, whose arithmetic can be interrupted.
 *
 * @param coefficients from the constant term to the leading one, which is positive
 */
record IntegerPolynomial(List<BigInteger> coefficients) {
    int degree() {
        return coefficients.size() - 1;
    }

    BigInteger leading() {
        return coefficients.get(degree());
    }

    /** Returns b such that the Euclidean norm of the coefficients is below 2^b. */
    int normBits() {
        BigInteger squares = coefficients.stream().map(c -> c.pow(2)).reduce(BigInteger.ZERO, BigInteger::add);
        return (squares.bitLength() + 1) / 2;
    }

    /** Divides by the gcd of the coefficients. */
    IntegerPolynomial primitivePart() {
        BigInteger gcd = leading();
        for (BigInteger c : coefficients) {
            Arithmetic.stopIfInterrupted();
            gcd = gcd.gcd(c);
        }
        BigInteger content = gcd;
        return new IntegerPolynomial(
                coefficients.stream().map(c -> c.divide(content)).toList());
    }

    IntegerPolynomial multiply(IntegerPolynomial other) {
        BigInteger[] product = new BigInteger[degree() + other.degree() + 1];
        Arrays.fill(product, BigInteger.ZERO);
        for (int i = 0; i <= degree(); i++) {
            Arithmetic.stopIfInterrupted();
            for (int j = 0; j <= other.degree(); j++) {
                product[i + j] = product[i + j].add(coefficients.get(i).multiply(other.coefficients.get(j)));
            }
        }
        return new IntegerPolynomial(List.of(product));
    }

    /** Returns the other coefficients divided by the leading one. */
    List<Rational> monic() {
        List<Rational> quotients = new ArrayList<>();
        for (BigInteger c : coefficients.subList(0, degree())) {
            Arithmetic.stopIfInterrupted();
            quotients.add(new Rational(c, leading()));
        }
        return quotients;
    }
}
