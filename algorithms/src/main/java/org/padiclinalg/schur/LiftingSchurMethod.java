package org.padiclinalg.schur;

import java.util.ServiceLoader;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.lifting.Lifting;
import org.padiclinalg.method.SchurMethod;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.BlockForm;

/** The method {@code lifting}. */
public final class LiftingSchurMethod implements SchurMethod {
    /** For {@link ServiceLoader}. */
    public LiftingSchurMethod() {}

    @Override
    public String name() {
        return "lifting";
    }

    @Override
    public BlockForm weakForm(Block m, Listener listener) {
        return BlockForm.deflating(m, Lifting.eigenspaces(m, listener));
    }
}
