package org.padiclinalg.text.entries;

import java.math.BigInteger;
import java.util.Optional;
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
 */
public record Parsed(
        Optional<String> name,
        BigInteger prime,
        int precision,
        RationalMatrix entries,
        Optional<int[][]> precisions,
        boolean modular,
        Optional<BigInteger> fieldSize) {
    public Parsed named(Optional<String> other) {
        return new Parsed(other, prime, precision, entries, precisions, modular, fieldSize);
    }

    public Parsed withFieldSize(Optional<BigInteger> q) {
        return new Parsed(name, prime, precision, entries, precisions, modular, q);
    }

    public PadicMatrix matrix() {
        return precisions
                .map(each -> PadicMatrix.of(prime, each, entries))
                .orElseGet(() -> PadicMatrix.of(prime, precision, entries));
    }
}
