/**
 * What no p-adic precision can prove of a rational matrix: that an eigenvalue is zero, or that two are equal. Start at
 * {@link org.padiclinalg.exact.Multiplicities}.
 */
@NullMarked
package org.padiclinalg.exact;

import org.jspecify.annotations.NullMarked;
