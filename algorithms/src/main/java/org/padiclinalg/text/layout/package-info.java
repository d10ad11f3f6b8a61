/** The last stage of reading: brackets, tables, statements and whole transcripts, in which one matrix is found. */
@NullMarked
package org.padiclinalg.text.layout;

import org.jspecify.annotations.NullMarked;
