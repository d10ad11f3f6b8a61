package org.padiclinalg;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;

/** Runs a property on the seeds 0, 1, 2, and so on. The system property {@code padic.seeds} says on how many. */
public final class Seeds {
    private Seeds() {}

    /** Checks each seed, and names the first that fails. */
    public static void forEach(int byDefault, LongConsumer property) {
        for (long seed = 0; seed < Integer.getInteger("padic.seeds", byDefault); seed++) {
            try {
                property.accept(seed);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed + ": " + failure, failure);
            }
        }
    }

    /** Returns a generator whose first values do not follow the seed. */
    public static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }
}
