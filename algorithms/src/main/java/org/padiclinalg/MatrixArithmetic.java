package org.padiclinalg;

import java.math.BigInteger;
import java.util.List;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.scaled.EntrywiseArithmetic;
import org.padiclinalg.scaled.ScaledArithmetic;
import org.padiclinalg.scaled.ScaledBlock;

/** Arithmetic, with the settings of the first operand in every step. It follows each entry only if an operand needs that. */
final class MatrixArithmetic {
    private MatrixArithmetic() {}

    static PadicMatrix add(PadicMatrix a, int sign, PadicMatrix b) {
        // This checks the primes and the shapes for both cases.
        ScaledBlock sum = ScaledArithmetic.add(a.scaled(), sign, b.scaled(), a.context());
        return a.hasOnePrecision() && b.hasOnePrecision()
                ? new PadicMatrix(sum)
                : new PadicMatrix(EntrywiseArithmetic.add(a.entries(), sign, b.entries()));
    }

    static PadicMatrix multiply(PadicMatrix a, PadicMatrix b) {
        if ((a.hasOnePrecision() && b.hasOnePrecision()) || a.columns() != b.rows()) {
            return new PadicMatrix(ScaledArithmetic.multiply(a.scaled(), b.scaled(), a.context()));
        }
        a.scaled().requirePrime(b.prime());
        return new PadicMatrix(EntrywiseArithmetic.multiply(a.entries(), b.entries(), a.context()));
    }

    static PadicMatrix multiply(PadicMatrix m, Padic c) {
        m.scaled().requirePrime(c.prime());
        return m.hasOnePrecision()
                ? new PadicMatrix(ScaledArithmetic.multiply(m.scaled(), c, m.context()))
                : new PadicMatrix(EntrywiseArithmetic.multiply(m.entries(), c));
    }

    static PadicMatrix multiply(PadicMatrix m, BigInteger integer) {
        if (integer.signum() == 0) {
            return PadicMatrix.zero(m.prime(), m.precision(), m.rows(), m.columns());
        }
        Rational exact = Rational.of(integer);
        Padic c = Padic.of(m.prime(), m.scaled().unit().ring().precision() + integer.bitLength(), exact);
        return m.hasOnePrecision()
                ? multiply(m, c)
                : new PadicMatrix(EntrywiseArithmetic.multiply(m.entries(), exact, c.valuation()));
    }

    static PadicMatrix shifted(PadicMatrix m, int exponent) {
        if (m.hasOnePrecision()) {
            return new PadicMatrix(m.scaled().shifted(exponent));
        }
        BigInteger power = m.prime().pow(Math.abs(exponent));
        Rational factor = exponent < 0 ? new Rational(BigInteger.ONE, power) : Rational.of(power);
        return new PadicMatrix(EntrywiseArithmetic.multiply(m.entries(), factor, exponent));
    }

    /** Returns base^exponent, by repeated squaring, for a positive exponent. */
    static PadicMatrix pow(PadicMatrix base, long exponent) {
        if (exponent == 1) {
            return base;
        }
        PadicMatrix half = pow(base, exponent / 2).with(base.settings());
        PadicMatrix square = half.multiply(half);
        return exponent % 2 == 0 ? square : square.with(base.settings()).multiply(base);
    }

    /** Returns top M^(d-1) + the sum of c_k M^k, for d coefficients c_k, by Horner's rule. */
    static PadicMatrix horner(PadicMatrix m, PadicMatrix top, List<Padic> coefficients) {
        PadicMatrix sum = top;
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            sum = sum.with(m.settings()).add(new PadicMatrix(ScaledArithmetic.scalar(coefficients.get(k), m.rows())));
            sum = k == 0 ? sum : sum.with(m.settings()).multiply(m);
        }
        return sum;
    }
}
