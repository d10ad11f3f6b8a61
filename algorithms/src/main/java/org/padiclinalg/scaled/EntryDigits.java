package org.padiclinalg.scaled;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * A result with a precision for each entry.
 *
 * @param lift its value for one lift of the input
 * @param digits those that entry (i, j) has for every lift, which are no more than this one has
 */
public record EntryDigits(ScaledBlock lift, IntBinaryOperator digits) {
    /** Takes a result whose entries have all the digits of the block. */
    public static EntryDigits uniform(ScaledBlock lift) {
        return new EntryDigits(lift, (i, j) -> lift.precision());
    }

    /** Returns the least precision of an entry. */
    public int least() {
        return IntStream.range(0, lift.rows() * lift.columns())
                .map(e -> digits.applyAsInt(e / lift.columns(), e % lift.columns()))
                .min()
                .orElse(lift.precision());
    }

    /** Returns the entries of a block over Q_p with these precisions: of the lift itself, or of one of its planes. */
    public EntrywiseMatrix of(ScaledBlock values) {
        return EntrywiseMatrix.of(values, digits);
    }

    /** Returns the entries, which lie in Q_p. */
    public EntrywiseMatrix entries() {
        return of(lift);
    }

    /** Tells whether every entry has all the digits of the lift. */
    public boolean isUniform() {
        return least() == lift.precision();
    }
}
