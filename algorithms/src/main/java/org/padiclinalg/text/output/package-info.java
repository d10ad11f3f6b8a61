/** How numbers, matrices and statements are printed. */
@NullMarked
package org.padiclinalg.text.output;

import org.jspecify.annotations.NullMarked;
