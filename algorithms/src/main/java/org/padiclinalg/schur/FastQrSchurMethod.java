package org.padiclinalg.schur;

import java.util.ServiceLoader;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.method.SchurMethod;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.qr.MainAlgorithm;
import org.padiclinalg.similarity.BlockForm;

/** The method {@code fast-qr}: {@link MainAlgorithm}. */
public final class FastQrSchurMethod implements SchurMethod {
    /** For {@link ServiceLoader}. */
    public FastQrSchurMethod() {}

    @Override
    public String name() {
        return "fast-qr";
    }

    @Override
    public BlockForm weakForm(Block m, Listener listener) {
        return MainAlgorithm.of(m, listener);
    }
}
