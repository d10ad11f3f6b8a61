package org.padiclinalg.schur;

import java.util.ServiceLoader;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.method.SchurMethod;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.qr.SimpleQrIteration;
import org.padiclinalg.similarity.BlockForm;

/** The method {@code simple-qr}: {@link SimpleQrIteration}. */
public final class SimpleQrSchurMethod implements SchurMethod {
    /** For {@link ServiceLoader}. */
    public SimpleQrSchurMethod() {}

    @Override
    public String name() {
        return "simple-qr";
    }

    @Override
    public BlockForm weakForm(Block m, Listener listener) {
        return SimpleQrIteration.of(m, listener);
    }
}
