/**
 * Finds where the spectrum of a block can be cut, and the invariant subspaces on either side, in floating point and at a
 * small multiple of N digits. A search may guess and may fail; a cut is returned only with its certificate.
 */
@NullMarked
package org.padiclinalg.separation;

import org.jspecify.annotations.NullMarked;
