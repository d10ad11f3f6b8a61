package org.padiclinalg.factor;

import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.FactorLifting;
import org.padiclinalg.polynomial.Polynomial;

/** What the search of {@link MacLane} finds out about a monic polynomial. */
public sealed interface Verdict {
    /** There is a proper factor, and {@link FactorLifting} converges to it from this approximation. */
    record Splits(Polynomial approximation) implements Verdict {}

    /** The polynomial cannot be told from a power below the cap. */
    record Stalled() implements Verdict {}

    /** The polynomial is a key of a valuation, and so is everything that differs from it by a higher value. */
    final class Irreducible implements Verdict {
        final Valuation valuation;
        final Rational value;

        Irreducible(Valuation valuation, Rational value) {
            this.valuation = valuation;
            this.value = value;
        }

        /** Returns the invariants of the field that a root generates. */
        public Extension extension() {
            return new Extension(valuation.ramification(), valuation.residueDegree());
        }
    }
}
