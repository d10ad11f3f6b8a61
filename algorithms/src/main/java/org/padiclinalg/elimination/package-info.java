/**
 * Gaussian elimination over Z/p^N. The pivot is always an entry of least valuation, so every multiplier is integral and
 * no digit is lost.
 */
@NullMarked
package org.padiclinalg.elimination;

import org.jspecify.annotations.NullMarked;
