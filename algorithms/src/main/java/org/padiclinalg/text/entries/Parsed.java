package org.padiclinalg.text.entries;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.number.RationalMatrix;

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
 */
public record Parsed(
        Optional<String> name,
        BigInteger prime,
        int precision,
        RationalMatrix entries,
        Optional<int[][]> precisions,
        boolean modular,
        Optional<BigInteger> fieldSize,
        boolean polynomial) {
    public Parsed named(Optional<String> other) {
        return new Parsed(other, prime, precision, entries, precisions, modular, fieldSize, polynomial);
    }

    public Parsed withFieldSize(Optional<BigInteger> q) {
        return new Parsed(name, prime, precision, entries, precisions, modular, q, polynomial);
    }

    /** Takes the row for a polynomial. A leading coefficient that was written as exact stays so, whatever cuts the others. */
    public Parsed asPolynomial(boolean exactLead) {
        int[] row = precisions
                .map(table -> table[0].clone())
                .orElseGet(() -> IntStream.range(0, entries.columns())
                        .map(k -> precision)
                        .toArray());
        row[row.length - 1] = exactLead ? PadicMatrix.EXACT : row[row.length - 1];
        return new Parsed(name, prime, precision, entries, Optional.of(new int[][] {row}), modular, fieldSize, true);
    }

    public PadicMatrix matrix() {
        return precisions
                .map(each -> PadicMatrix.of(prime, each, entries))
                .orElseGet(() -> PadicMatrix.of(prime, precision, entries));
    }
}
