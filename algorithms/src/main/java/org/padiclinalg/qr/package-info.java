/**
 * The p-adic QR algorithm of Kulkarni and Vaccon, one class for each algorithm of the paper. The iterations work in place
 * on a {@link org.padiclinalg.similarity.Similarity} whose T is a Hessenberg matrix, within an active window of it.
 */
@NullMarked
package org.padiclinalg.qr;

import org.jspecify.annotations.NullMarked;
