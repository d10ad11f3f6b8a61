/** The second stage of reading: words, numerals, strings, and the gaps and marks between them. */
@NullMarked
package org.padiclinalg.text.tokens;

import org.jspecify.annotations.NullMarked;
