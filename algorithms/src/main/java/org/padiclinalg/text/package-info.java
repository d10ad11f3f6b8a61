/**
 * Matrices as text. {@link org.padiclinalg.text.MatrixReader} reads what Sage, PARI/GP, Magma, Oscar and spreadsheets
 * print, and {@link org.padiclinalg.text.MatrixWriter} prints what pastes back into them. Nothing is run as code.
 */
@NullMarked
package org.padiclinalg.text;

import org.jspecify.annotations.NullMarked;
