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
 * @param vectors whether a list may be meant as a vector
 * @param polynomials whether a polynomial may stand in the place of a matrix
 */
public record Hints(
        @Nullable BigInteger prime,
        OptionalInt precision,
        boolean exact,
        @Nullable Consumer<String> warnings,
        boolean vectors,
        boolean polynomials) {
    public static final Hints NONE = new Hints(null, OptionalInt.empty(), false, null, false, false);

    public Hints withPrime(BigInteger p) {
        Primes.check(p, Place.NOWHERE);
        return new Hints(p, precision, exact, warnings, vectors, polynomials);
    }

    public Hints withPrecision(int digits) {
        return new Hints(prime, OptionalInt.of(digits), exact, warnings, vectors, polynomials);
    }

    public Hints withExact(boolean entriesAreExact) {
        return new Hints(prime, precision, entriesAreExact, warnings, vectors, polynomials);
    }

    public Hints withWarnings(Consumer<String> consumer) {
        return new Hints(prime, precision, exact, consumer, vectors, polynomials);
    }

    public Hints withVectors() {
        return new Hints(prime, precision, exact, warnings, true, polynomials);
    }

    public Hints withPolynomials() {
        return new Hints(prime, precision, exact, warnings, vectors, true);
    }

    public void warn(String message) {
        if (warnings != null) {
            warnings.accept(Quoting.oneLine(message));
        }
    }
}
