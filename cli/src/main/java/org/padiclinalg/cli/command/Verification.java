package org.padiclinalg.cli.command;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.padiclinalg.Factor;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.PadicPolynomial;
import org.padiclinalg.Side;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.RationalMatrix;

/** Multiplies out the results that have no check of their own in the library. Each holds to the digits that are known. */
final class Verification {
    private Verification() {}

    static boolean isZero(PadicMatrix m) {
        return m.valuation() >= m.precision();
    }

    /** Tells whether the rows are orthonormal, and M^power kills them from this side, at the least precision of M. */
    static boolean annihilates(PadicMatrix m, int power, PadicMatrix rows, Side side) {
        if (rows.rows() == 0) {
            return true;
        }
        PadicMatrix onRows = (side == Side.LEFT ? m : m.transpose()).truncate(m.precision());
        return rows.isOrthonormal() && isZero(rows.multiply(power == 1 ? onRows : onRows.pow(power)));
    }

    /** Cayley-Hamilton on one random vector, since the whole of f(M) would cost n products of matrices. */
    static boolean killsVector(PadicPolynomial f, PadicMatrix m) {
        PadicMatrix vector = randomVector(m.prime(), m.precision() - m.valuation(), m.rows());
        PadicMatrix sum = vector;
        for (int k = f.degree() - 1; k >= 0; k--) {
            sum = m.multiply(sum).add(vector.multiply(f.coefficients().get(k)));
        }
        return isZero(sum);
    }

    /** Returns a primitive column, which depends only on its length. */
    static PadicMatrix randomVector(BigInteger prime, int digits, int length) {
        Random random = new Random(length);
        RationalMatrix.Builder entries = new RationalMatrix.Builder();
        for (int i = 0; i < length; i++) {
            entries.set(i, i == 0 ? 1 : random.nextLong());
        }
        return PadicMatrix.of(prime, Math.max(1, digits), entries.build(length, 1));
    }

    static boolean isDeterminant(Padic value, PadicMatrix m) {
        if (m.rows() == 0) {
            return value.subtract(value.pow(0)).isZero();
        }
        Padic constant = m.characteristicPolynomial().coefficients().get(0);
        return (m.rows() % 2 == 0 ? value.subtract(constant) : value.add(constant)).isZero();
    }

    static boolean isProduct(List<Factor> factors, PadicPolynomial f) {
        List<Padic> found = product(factors);
        return found.size() == f.degree()
                && IntStream.range(0, f.degree())
                        .allMatch(k ->
                                found.get(k).subtract(f.coefficients().get(k)).isZero());
    }

    /** The same for a polynomial that need not be monic, given as the row of all its coefficients. */
    static boolean isProduct(List<Factor> factors, PadicMatrix row) {
        List<Padic> found = product(factors);
        int n = row.columns() - 1;
        return found.size() == n
                && IntStream.range(0, n)
                        .allMatch(k -> found.get(k)
                                .multiply(row.get(0, n))
                                .subtract(row.get(0, k))
                                .isZero());
    }

    private static List<Padic> product(List<Factor> factors) {
        return factors.stream()
                .map(Factor::polynomial)
                .reduce(new PadicPolynomial(List.of()), PadicPolynomial::multiply)
                .coefficients();
    }
}
