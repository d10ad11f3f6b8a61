package org.padiclinalg.qr;

import java.math.BigInteger;
import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Permutation;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.lifting.ResidueEigenspace;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.similarity.Similarity;

/**
 * {@code sorted_form} in the paper: modulo p, T is block triangular, with one block for each root of chi at the bottom,
 * and the part that has no root at the top.
 *
 * @param similarity T and U
 * @param roots the roots of chi modulo p, in the order of their blocks
 * @param multiplicities the sizes of those blocks
 */
public record SortedForm(Similarity similarity, List<BigInteger> roots, List<Integer> multiplicities) {
    /** Sorts a square matrix. */
    public static SortedForm of(Block m) {
        int n = m.rows();
        // Line 1.
        Block residue = Blocks.residue(m.transposed());
        List<ResidueFactor> factors = CantorZassenhaus.roots(CharacteristicPolynomial.residue(residue));
        List<BigInteger> roots = factors.stream().map(ResidueFactor::root).toList();
        List<Integer> multiplicities =
                factors.stream().map(ResidueFactor::multiplicity).toList();
        if (factors.isEmpty()) {
            return new SortedForm(Similarity.identity(m), roots, multiplicities);
        }
        // Lines 2 and 3. The last rows of U^-1 are the left eigenspaces modulo p, and the others are standard vectors.
        Block spaces = Blocks.beside(factors.stream()
                .map(factor -> new ResidueEigenspace(residue, factor).subspace().basis())
                .toList());
        int rootless = n - spaces.columns();
        Permutation pivots = Pluq.of(spaces).rowOrder();
        Block inverse = m.ring().zero(n, n);
        for (int i = 0; i < rootless; i++) {
            inverse.set(i, pivots.source(spaces.columns() + i), 1);
        }
        inverse.rowRange(rootless, n).assign(spaces.transposed());
        // Lines 4 and 5.
        Block u = Pluq.of(inverse.transposed()).inverse().transposed();
        return new SortedForm(new Similarity(inverse.times(m).times(u), u), roots, multiplicities);
    }
}
