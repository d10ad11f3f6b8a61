package org.padiclinalg.text;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.padiclinalg.text.entries.Hints;
import org.padiclinalg.text.layout.FieldGrammar;

/** What the reader is told besides the input. It is immutable. */
public final class ReadOptions {
    private final Hints hints;

    private ReadOptions(Hints hints) {
        this.hints = hints;
    }

    /** Returns the options that take p and N from the input and drop warnings. */
    public static ReadOptions defaults() {
        return new ReadOptions(Hints.NONE);
    }

    /**
     * Gives p. Input that names another prime is refused.
     *
     * @throws InputException if p is not prime, or is past the limit
     */
    public ReadOptions withPrime(BigInteger p) {
        return new ReadOptions(InputException.translating(() -> hints.withPrime(p)));
    }

    /** Gives the absolute precision N. It cuts each entry that has more, and must not exceed the largest that the input has. */
    public ReadOptions withPrecision(int digits) {
        return new ReadOptions(hints.withPrecision(digits));
    }

    /**
     * Puts the entries in the unramified extension that a monic integer polynomial defines, such as {@code a^2 + 2*a + 2}. Its
     * variable need not be that of the entries. Input that names another modulus is refused. The text may also list the coefficients, as {@code 2,2} does, without the
     * leading 1; so a list that ends in 1 draws a warning.
     *
     * @throws InputException if the text is no such polynomial
     */
    public ReadOptions withModulus(String polynomial) {
        return new ReadOptions(InputException.translating(() -> FieldGrammar.withModulus(hints, polynomial)));
    }

    /** The same, with the coefficients from the constant term up and without the leading 1. */
    public ReadOptions withModulus(List<BigInteger> coefficients) {
        return new ReadOptions(hints.withModulus(coefficients));
    }

    /** Takes the entries as exact rationals. N is then a target and may be anything; O(...) and Mod are refused. */
    public ReadOptions withExact(boolean entriesAreExact) {
        return new ReadOptions(hints.withExact(entriesAreExact));
    }

    /** Sends each warning, one line of text, to a consumer. It is called on the thread that parses. */
    public ReadOptions withWarnings(Consumer<String> consumer) {
        return new ReadOptions(hints.withWarnings(consumer));
    }

    /** Says that a vector may be meant. A list that the systems would shape differently is then one row, and is not refused. */
    public ReadOptions withVectors() {
        return new ReadOptions(hints.withVectors());
    }

    /**
     * Accepts a polynomial in one variable in the place of a matrix. It reads as one row, with all its coefficients from the
     * constant term up, and {@link MatrixReader.Item#isPolynomial} tells it from a matrix.
     */
    public ReadOptions withPolynomials() {
        return new ReadOptions(hints.withPolynomials());
    }

    Hints hints() {
        return hints;
    }
}
