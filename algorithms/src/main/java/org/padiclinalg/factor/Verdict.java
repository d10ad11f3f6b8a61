package org.padiclinalg.factor;

import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.precision.Hodge;

/** What the search of {@link MacLane} finds out about a monic polynomial. */
public sealed interface Verdict {
    /** There is a proper factor, and {@link FactorLifting} converges to it from this approximation. */
    record Splits(Polynomial approximation) implements Verdict {}

    /** The polynomial cannot be told from a power at the working precision. */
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

        /** Tells whether the proof, made for one lift of a block, covers all its lifts. */
        public boolean coversLiftsOf(Block block) {
            return value.compareTo(errorValue(block)) < 0;
        }

        /** Returns a lower bound on the value of the difference between the chi of any two lifts of a block. */
        Rational errorValue(Block block) {
            Valuation first = valuation.first();
            if (first.key().degree() > 1) {
                return Rational.of(block.ring().precision());
            }
            // The valuation is at least that of the disc that its first key describes.
            return new Hodge(Blocks.minusScalar(block, first.key().root())).digitsOnDisc(first.slope());
        }
    }
}
