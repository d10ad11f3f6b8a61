package org.padiclinalg.method;

import java.util.List;
import java.util.ServiceLoader;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.InvariantSubspace;

/** A way to find eigenvalues, found by {@link ServiceLoader}. It must be safe to share between threads. */
public interface EigenMethod {
    /** Returns the name by which users choose this method. */
    String name();

    /**
     * Returns one subspace for each distinct root in F_p of the characteristic polynomial of a square matrix, which must
     * be left as it is. Its dimension is the multiplicity of the root, and it is invariant to the full precision.
     */
    List<InvariantSubspace> eigenspaces(Block m, Listener listener);
}
