package org.padiclinalg.precision;

import java.math.BigInteger;
import org.padiclinalg.elimination.Pluq;

/**
 * Every lift has at least {@code multiplicity} eigenvalues in centre + O(p^precision), apart from those of other discs.
 *
 * @param centre an integer, with more digits than are known
 * @param precision the digits that are known
 * @param multiplicity how many eigenvalues
 * @param isolated whether every lift has exactly one eigenvalue here, which then lies in Q_p
 * @param smith the Smith form of B - centre
 */
public record Disc(BigInteger centre, int precision, int multiplicity, boolean isolated, Pluq smith) {}
