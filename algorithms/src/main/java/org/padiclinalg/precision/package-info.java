/**
 * What holds for every lift of a block B + O(p^N).
 *
 * <p>Take one lift as exact, and let E be the difference to another. Then det(t - B - E) = chi(t) det(1 - RE) with R =
 * adj(t - B) / chi(t). So in any multiplicative norm on polynomials in which p^N adj is smaller than chi, all lifts have
 * the same leading part of chi, and with it the same number of eigenvalues in each direction. Every proof here is this
 * one, with a lower bound on the valuation of the adjugate.
 */
@NullMarked
package org.padiclinalg.precision;

import org.jspecify.annotations.NullMarked;
