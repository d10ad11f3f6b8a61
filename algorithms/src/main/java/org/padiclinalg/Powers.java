package org.padiclinalg;

import java.util.List;
import org.padiclinalg.number.Padic;
import org.padiclinalg.scaled.ScaledArithmetic;

/** Powers and polynomials of a square matrix. Every step has the settings of that matrix. */
final class Powers {
    private Powers() {}

    /** Returns base^exponent, by repeated squaring, for a positive exponent. */
    static PadicMatrix of(PadicMatrix base, long exponent) {
        if (exponent == 1) {
            return base;
        }
        PadicMatrix half = of(base, exponent / 2).with(base.settings());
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
