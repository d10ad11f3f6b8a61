/** From a Frobenius matrix to its integer polynomial, and for a curve to the zeta function. Start at {@link
 * org.padiclinalg.weil.WeilPolynomial}. */
@NullMarked
package org.padiclinalg.weil;

import org.jspecify.annotations.NullMarked;
