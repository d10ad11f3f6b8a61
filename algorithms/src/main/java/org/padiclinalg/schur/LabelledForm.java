package org.padiclinalg.schur;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.similarity.BlockForm;

/**
 * MU = UT with T block triangular, and something that is known of each block.
 *
 * @param <L> what is known
 * @param form T, U and the sizes
 * @param labels one for each block, from the top
 */
public record LabelledForm<L>(BlockForm form, List<L> labels) {
    /** Checks that each block has a label. */
    public LabelledForm {
        checkState(labels.size() == form.sizes().size(), "%s labels for the blocks %s", labels.size(), form.sizes());
    }

    /** Returns a copy of M as one block. */
    static <L> LabelledForm<L> whole(Block m, L label) {
        return new LabelledForm<>(BlockForm.whole(m), List.of(label));
    }

    /** Gives every block of a form the same label. */
    static <L> LabelledForm<L> uniform(BlockForm form, L label) {
        return new LabelledForm<>(form, Collections.nCopies(form.sizes().size(), label));
    }

    /** Replaces each block by the form that a function gives it. The result takes over the storage of this form. */
    <K> LabelledForm<K> refine(BiFunction<Block, L, LabelledForm<K>> split) {
        List<Block> blocks = form.blocks();
        List<Integer> sizes = new ArrayList<>();
        List<K> finer = new ArrayList<>();
        int at = 0;
        for (int i = 0; i < blocks.size(); i++) {
            LabelledForm<K> inner = split.apply(blocks.get(i), labels.get(i));
            if (inner.labels.size() > 1) {
                form.similarity().refine(at, inner.form.similarity());
            }
            sizes.addAll(inner.form.sizes());
            finer.addAll(inner.labels);
            at += blocks.get(i).rows();
        }
        return new LabelledForm<>(new BlockForm(form.similarity(), sizes), finer);
    }
}
