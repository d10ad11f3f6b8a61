package org.padiclinalg.text.entries;

import java.math.BigInteger;
import java.util.Optional;
import org.padiclinalg.number.RationalMatrix;

/**
 * A matrix as it was read.
 *
 * @param name the name that the input gave it, if any
 * @param prime p
 * @param precision the absolute precision N
 * @param entries the entries as they were written
 */
public record Parsed(Optional<String> name, BigInteger prime, int precision, RationalMatrix entries) {}
