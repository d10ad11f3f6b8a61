/**
 * The only code that says which digits hold for every lift. It checks witnesses, with products, elimination and chi, and calls
 * no search. A wrong witness can so cost digits, and never add one.
 *
 * <p>The numbered lemmas are those of docs/proofs.md. Lemma 2 is the main one: {@link org.padiclinalg.proof.Circle} checks its
 * hypothesis in a {@link org.padiclinalg.proof.Frame}, and the other classes draw the conclusions.
 */
@NullMarked
package org.padiclinalg.proof;

import org.jspecify.annotations.NullMarked;
