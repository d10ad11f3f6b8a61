package org.padiclinalg.text;

import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the reader is told besides the input. It is immutable. */
public final class ReadOptions {
    private final @Nullable BigInteger prime;
    private final OptionalInt precision;
    private final boolean exact;
    private final @Nullable Consumer<String> warnings;

    private ReadOptions(
            @Nullable BigInteger prime, OptionalInt precision, boolean exact, @Nullable Consumer<String> warnings) {
        this.prime = prime;
        this.precision = precision;
        this.exact = exact;
        this.warnings = warnings;
    }

    /** Returns the options that take p and N from the input and drop warnings. */
    public static ReadOptions defaults() {
        return new ReadOptions(null, OptionalInt.empty(), false, null);
    }

    /**
     * Gives p. Input that names another prime is refused.
     *
     * @throws InputException if p is not prime, or is past the limit
     */
    public ReadOptions withPrime(BigInteger p) {
        Primes.check(p, Place.NOWHERE);
        return new ReadOptions(p, precision, exact, warnings);
    }

    /** Gives the absolute precision N. It may lower the precision of the input, never raise it. */
    public ReadOptions withPrecision(int digits) {
        return new ReadOptions(prime, OptionalInt.of(digits), exact, warnings);
    }

    /** Takes the entries as exact rationals. N is then a target and may be anything; O(...) and Mod are refused. */
    public ReadOptions withExact(boolean entriesAreExact) {
        return new ReadOptions(prime, precision, entriesAreExact, warnings);
    }

    /** Sends each warning, one line of text, to a consumer. It is called on the thread that parses. */
    public ReadOptions withWarnings(Consumer<String> consumer) {
        return new ReadOptions(prime, precision, exact, consumer);
    }

    @Nullable
    BigInteger prime() {
        return prime;
    }

    OptionalInt precision() {
        return precision;
    }

    boolean exact() {
        return exact;
    }

    void warn(String message) {
        if (warnings != null) {
            warnings.accept(Quoting.oneLine(message));
        }
    }
}
