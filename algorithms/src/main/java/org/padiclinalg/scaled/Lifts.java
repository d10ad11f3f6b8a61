package org.padiclinalg.scaled;

import static org.padiclinalg.work.Valuations.INFINITE;

import java.math.BigInteger;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.work.LocalRings;

/** The lifts of a matrix over Q_p or Q_q whose entries have a precision each. This is all that the proofs ask of one. */
public interface Lifts {
    /** The precision of an exact entry. */
    int EXACT = Integer.MAX_VALUE;

    BigInteger prime();

    int rows();

    int columns();

    int precision(int i, int j);

    /** Returns the least precision. */
    int least();

    /** Returns the largest precision of an entry that is not exact. */
    int largest();

    boolean hasExactEntry();

    /** Returns the lift that adds nothing to the known digits, to any one precision. */
    ScaledBlock lift(int digits);

    /** Returns the valuation of each entry, capped at its precision; for an exact zero, {@code INFINITE}. */
    long[][] valuations();

    /** Returns these rows and columns. */
    Lifts select(int[] rows, int[] columns);

    /** Returns p^-shift times the lift, which must be integral, on the backend and at the precision of a ring Z/p^N. */
    default Block lift(int shift, ResidueRing ring) {
        ScaledBlock lift = lift(shift + ring.precision());
        Block block = lift.unit().copyIn(LocalRings.like(lift.unit().ring(), ring));
        if (lift.shift() > shift) {
            block.scale(ring.modulus().power(lift.shift() - shift));
        }
        return block;
    }

    /** Returns the precision of each entry, less a shift. An exact one gets {@code INFINITE}. */
    default long[][] precisions(int shift) {
        long[][] table = new long[rows()][columns()];
        for (int i = 0; i < table.length; i++) {
            for (int j = 0; j < table[i].length; j++) {
                int precision = precision(i, j);
                table[i][j] = precision == EXACT ? INFINITE : (long) precision - shift;
            }
        }
        return table;
    }
}
