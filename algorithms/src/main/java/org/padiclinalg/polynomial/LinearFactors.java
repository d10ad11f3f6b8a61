package org.padiclinalg.polynomial;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;

/** The linear factors of one polynomial that are simple modulo p. Horner's rule runs at all their roots at once. */
public final class LinearFactors {
    private final Polynomial f;

    /** One row. */
    private final Block roots;

    /** Lifts the roots that have these first digits, by Newton's iteration with doubling digits. */
    public LinearFactors(Polynomial f, List<BigInteger> digits) {
        this.f = f;
        ResidueRing field = f.ring().withPrecision(1);
        Block x = field.zero(1, digits.size());
        for (int j = 0; j < digits.size(); j++) {
            x.set(0, j, digits.get(j));
        }
        BigInteger[] coefficients = new BigInteger[f.degree() + 1];
        Arrays.setAll(coefficients, f::coefficient);
        BigInteger[] derivative = new BigInteger[f.degree()];
        Arrays.setAll(derivative, i -> coefficients[i + 1].multiply(BigInteger.valueOf(i + 1)));
        Block inverses = values(derivative, x);
        for (int j = 0; j < digits.size(); j++) {
            inverses.set(0, j, field.inverse(inverses.get(0, j)));
        }
        int precision = f.ring().precision();
        for (int halvings = IntMath.log2(precision, RoundingMode.CEILING) - 1; halvings >= 0; halvings--) {
            // The inverse of the derivative is needed only to the digits that the roots already have.
            inverses = inverses.copyIn(x.ring());
            Block error = values(derivative, x);
            error.multiplyEntrywise(inverses);
            error.addScalar(BigInteger.valueOf(-1));
            error.multiplyEntrywise(inverses);
            inverses.addMultiple(BigInteger.valueOf(-1), error);
            x = x.copyIn(f.ring().withPrecision(((precision - 1) >> halvings) + 1));
            Block step = values(coefficients, x);
            step.multiplyEntrywise(inverses.copyIn(x.ring()));
            x.addMultiple(BigInteger.valueOf(-1), step);
        }
        roots = x.copyIn(f.ring());
    }

    private static Block values(BigInteger[] coefficients, Block x) {
        Block sum = x.ring().zero(1, x.columns());
        for (int i = coefficients.length - 1; i >= 0; i--) {
            Arithmetic.stopIfInterrupted();
            sum.multiplyEntrywise(x);
            sum.addScalar(coefficients[i]);
        }
        return sum;
    }

    /** Returns t less one of the roots. */
    public Polynomial factor(int j) {
        return Polynomial.linear(f.ring(), roots.get(0, j));
    }

    /** Returns a column for each factor, with the coefficients of f divided by it. They are the steps of Horner's rule. */
    public Block cofactors() {
        int n = f.degree();
        Block quotients = f.ring().zero(n, roots.columns());
        for (int i = n - 1; i >= 0; i--) {
            if (i < n - 1) {
                quotients.row(i).assign(quotients.row(i + 1));
                quotients.row(i).multiplyEntrywise(roots);
            }
            quotients.row(i).addScalar(f.coefficient(i + 1));
        }
        return quotients;
    }
}
