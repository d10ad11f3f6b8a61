package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.PolynomialText;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.unramified.UnramifiedRings;

/**
 * An element of Q_q known to O(p^precision). For arithmetic, use it as a {@link UnramifiedMatrix#multiply(UnramifiedNumber)
 * factor}, or as a matrix of one entry.
 *
 * @param field where it lies
 * @param coefficients those of 1, a, a^2 and so on, which all have that precision
 */
public record UnramifiedNumber(UnramifiedField field, List<Padic> coefficients) {
    /** Cuts the coefficients to the least of their precisions. */
    public UnramifiedNumber {
        checkInput(
                coefficients.size() == field.degree()
                        && coefficients.stream().allMatch(c -> c.prime().equals(field.prime())),
                "a number in %s has %s coefficients in Q_%s",
                field,
                field.degree(),
                field.prime());
        int least = coefficients.stream().mapToInt(Padic::precision).min().orElseThrow();
        coefficients = coefficients.stream().map(c -> c.truncate(least)).toList();
    }

    /** Returns a number of Q_p as one of an extension. */
    public static UnramifiedNumber of(UnramifiedField field, Padic number) {
        List<Padic> coefficients = new ArrayList<>(
                Collections.nCopies(field.degree(), Padic.of(number.prime(), number.precision(), Rational.ZERO)));
        coefficients.set(0, number);
        return new UnramifiedNumber(field, coefficients);
    }

    static UnramifiedNumber of(UnramifiedField field, ScaledBlock oneEntry) {
        return new UnramifiedNumber(field, UnramifiedRings.entry(oneEntry, 0, 0));
    }

    /** Returns the absolute precision. */
    public int precision() {
        return coefficients.get(0).precision();
    }

    /** Returns the valuation; for a number that cannot be told from zero, the precision. */
    public int valuation() {
        return coefficients.stream().mapToInt(Padic::valuation).min().orElseThrow();
    }

    /** Returns the sum of the known digits of each coefficient. */
    public List<Rational> values() {
        return coefficients.stream().map(Padic::value).toList();
    }

    /** Returns such as {@code 5*a + 4 + O(3^4)}. */
    @Override
    public String toString() {
        String bigO = "O(" + field.prime() + "^" + precision() + ")";
        return valuation() == precision() ? bigO : PolynomialText.of(values(), "a", Rational::toString) + " + " + bigO;
    }
}
