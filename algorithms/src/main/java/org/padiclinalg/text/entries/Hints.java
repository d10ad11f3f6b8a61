package org.padiclinalg.text.entries;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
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
 * @param modulus that of the extension in which the entries lie, without the leading 1
 */
public record Hints(
        @Nullable BigInteger prime,
        OptionalInt precision,
        boolean exact,
        @Nullable Consumer<String> warnings,
        boolean vectors,
        boolean polynomials,
        Optional<List<BigInteger>> modulus) {
    public static final Hints NONE = new Hints(null, OptionalInt.empty(), false, null, false, false, Optional.empty());

    public Hints withPrime(BigInteger p) {
        Primes.check(p, Place.NOWHERE);
        return new Hints(p, precision, exact, warnings, vectors, polynomials, modulus);
    }

    public Hints withPrecision(int digits) {
        return new Hints(prime, OptionalInt.of(digits), exact, warnings, vectors, polynomials, modulus);
    }

    public Hints withExact(boolean entriesAreExact) {
        return new Hints(prime, precision, entriesAreExact, warnings, vectors, polynomials, modulus);
    }

    public Hints withWarnings(Consumer<String> consumer) {
        return new Hints(prime, precision, exact, consumer, vectors, polynomials, modulus);
    }

    public Hints withVectors() {
        return new Hints(prime, precision, exact, warnings, true, polynomials, modulus);
    }

    public Hints withPolynomials() {
        return new Hints(prime, precision, exact, warnings, vectors, true, modulus);
    }

    public Hints withModulus(List<BigInteger> coefficients) {
        return new Hints(
                prime, precision, exact, warnings, vectors, polynomials, Optional.of(List.copyOf(coefficients)));
    }

    public void warn(String message) {
        if (warnings != null) {
            warnings.accept(Quoting.oneLine(message));
        }
    }
}
