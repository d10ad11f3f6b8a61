/**
 * The services for Schur and eigenvalue methods, and a toolkit to write them with. A method only separates the residues
 * modulo p; shared steps do the rest and prove the precision, so all methods give the same eigenvalues.
 */
@NullMarked
package org.padiclinalg.method;

import org.jspecify.annotations.NullMarked;
