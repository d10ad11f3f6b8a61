package org.padiclinalg.exact;

import java.util.List;
import org.padiclinalg.number.Rational;

/**
 * The monic polynomial over Q that has, once each, all the nonzero roots of chi of one multiplicity.
 *
 * @param coefficients from the constant term up, without the leading 1; there is at least one
 * @param multiplicity how often it divides chi
 */
public record SquarefreePart(List<Rational> coefficients, int multiplicity) {}
