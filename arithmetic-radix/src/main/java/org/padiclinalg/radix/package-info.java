/**
 * Z/p^N in the base B = p^k, with a digit in each double. A matrix is stored as planes: all its lowest digits, then all the
 * next. A product modulo p^N is then the lower half of a convolution, with carries and no reduction, and valuations and
 * changes of precision are nearly free.
 */
@NullMarked
package org.padiclinalg.radix;

import org.jspecify.annotations.NullMarked;
