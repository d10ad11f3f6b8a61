/** What follows from one Smith form: linear systems, the inverse, the determinant, kernels and preimages. */
@NullMarked
package org.padiclinalg.linear;

import org.jspecify.annotations.NullMarked;
