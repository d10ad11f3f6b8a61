/** One class for each system: the words by which it is read, and the notation in which it is written. */
@NullMarked
package org.padiclinalg.text.dialect;

import org.jspecify.annotations.NullMarked;
