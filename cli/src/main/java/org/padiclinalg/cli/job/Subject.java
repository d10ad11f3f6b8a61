package org.padiclinalg.cli.job;

import java.math.BigInteger;
import java.util.Optional;

/**
 * What a result is about.
 *
 * @param name what the input calls it
 * @param prime p
 * @param precision of the input, or the target if it is exact
 * @param exact whether the input is exact
 */
public record Subject(Optional<String> name, BigInteger prime, int precision, boolean exact) {}
