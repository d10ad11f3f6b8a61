package org.padiclinalg.text.entries;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;

/**
 * A matrix as it was read.
 *
 * @param name the name that the input gave it, if any
 * @param prime p
 * @param precision the least absolute precision N
 * @param entries the entries as they were written
 * @param precisions that of each entry, unless it is N for all
 * @param modular whether the input is written over the ring Z/p^N
 * @param fieldSize the q of a Frobenius matrix, if the input gave it
 * @param polynomial whether the one row is the coefficients of a polynomial
 * @param extension where the entries lie if not in Q_p; then {@code entries} are only their constant terms
 * @param warnings what was assumed in reading it
 */
public record Parsed(
        Optional<String> name,
        BigInteger prime,
        int precision,
        RationalMatrix entries,
        Optional<int[][]> precisions,
        boolean modular,
        Optional<BigInteger> fieldSize,
        boolean polynomial,
        Optional<Unramified> extension,
        List<String> warnings) {
    /** A field, and the coefficient of each power of its generator, as far as the entries go. */
    public record Unramified(UnramifiedField field, List<RationalMatrix> coefficients) {}

    Parsed over(Unramified field) {
        return new Parsed(
                name,
                prime,
                precision,
                entries,
                precisions,
                modular,
                fieldSize,
                polynomial,
                Optional.of(field),
                warnings);
    }

    public Parsed named(Optional<String> other) {
        return new Parsed(
                other, prime, precision, entries, precisions, modular, fieldSize, polynomial, extension, warnings);
    }

    public Parsed withFieldSize(Optional<BigInteger> q) {
        return new Parsed(name, prime, precision, entries, precisions, modular, q, polynomial, extension, warnings);
    }

    Parsed withWarnings(List<String> all) {
        return new Parsed(name, prime, precision, entries, precisions, modular, fieldSize, polynomial, extension, all);
    }

    /** Takes the row for a polynomial. A leading coefficient that was written as exact stays so, whatever cuts the others. */
    public Parsed asPolynomial(boolean exactLead) {
        int[] row = precisions
                .map(table -> table[0].clone())
                .orElseGet(() -> IntStream.range(0, entries.columns())
                        .map(k -> precision)
                        .toArray());
        row[row.length - 1] = exactLead ? PadicMatrix.EXACT : row[row.length - 1];
        return new Parsed(
                name,
                prime,
                precision,
                entries,
                Optional.of(new int[][] {row}),
                modular,
                fieldSize,
                true,
                extension,
                warnings);
    }

    /** Fails unless the entries lie in Q_p. */
    public Parsed overPrimeField() {
        if (extension.isPresent()) {
            throw Place.NOWHERE.error("the entries lie in the extension "
                    + Quoting.excerpt(extension.get().field()) + ", where a matrix over Q_p is wanted");
        }
        return this;
    }

    public PadicMatrix matrix() {
        return overPrimeField().withPrecisions(entries);
    }

    public Optional<UnramifiedMatrix> unramified() {
        return extension.map(known -> UnramifiedMatrix.of(
                known.field(),
                known.coefficients().stream().map(this::withPrecisions).toList()));
    }

    private PadicMatrix withPrecisions(RationalMatrix values) {
        return precisions
                .map(each -> PadicMatrix.of(prime, each, values))
                .orElseGet(() -> PadicMatrix.of(prime, precision, values));
    }
}
