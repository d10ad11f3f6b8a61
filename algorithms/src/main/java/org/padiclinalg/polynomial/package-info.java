/** Polynomials over Z/p^N: arithmetic, factors modulo p, Hensel lifting and Newton polygons. */
@NullMarked
package org.padiclinalg.polynomial;

import org.jspecify.annotations.NullMarked;
