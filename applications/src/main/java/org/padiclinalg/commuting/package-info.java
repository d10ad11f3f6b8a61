/** The splitting of commuting matrices, which joint eigenvalues and polynomial systems share. */
@NullMarked
package org.padiclinalg.commuting;

import org.jspecify.annotations.NullMarked;
