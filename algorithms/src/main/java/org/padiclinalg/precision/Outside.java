package org.padiclinalg.precision;

import java.math.BigInteger;
import org.padiclinalg.number.Rational;

/**
 * Eigenvalues that no lift has in Q_p.
 *
 * @param count how many
 * @param centre an integer that is as near to them as any
 * @param distance the valuation of their difference from the centre
 */
public record Outside(int count, BigInteger centre, Rational distance) {}
