package org.padiclinalg.similarity;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Permutation;
import org.padiclinalg.elimination.Pluq;

/**
 * MU = UT with T block upper triangular.
 *
 * @param similarity T and U
 * @param sizes the sizes of the diagonal blocks, from the top
 */
public record BlockForm(Similarity similarity, List<Integer> sizes) {
    /** Copies the sizes, and drops those that are zero. */
    public BlockForm {
        sizes = sizes.stream().filter(size -> size > 0).toList();
        checkArgument(
                sizes.stream().mapToInt(Integer::intValue).sum() == similarity.size(),
                "block sizes %s do not add up to %s",
                sizes,
                similarity.size());
    }

    /** Returns a copy of M as one block. */
    public static BlockForm whole(Block m) {
        return new BlockForm(Similarity.identity(m), List.of(m.rows()));
    }

    /**
     * Returns the form that has these subspaces, which must be independent modulo p, as its first blocks, and the
     * quotient as its last. This is the paper's Lemma 3.0.1, as an update of rank their total dimension.
     */
    public static BlockForm deflating(Block m, List<InvariantSubspace> subspaces) {
        if (subspaces.isEmpty()) {
            return whole(m);
        }
        int n = m.rows();
        Block x = Blocks.beside(subspaces.stream().map(InvariantSubspace::basis).toList());
        int s = x.columns();
        Block t = m.ring().zero(n, n);
        IntList sizes = new IntArrayList();
        int at = 0;
        for (InvariantSubspace subspace : subspaces) {
            t.block(at, at + subspace.dimension(), at, at + subspace.dimension())
                    .assign(subspace.restriction());
            at += subspace.dimension();
            sizes.add(subspace.dimension());
        }
        if (s == n) {
            return new BlockForm(new Similarity(t, x), sizes);
        }
        sizes.add(n - s);
        // The other basis vectors are standard ones: all but those at the pivot rows of X.
        Permutation order = Pluq.inPlace(Blocks.residue(x)).rowOrder();
        Block permuted = order.apply(m.copy());
        order.apply(permuted.transposed());
        order.apply(x);
        Block top = t.block(0, s, s, n);
        top.assign(Pluq.of(x.rowRange(0, s)).solve(permuted.block(0, s, s, n)));
        t.block(s, n, s, n).assign(permuted.block(s, n, s, n));
        t.block(s, n, s, n).subtractProduct(x.rowRange(s, n), top);
        Block u = m.ring().identity(n);
        u.columnRange(0, s).assign(x);
        return new BlockForm(new Similarity(t, order.undo(u)), sizes);
    }

    /** Returns the diagonal blocks, as windows. */
    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        int at = 0;
        for (int size : sizes) {
            blocks.add(similarity.window(at, at + size));
            at += size;
        }
        return blocks;
    }

    /**
     * Replaces each diagonal block, from the top, by the form that a function gives it; a block that the function leaves
     * in one piece keeps its basis. The result takes over the storage of this form.
     */
    public BlockForm refine(Function<Block, BlockForm> split) {
        IntList finer = new IntArrayList();
        int at = 0;
        for (Block block : blocks()) {
            BlockForm inner = split.apply(block);
            if (inner.sizes.size() > 1) {
                similarity.refine(at, inner.similarity);
            }
            finer.addAll(inner.sizes);
            at += block.rows();
        }
        return new BlockForm(similarity, finer);
    }
}
