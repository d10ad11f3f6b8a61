/** The built-in eigenvalue methods, and the step that turns the subspaces of any method into proved eigenvalues. */
@NullMarked
package org.padiclinalg.eigen;

import org.jspecify.annotations.NullMarked;
