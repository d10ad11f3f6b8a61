/** Joint eigenvalues of commuting matrices. */
@NullMarked
package org.padiclinalg.joint;

import org.jspecify.annotations.NullMarked;
