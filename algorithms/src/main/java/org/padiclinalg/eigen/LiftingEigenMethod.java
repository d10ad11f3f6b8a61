package org.padiclinalg.eigen;

import java.util.List;
import java.util.ServiceLoader;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.lifting.Lifting;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.InvariantSubspace;

/** The method {@code lifting}. */
public final class LiftingEigenMethod implements EigenMethod {
    /** For {@link ServiceLoader}. */
    public LiftingEigenMethod() {}

    @Override
    public String name() {
        return "lifting";
    }

    @Override
    public List<InvariantSubspace> eigenspaces(Block m, Listener listener) {
        return Lifting.eigenspaces(m, listener);
    }
}
