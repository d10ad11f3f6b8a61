package org.padiclinalg.cli.job;

import java.math.BigInteger;
import java.util.Optional;
import org.padiclinalg.UnramifiedField;

/**
 * What a result is about.
 *
 * @param name what the input calls it
 * @param prime p
 * @param precision of the input, or the target if it is exact
 * @param exact whether the input is exact
 * @param field the extension of Q_p in which its entries lie, if any
 */
public record Subject(
        Optional<String> name, BigInteger prime, int precision, boolean exact, Optional<UnramifiedField> field) {
    /** Makes a subject over Q_p. */
    public Subject(Optional<String> name, BigInteger prime, int precision, boolean exact) {
        this(name, prime, precision, exact, Optional.empty());
    }
}
