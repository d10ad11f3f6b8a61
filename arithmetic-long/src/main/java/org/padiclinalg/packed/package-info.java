/**
 * Z/p^N below 2^62, packed in arrays of int (moduli up to 2^12) or long. Thin products run on a row kernel that delays
 * its reductions, and large ones on dgemm.
 */
@NullMarked
package org.padiclinalg.packed;

import org.jspecify.annotations.NullMarked;
