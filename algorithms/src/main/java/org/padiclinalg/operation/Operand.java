package org.padiclinalg.operation;

import static org.padiclinalg.work.Valuations.INFINITE;

import java.util.Arrays;
import java.util.function.Supplier;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.proof.Input;
import org.padiclinalg.scaled.Lifts;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/**
 * A matrix over Q_p or Q_q, as the operations take it.
 *
 * @param least the matrix at its least precision
 * @param uniform whether that is the precision of every entry
 * @param entries gives each entry with its own, if that is needed
 */
public record Operand(ScaledBlock least, boolean uniform, Supplier<Lifts> entries) {
    /** Up to this size, exact entries get digits enough for a product of entries along any cycle. */
    private static final int SMALL = 12;

    /** Announces a computation under the name of a method, and returns the square matrix on the chosen backend. */
    public Input input(Context context, String method) {
        return uniform
                ? Input.of(least.working(context, method), least.shift())
                : input(entries.get(), context, method);
    }

    /** The same for entries with a precision each. */
    static Input input(Lifts m, Context context, String method) {
        int shift = m.lift(m.least()).valuation();
        int digits = digits(m, shift);
        ResidueRing ring = context.allowing(m.prime(), digits).ring(m.prime(), digits);
        context.announce(ring, method);
        return Input.of(m, shift, ring);
    }

    /** Returns the most digits that an entry of p^-shift M counts as having. For an exact one that is far beyond the others. */
    static int digits(Lifts m, int shift) {
        long top = Math.max(1L, (long) m.largest() - shift);
        if (m.hasExactEntry()) {
            long deepest = Arrays.stream(m.valuations())
                    .flatMapToLong(Arrays::stream)
                    .filter(valuation -> valuation < INFINITE)
                    .max()
                    .orElse(shift);
            top = Math.max(top, deepest + 1 - shift);
            top *= m.rows() <= SMALL ? 2L * m.rows() + 1 : 2;
        }
        return Math.toIntExact(top);
    }
}
