package org.padiclinalg.cli.command;

import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.UnramifiedNumber;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/** Multiplies out results over an extension. Each holds to the digits that are known. */
final class ExtensionVerification {
    private ExtensionVerification() {}

    static boolean isZero(UnramifiedMatrix m) {
        return m.valuation() >= m.precision();
    }

    static boolean isIdentity(UnramifiedMatrix m) {
        return isZero(m.subtract(UnramifiedMatrix.of(
                m.field(), List.of(PadicMatrix.identity(m.field().prime(), m.precision(), m.rows())))));
    }

    /** Tells whether the rows are orthonormal, and M kills them from the right. */
    static boolean annihilates(UnramifiedMatrix m, UnramifiedMatrix rows) {
        return isZero(m.multiply(rows.transpose()))
                && rows.svd().valuations().stream().allMatch(valuation -> valuation == 0);
    }

    /** Cayley-Hamilton on one random vector. */
    static boolean killsVector(List<UnramifiedNumber> f, UnramifiedMatrix m) {
        UnramifiedMatrix vector = UnramifiedMatrix.of(
                m.field(),
                List.of(Verification.randomVector(m.field().prime(), m.precision() - m.valuation(), m.rows())));
        UnramifiedMatrix sum = vector;
        for (int k = f.size() - 1; k >= 0; k--) {
            sum = m.multiply(sum).add(vector.multiply(f.get(k)));
        }
        return isZero(sum);
    }

    static boolean isDeterminant(UnramifiedNumber value, UnramifiedMatrix m) {
        if (m.rows() == 0) {
            return value.valuation() == 0;
        }
        List<Padic> constant = m.characteristicPolynomial().get(0).coefficients();
        return IntStream.range(0, constant.size())
                .allMatch(k -> value.coefficients()
                        .get(k)
                        .subtract(
                                m.rows() % 2 == 0
                                        ? constant.get(k)
                                        : constant.get(k).negate())
                        .isZero());
    }

    /** The slopes add up to the valuation of the determinant, or to no more if the last is a bound. */
    static boolean fitsDeterminant(List<Slope> slopes, UnramifiedMatrix m) {
        Rational sum = slopes.stream()
                .map(slope -> slope.value().multiply(Rational.of(slope.size())))
                .reduce(Rational.ZERO, Rational::add);
        UnramifiedNumber determinant = m.determinant();
        int order = sum.compareTo(Rational.of(determinant.valuation()));
        boolean complete = slopes.stream().allMatch(Slope::determined);
        return determinant.valuation() == determinant.precision()
                ? !complete || order >= 0
                : order == 0 || (!complete && order < 0);
    }
}
