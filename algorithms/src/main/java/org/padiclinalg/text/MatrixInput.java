package org.padiclinalg.text;

import java.math.BigInteger;
import java.util.Optional;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.text.entries.Parsed;

/**
 * A matrix as it was read.
 *
 * @param name the name that the input gave it, if any
 * @param prime p
 * @param precision the least absolute precision N of an entry
 * @param entries the entries as they were written, not yet reduced modulo p^N
 */
public record MatrixInput(Optional<String> name, BigInteger prime, int precision, RationalMatrix entries) {
    static MatrixInput of(Parsed parsed) {
        return new MatrixInput(
                parsed.name(),
                parsed.prime(),
                parsed.precision(),
                parsed.overPrimeField().entries());
    }

    /** Returns {@code entries + O(p^N)}, which each call builds anew. {@link MatrixReader.Item#matrix} keeps every precision. */
    public PadicMatrix matrix() {
        return PadicMatrix.of(prime, precision, entries);
    }
}
