package org.padiclinalg.progress;

import java.math.BigInteger;

/**
 * One QR-round.
 *
 * @param shift the shift, for the matrix scaled to have a unit entry
 * @param row the row, from 0, of the subdiagonal entry epsilon that the iteration drives to zero
 * @param valuation the valuation of epsilon after the round; the working precision once it is zero
 * @param simple whether the round belongs to the simple iteration, which is the fast one's fallback
 */
public record Round(BigInteger shift, int row, int valuation, boolean simple) {}
