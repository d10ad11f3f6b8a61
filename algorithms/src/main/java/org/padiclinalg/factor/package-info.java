/**
 * Factorisation over Q_p by MacLane's chains of valuations (the Montes algorithm): Newton polygons and residual
 * polynomials of every order, and Newton's iteration for the factors that they reveal.
 */
@NullMarked
package org.padiclinalg.factor;

import org.jspecify.annotations.NullMarked;
