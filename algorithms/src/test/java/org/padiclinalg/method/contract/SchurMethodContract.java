package org.padiclinalg.method.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.TriangularForm;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.method.SchurMethod;
import org.padiclinalg.method.Toolkit;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.BlockForm;

/** What every {@link SchurMethod} must do. Extend it, and return yours. */
public abstract class SchurMethodContract {
    /** Returns the method under test. */
    protected abstract SchurMethod method();

    @ParameterizedTest
    @MethodSource("org.padiclinalg.method.contract.MethodInputs#blocks")
    void theResultIsAWeakSchurFormOnNewStorage(Block m) {
        PadicMatrix before = PadicMatrix.of(m);
        BlockForm form = method().weakForm(m, Listener.NONE);
        Block t = form.similarity().t();
        Block u = form.similarity().u();
        assertThat(new TriangularForm(PadicMatrix.of(t), PadicMatrix.of(u), form.sizes()).holdsFor(before))
                .as("MU = UT, with U unimodular and T block triangular")
                .isTrue();
        for (Block block : form.blocks()) {
            assertThat(List.copyOf(Toolkit.residueRoots(block).values())).isIn(List.of(), List.of(block.rows()));
        }
        t.addScalar(BigInteger.ONE);
        u.addScalar(BigInteger.ONE);
        assertThat(PadicMatrix.of(m)).as("the input afterwards").isEqualTo(before);
    }
}
