package org.padiclinalg.work;

import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;

/** Repeats a computation with more digits, for as long as it asks for them. */
public final class WorkingPrecision {
    /** Resultants of factors have valuation at most about n^2 N where the precision decides anything. */
    private static final int CAP = 64;

    private WorkingPrecision() {}

    /**
     * The outcome of one try.
     *
     * @param <T> the result
     */
    public static final class Attempt<T> {
        private final @Nullable T result;
        private final int shortfall;

        private Attempt(@Nullable T result, int shortfall) {
            this.result = result;
            this.shortfall = shortfall;
        }

        /** The digits were enough. */
        public static <T> Attempt<T> done(T result) {
            return new Attempt<>(result, 0);
        }

        /** At least this many more digits are needed. */
        public static <T> Attempt<T> shortBy(int digits) {
            return new Attempt<>(null, digits);
        }

        /** More digits are needed, and nothing says how many. */
        public static <T> Attempt<T> tooFewDigits() {
            return new Attempt<>(null, 0);
        }
    }

    /** Runs a computation on a block of this size over this ring, from {@code start} digits up. */
    public static <T> T raise(ResidueRing ring, int size, long start, IntFunction<Attempt<T>> computation) {
        long cap = Math.min(
                start + (long) CAP * size * size * ring.precision(),
                Modulus.MAX_BITS / ring.prime().bitLength());
        return raise(start, cap, computation)
                .orElseThrow(() -> new IllegalStateException(
                        "a block of size " + size + " needs more than " + cap + " working digits"));
    }

    /** Runs a computation from {@code start} digits up, the last time at the cap. Returns nothing if that is too low. */
    public static <T> Optional<T> raise(long start, long cap, IntFunction<Attempt<T>> computation) {
        for (long digits = start; digits <= cap; ) {
            Attempt<T> attempt = computation.apply((int) digits);
            if (attempt.result != null || digits == cap) {
                return Optional.ofNullable(attempt.result);
            }
            Arithmetic.stopIfInterrupted();
            // An eighth more on top keeps the number of tries logarithmic, whatever the estimates are.
            digits = Math.min(cap, digits + (attempt.shortfall == 0 ? digits : attempt.shortfall + digits / 8 + 2));
        }
        return Optional.empty();
    }
}
