/** One class for each operation that gives values. It asks the searches for a witness, and the package {@code proof} for the digits. */
@NullMarked
package org.padiclinalg.operation;

import org.jspecify.annotations.NullMarked;
