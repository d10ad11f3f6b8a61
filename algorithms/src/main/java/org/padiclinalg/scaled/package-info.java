/** Matrices over Q_p with one precision, as a power of p times an integral block, and their arithmetic. */
@NullMarked
package org.padiclinalg.scaled;

import org.jspecify.annotations.NullMarked;
