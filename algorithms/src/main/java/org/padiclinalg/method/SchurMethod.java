package org.padiclinalg.method;

import java.util.ServiceLoader;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.BlockForm;

/**
 * A way to a weak block Schur form, found by {@link ServiceLoader}; the library refines its blocks to the full form. It
 * must be safe to share between threads.
 */
public interface SchurMethod {
    /** Returns the name by which users choose this method. */
    String name();

    /**
     * Returns MU = UT on new storage, where the characteristic polynomial of each block modulo p has no root or is a
     * power of a linear one. M is square, and must be left as it is.
     */
    BlockForm weakForm(Block m, Listener listener);
}
