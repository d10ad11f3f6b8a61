/** Invariant subspaces for the coprime factors of chi modulo p: found modulo p, then lifted. */
@NullMarked
package org.padiclinalg.lifting;

import org.jspecify.annotations.NullMarked;
