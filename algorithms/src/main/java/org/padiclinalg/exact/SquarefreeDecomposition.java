package org.padiclinalg.exact;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.progress.Listener;

/**
 * f = c prod f_k^k over Q, with the f_k squarefree and coprime, by Musser's algorithm.
 *
 * <p>In characteristic 0, gcd(f, f') = prod f_k^(k - 1). Every later gcd divides that one, so it is small if few roots
 * are repeated, and a modular gcd finds it early. Yun's algorithm would find the large f_1 as a gcd.
 */
final class SquarefreeDecomposition {
    private SquarefreeDecomposition() {}

    /** Returns the f_k of positive degree, by rising k. The coefficients of f run from a nonzero constant term up. */
    static List<SquarefreePart> of(List<java.math.BigInteger> coefficients, Listener listener) {
        UnivariatePolynomial<BigInteger> f = UnivariatePolynomial.create(
                        Rings.Z, coefficients.stream().map(BigInteger::new).toArray(BigInteger[]::new))
                .primitivePart();
        List<SquarefreePart> parts = new ArrayList<>();
        if (f.isConstant()) {
            return parts;
        }
        listener.progress("squarefree decomposition", 0, f.degree());
        // At step k, radical is the product of the f_j and repeated that of the f_j^(j - k), over j >= k.
        UnivariatePolynomial<BigInteger> repeated = UnivariateGCD.PolynomialGCD(f, f.derivative());
        UnivariatePolynomial<BigInteger> radical = UnivariateDivision.divideExact(f, repeated, true);
        for (int k = 1; k <= f.degree() && !radical.isConstant(); k++) {
            Arithmetic.stopIfInterrupted();
            UnivariatePolynomial<BigInteger> next = UnivariateGCD.PolynomialGCD(radical, repeated);
            if (next.degree() < radical.degree()) {
                parts.add(new SquarefreePart(monic(UnivariateDivision.divideExact(radical, next, true)), k));
            }
            repeated = UnivariateDivision.divideExact(repeated, next, true);
            radical = next;
            listener.progress(
                    "squarefree decomposition", f.degree() - radical.degree() - repeated.degree(), f.degree());
        }
        return parts;
    }

    private static List<Rational> monic(UnivariatePolynomial<BigInteger> f) {
        java.math.BigInteger leading = new java.math.BigInteger(f.lc().toByteArray());
        return IntStream.range(0, f.degree())
                .mapToObj(i -> new Rational(new java.math.BigInteger(f.get(i).toByteArray()), leading))
                .toList();
    }
}
