package org.padiclinalg.eigen;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.charpoly.HessenbergProcess;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Permutation;
import org.padiclinalg.lifting.KrylovSplitting;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.Hensel;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.similarity.Similarity;

/** The method {@code classical}: a Hessenberg form, its characteristic polynomial, the roots, and a kernel for each. */
public final class ClassicalEigenMethod implements EigenMethod {
    /** For {@link ServiceLoader}. */
    public ClassicalEigenMethod() {}

    @Override
    public String name() {
        return "classical";
    }

    @Override
    public List<InvariantSubspace> eigenspaces(Block m, Listener listener) {
        Similarity hessenberg = HessenbergProcess.of(m);
        Block h = hessenberg.t();
        Polynomial chi = CharacteristicPolynomial.of(h);
        List<ResidueFactor> roots = CantorZassenhaus.roots(chi);
        Hensel hensel = new Hensel(chi);
        InvariantSubspace whole = new InvariantSubspace(hessenberg.u(), h);
        List<InvariantSubspace> subspaces = new ArrayList<>();
        for (ResidueFactor root : roots) {
            Polynomial factor = hensel.lift(root.power());
            subspaces.add(whole.embed(
                    factor.degree() == 1
                            ? new InvariantSubspace(eigenvector(h, factor.root()), factor.companion())
                            : KrylovSplitting.kernel(h, factor)));
            listener.progress("kernels", subspaces.size(), roots.size());
        }
        return subspaces;
    }

    /** Solves (H - value) x = 0 in O(n^2) operations, for an eigenvalue that is simple modulo p. */
    private static Block eigenvector(Block h, BigInteger value) {
        int n = h.rows();
        Block a = Blocks.minusScalar(h, value);
        // Exactly one column has no unit pivot. It moves to the end, where its unknown is 1.
        Permutation order = new Permutation(n);
        int band = 1;
        for (int j = 0; j < n - 1; j++) {
            if (a.block(j, Math.min(n, j + band + 1), j, j + 1).leastValuation().valuation() > 0) {
                for (int k = j; k < n - 1; k++) {
                    a.swapColumns(k, k + 1);
                    order.swap(k, k + 1);
                }
                band++;
            }
            int bottom = Math.min(n, j + band + 1);
            a.swapRows(j, j + a.block(j, bottom, j, j + 1).leastValuation().row());
            Block row = a.block(j, j + 1, j + 1, n);
            row.scale(a.ring().inverse(a.get(j, j)));
            a.block(j + 1, bottom, j + 1, n).subtractProduct(a.block(j + 1, bottom, j, j + 1), row);
        }
        Block x = h.ring().zero(n, 1);
        x.set(n - 1, 0, 1);
        x.solveUnitTriangular(a, false);
        return order.undo(x);
    }
}
