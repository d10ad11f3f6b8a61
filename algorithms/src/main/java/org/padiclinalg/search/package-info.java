/**
 * The searches for witnesses. They may guess and may fail, and return only what the package {@code proof} has checked or will
 * check. Each decomposes one lift at the largest precision, takes its invariant subspaces as a basis, and looks for potentials
 * there. Where that basis is too weak for a circle, {@link org.padiclinalg.search.StableLattices} makes one that loses nothing.
 */
@NullMarked
package org.padiclinalg.search;

import org.jspecify.annotations.NullMarked;
