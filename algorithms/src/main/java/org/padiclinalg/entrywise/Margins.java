package org.padiclinalg.entrywise;

import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.padiclinalg.number.Rational;

/** The margin of each circle about a point of Z_p: every lift has the same characteristic polynomial there, to so many digits. */
interface Margins {
    Rational margin(BigInteger centre, Rational radius);

    /** Returns the margins beyond the circle s, about a centre that has one eigenvalue there. */
    default UnaryOperator<Rational> nearSimpleEigenvalue(BigInteger centre, int s) {
        return radius -> margin(centre, radius);
    }

    /** Tells whether the budget has ruled out a centre, so that some margin was taken for zero. */
    default boolean isLimited() {
        return false;
    }
}
