package org.padiclinalg.schur;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.Similarity;

/**
 * MU = UT with T block triangular, where each diagonal block carries what is known of it. A block is refined by a form of
 * its own, so a decomposition grows as a tree, of which the leaves are kept. No step depends on the order of the blocks.
 *
 * @param <L> what is known
 * @param similarity T and U
 * @param parts the diagonal blocks, from the top
 */
public record LabelledForm<L>(Similarity similarity, List<Part<L>> parts) {
    /**
     * One diagonal block.
     *
     * @param <L> what is known
     * @param block a window on T
     * @param label what is known of it
     */
    public record Part<L>(Block block, L label) {}

    /** Pairs the blocks of a form with their labels. */
    public static <L> LabelledForm<L> of(BlockForm form, List<L> labels) {
        List<Block> blocks = form.blocks();
        checkState(labels.size() == blocks.size(), "%s labels for the blocks %s", labels.size(), form.sizes());
        return new LabelledForm<>(
                form.similarity(),
                IntStream.range(0, blocks.size())
                        .mapToObj(i -> new Part<>(blocks.get(i), labels.get(i)))
                        .toList());
    }

    /** Returns a copy of M as one block, or as none if it is empty. */
    static <L> LabelledForm<L> whole(Block m, L label) {
        return uniform(BlockForm.whole(m), label);
    }

    /** Gives every block of a form the same label. */
    static <L> LabelledForm<L> uniform(BlockForm form, L label) {
        return of(form, Collections.nCopies(form.sizes().size(), label));
    }

    /** Returns the form without its labels. */
    public BlockForm form() {
        return new BlockForm(
                similarity, parts.stream().map(part -> part.block().rows()).toList());
    }

    /** Returns the labels, from the top. */
    public List<L> labels() {
        return parts.stream().map(Part::label).toList();
    }

    /** Replaces each block by the form that a function gives it. The result takes over the storage of this form. */
    <K> LabelledForm<K> refine(BiFunction<Block, L, LabelledForm<K>> split) {
        List<Part<K>> finer = new ArrayList<>();
        int at = 0;
        for (Part<L> part : parts) {
            LabelledForm<K> inner = split.apply(part.block(), part.label());
            if (inner.parts.size() > 1) {
                similarity.refine(at, inner.similarity);
            }
            for (Part<K> leaf : inner.parts) {
                int end = at + leaf.block().rows();
                finer.add(new Part<>(similarity.window(at, end), leaf.label()));
                at = end;
            }
        }
        return new LabelledForm<>(similarity, finer);
    }
}
