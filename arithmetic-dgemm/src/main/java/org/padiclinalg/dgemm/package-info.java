/**
 * Products of matrices of doubles. The callers keep every sum of absolute values of products at most 2^53, so each
 * engine gives the exact result in any order of summation, fused or not, on any number of threads.
 */
@NullMarked
package org.padiclinalg.dgemm;

import org.jspecify.annotations.NullMarked;
