package org.padiclinalg.similarity;

import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Pluq;

/**
 * The generalised zero-eigenspace: {@code GZE} in the paper. The first {@code dimension} columns of U span it, and T is
 * strictly upper triangular there. At finite precision a kernel is not unique and the choice perturbs the quotient, so
 * some lifts may have more zero eigenvalues than this finds.
 *
 * @param similarity T and U
 * @param dimension the dimension found; the rest of T has no pnumerical kernel
 */
public record Gze(Similarity similarity, int dimension) {
    /** Takes the right kernel, passes to the quotient, and repeats. For the left space, pass the transpose. */
    public static Gze of(Block m) {
        int n = m.rows();
        Similarity similarity = Similarity.identity(m);
        int dimension = 0;
        // The recursion of lines 12 to 14, as a loop.
        while (dimension < n) {
            Block quotient = similarity.window(dimension, n);
            // Lines 1, 5 and 11: the kernel, from the singular value decomposition.
            Block kernel = Pluq.of(quotient).kernel();
            int nullity = kernel.columns();
            // Lines 2 to 4.
            if (nullity == 0) {
                break;
            }
            // Lines 6 to 10: the quotient, in the standard vectors at which the kernel has no pivot.
            InvariantSubspace subspace = new InvariantSubspace(kernel, m.ring().zero(nullity, nullity));
            similarity.refine(
                    dimension, BlockForm.deflating(quotient, List.of(subspace)).similarity());
            dimension += nullity;
        }
        return new Gze(similarity, dimension);
    }

    /** Returns the basis, in columns. */
    public Block basis() {
        return similarity.u().columnRange(0, dimension);
    }
}
