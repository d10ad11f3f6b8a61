package org.padiclinalg.eigen;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.lifting.RepeatedSquaring;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.InvariantSubspace;

/** The method {@code power}: for a root of multiplicity m, the kernel of (M - root)^(mN), by repeated squaring. */
public final class PowerEigenMethod implements EigenMethod {
    /** For {@link ServiceLoader}. */
    public PowerEigenMethod() {}

    @Override
    public String name() {
        return "power";
    }

    @Override
    public List<InvariantSubspace> eigenspaces(Block m, Listener listener) {
        List<ResidueFactor> roots = CantorZassenhaus.roots(CharacteristicPolynomial.residue(m, listener));
        List<InvariantSubspace> subspaces = new ArrayList<>();
        for (ResidueFactor root : roots) {
            subspaces.add(RepeatedSquaring.eigenspace(m, root));
            listener.progress("power iteration", subspaces.size(), roots.size());
        }
        return subspaces;
    }
}
