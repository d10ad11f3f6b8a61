package org.padiclinalg.method.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.method.Toolkit;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.InvariantSubspace;

/** What every {@link EigenMethod} must do. Extend it, and return yours. */
public abstract class EigenMethodContract {
    /** Returns the method under test. */
    protected abstract EigenMethod method();

    @ParameterizedTest
    @MethodSource("org.padiclinalg.method.contract.MethodInputs#blocks")
    void eachRootHasOneInvariantSubspaceOfItsMultiplicity(Block m) {
        PadicMatrix before = PadicMatrix.of(m);
        Map<BigInteger, Integer> found = new TreeMap<>();
        List<InvariantSubspace> subspaces = method().eigenspaces(m, Listener.NONE);
        assertThat(PadicMatrix.of(m)).as("the input afterwards").isEqualTo(before);
        for (InvariantSubspace subspace : subspaces) {
            assertThat(PadicMatrix.of(subspace.basis().transposed()).isOrthonormal())
                    .as("orthonormal")
                    .isTrue();
            assertThat(PadicMatrix.of(m.times(subspace.basis())))
                    .isEqualTo(PadicMatrix.of(subspace.basis().times(subspace.restriction())));
            Map<BigInteger, Integer> roots = Toolkit.residueRoots(subspace.restriction());
            assertThat(roots.values()).containsExactly(subspace.dimension());
            found.putAll(roots);
        }
        assertThat(found).isEqualTo(Toolkit.residueRoots(m)).hasSameSizeAs(subspaces);
    }
}
