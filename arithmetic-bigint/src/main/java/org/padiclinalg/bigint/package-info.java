/**
 * Z/p^N of any size, on {@link java.math.BigInteger}. A dot product is reduced once; large products run on dgemm modulo
 * many small primes, and repeated products with a few columns on dgemm of limbs.
 */
@NullMarked
package org.padiclinalg.bigint;

import org.jspecify.annotations.NullMarked;
