package org.padiclinalg.text.entries;

import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;

/**
 * What the reader is told besides the input.
 *
 * @param prime p, which has been checked
 * @param precision a cut on the precision, or with exact entries a target
 * @param exact whether the entries are exact rationals
 * @param warnings takes each warning
 */
public record Hints(
        @Nullable BigInteger prime,
        OptionalInt precision,
        boolean exact,
        @Nullable Consumer<String> warnings) {
    public Hints withPrime(BigInteger p) {
        Primes.check(p, Place.NOWHERE);
        return new Hints(p, precision, exact, warnings);
    }

    public void warn(String message) {
        if (warnings != null) {
            warnings.accept(Quoting.oneLine(message));
        }
    }
}
