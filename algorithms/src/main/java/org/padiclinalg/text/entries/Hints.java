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
 * @param modulusDoubt a warning that the modulus may have been meant otherwise
 */
public record Hints(
        @Nullable BigInteger prime,
        OptionalInt precision,
        boolean exact,
        @Nullable Consumer<String> warnings,
        boolean vectors,
        boolean polynomials,
        Optional<List<BigInteger>> modulus,
        Optional<String> modulusDoubt) {
    public static final Hints NONE =
            new Hints(null, OptionalInt.empty(), false, null, false, false, Optional.empty(), Optional.empty());

    public Hints withPrime(BigInteger p) {
        Primes.check(p, Place.NOWHERE);
        return new Hints(p, precision, exact, warnings, vectors, polynomials, modulus, modulusDoubt);
    }

    public Hints withPrecision(int digits) {
        return new Hints(prime, OptionalInt.of(digits), exact, warnings, vectors, polynomials, modulus, modulusDoubt);
    }

    public Hints withExact(boolean entriesAreExact) {
        return new Hints(prime, precision, entriesAreExact, warnings, vectors, polynomials, modulus, modulusDoubt);
    }

    public Hints withWarnings(Consumer<String> consumer) {
        return new Hints(prime, precision, exact, consumer, vectors, polynomials, modulus, modulusDoubt);
    }

    public Hints withVectors() {
        return new Hints(prime, precision, exact, warnings, true, polynomials, modulus, modulusDoubt);
    }

    public Hints withPolynomials() {
        return new Hints(prime, precision, exact, warnings, vectors, true, modulus, modulusDoubt);
    }

    public Hints withModulus(List<BigInteger> coefficients) {
        return withModulus(coefficients, Optional.empty());
    }

    public Hints withModulus(List<BigInteger> coefficients, Optional<String> doubt) {
        return new Hints(
                prime, precision, exact, warnings, vectors, polynomials, Optional.of(List.copyOf(coefficients)), doubt);
    }

    public void warn(String message) {
        if (warnings != null) {
            warnings.accept(Quoting.oneLine(message));
        }
    }
}
