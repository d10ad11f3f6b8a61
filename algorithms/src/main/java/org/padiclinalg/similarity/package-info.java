/**
 * Changes of basis over Z/p^N, always as MU = UT with U in GL_n(Z_p): Hessenberg forms, invariant subspaces and the
 * generalised zero-eigenspace. No function here overwrites its input.
 */
@NullMarked
package org.padiclinalg.similarity;

import org.jspecify.annotations.NullMarked;
