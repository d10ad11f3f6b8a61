/** The third stage of reading: each entry becomes a rational number, and says what it can about p and N. */
@NullMarked
package org.padiclinalg.text.entries;

import org.jspecify.annotations.NullMarked;
