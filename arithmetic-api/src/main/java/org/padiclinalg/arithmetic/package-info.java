/**
 * Arithmetic in Z/p^N, a row or a block at a time. A {@link org.padiclinalg.arithmetic.Backend} makes rings, a ring
 * makes {@link org.padiclinalg.arithmetic.Block}s, and {@link org.padiclinalg.arithmetic.Arithmetic} picks the backend.
 */
@NullMarked
package org.padiclinalg.arithmetic;

import org.jspecify.annotations.NullMarked;
