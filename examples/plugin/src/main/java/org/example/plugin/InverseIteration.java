package org.example.plugin;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.method.Toolkit;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.InvariantSubspace;

/**
 * Inverse iteration. M - mu is nearly singular, so a step solves the bordered system (M - mu) Y + XS = 0, ZY = I, which
 * is invertible modulo p. For a simple root the shift follows the estimate and the digits double; a root of multiplicity
 * m gains a digit in at most m steps.
 */
public final class InverseIteration implements EigenMethod {
    /** For {@link ServiceLoader}. */
    public InverseIteration() {}

    @Override
    public String name() {
        return "inverse";
    }

    @Override
    public List<InvariantSubspace> eigenspaces(Block m, Listener listener) {
        return Toolkit.residueRoots(m).entrySet().stream()
                .map(root -> eigenspace(m, root.getKey(), root.getValue()))
                .toList();
    }

    private static InvariantSubspace eigenspace(Block m, BigInteger root, int size) {
        int n = m.rows();
        Block power = m.copyIn(m.ring().withPrecision(1));
        power.diagonal().addScalar(root.negate());
        for (int exponent = 1; exponent < size; exponent *= 2) {
            power = power.times(power);
        }
        Block x = Toolkit.kernel(power).copyIn(m.ring());
        Block z = Toolkit.kernel(power.transposed()).transposed().copyIn(m.ring());
        Block right = m.ring().identity(n + size).columnRange(n, n + size);
        BigInteger shift = root;
        for (long step = 0; step <= (long) size * m.ring().precision(); step++) {
            Block bordered = m.ring().zero(n + size, n + size);
            bordered.block(0, n, 0, n).assign(m);
            bordered.block(0, n, 0, n).diagonal().addScalar(shift.negate());
            bordered.block(0, n, n, n + size).assign(x);
            bordered.block(n, n + size, 0, n).assign(z);
            x = Toolkit.solve(bordered, right).rowRange(0, n);
            Optional<InvariantSubspace> converged = InvariantSubspace.spannedBy(m, x);
            if (converged.isPresent()) {
                return converged.get();
            }
            shift = size == 1 ? z.times(m.times(x)).get(0, 0) : root;
        }
        throw new IllegalStateException("inverse iteration did not converge at the root " + root);
    }
}
