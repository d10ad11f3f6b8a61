package org.padiclinalg.proof;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.Polynomial;

/** A circle for a polynomial, by Lemma 13. This is Lemma 2 for the matrix with the one entry f. */
final class PolynomialCircle extends Circle {
    /** f(c + x). */
    private final Polynomial shifted;

    private final Rational valuation;
    private final Rational margin;

    /** Takes a lower bound on v_r of the difference between two lifts, which is at most the precision of the ring. */
    PolynomialCircle(Block centre, Rational radius, Polynomial shifted, Rational error) {
        super(centre, radius);
        checkArgument(radius.signum() >= 0, "a circle lies outside the unit disc");
        this.shifted = shifted;
        valuation = shifted.gauss(radius);
        margin = error.subtract(valuation);
    }

    @Override
    public Rational margin() {
        return margin;
    }

    @Override
    public Rational valuation() {
        return valuation;
    }

    @Override
    Optional<LeadingForm> findForm() {
        return Optional.of(LeadingForm.of(shifted.leadingForm(radius())));
    }

    @Override
    Optional<Divisor> divisor(int[] rows) {
        return Optional.of(new Divisor(shifted, margin));
    }
}
