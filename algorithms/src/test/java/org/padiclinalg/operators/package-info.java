/**
 * Operators from number theory, as matrices for the tests and the benchmarks. Start at {@link
 * org.padiclinalg.operators.Operators}. The generators share no matrix or polynomial arithmetic with the library.
 */
@NullMarked
package org.padiclinalg.operators;

import org.jspecify.annotations.NullMarked;
