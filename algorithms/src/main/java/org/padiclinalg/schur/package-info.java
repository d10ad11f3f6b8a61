/** Block triangular forms: the built-in Schur methods, the full Schur form, and the splitting by slopes or factors. */
@NullMarked
package org.padiclinalg.schur;

import org.jspecify.annotations.NullMarked;
