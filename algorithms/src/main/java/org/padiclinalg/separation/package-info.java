/**
 * Finds where the spectrum of a block can be cut, and the invariant subspaces on either side, in floating point and at a
 * small multiple of N digits. Nothing here is trusted: the bases that it finds go into
 * witnesses.
 */
@NullMarked
package org.padiclinalg.separation;

import org.jspecify.annotations.NullMarked;
