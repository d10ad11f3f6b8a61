package org.padiclinalg.proof;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.Polynomial;

/**
 * A circle v(t - c) = r, with the proof that the chi of all lifts agree on it to a margin: v_r(χ' - χ) >= {@link #valuation} +
 * {@link #margin}. It is of a matrix (Lemma 2) or of a polynomial (Lemma 13).
 */
public abstract sealed class Circle permits MatrixCircle, PolynomialCircle {
    private final Block centre;
    private final Rational radius;
    private final Supplier<Optional<LeadingForm>> form =
            Suppliers.memoize(() -> margin().signum() > 0 ? findForm() : Optional.empty());

    /**
     * A polynomial F in t - c, such that the chi of each lift is a multiple of F but for a relative error of some margin.
     *
     * @param polynomial F, with enough digits for that margin
     */
    record Divisor(Polynomial polynomial, Rational margin) {}

    Circle(Block centre, Rational radius) {
        this.centre = centre;
        this.radius = radius;
    }

    /** Returns c, as a block of one entry. */
    public final Block centre() {
        return centre.copy();
    }

    /** Returns r. The larger it is, the smaller is the circle. */
    public final Rational radius() {
        return radius;
    }

    /** Returns m. It is not negative for a matrix. */
    public abstract Rational margin();

    /** Returns a lower bound on v_r(χ), which is exact if the circle {@link #separates}. */
    public abstract Rational valuation();

    /** Returns the leading form D, unless it is zero. The margin is positive. */
    abstract Optional<LeadingForm> findForm();

    /** Returns the divisor that belongs to some rows of the frame, if their eigenvalues are all on or inside this circle. */
    abstract Optional<Divisor> divisor(int[] rows);

    /** Tells whether m > 0 and D is not zero, so that Lemma 3 counts the eigenvalues of every lift. */
    public final boolean separates() {
        return form.get().isPresent();
    }

    /** Returns the counts, for a circle that separates. */
    public final LeadingForm form() {
        return form.get()
                .orElseThrow(() ->
                        new IllegalArgumentException("a circle has no positive margin, or its leading form is zero"));
    }
}
