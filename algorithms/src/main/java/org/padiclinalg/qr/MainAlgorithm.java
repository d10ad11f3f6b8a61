package org.padiclinalg.qr;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.Similarity;
import org.padiclinalg.similarity.StandardHessenberg;

/**
 * The paper's main algorithm, after its first line: the caller has scaled M to have a unit entry. With n distinct roots
 * modulo p it takes at most ceil(log2 N) + 1 rounds for each, and never falls back.
 */
public final class MainAlgorithm {
    private MainAlgorithm() {}

    /** Returns a weak block Schur form of a square matrix. */
    public static BlockForm of(Block m, Listener listener) {
        // Lines 2, 3 and 6. The roots that are left are listed from the bottom up.
        SortedForm sorted = SortedForm.of(m);
        Similarity similarity = sorted.similarity();
        Map<BigInteger, Integer> left = new LinkedHashMap<>();
        for (int i = sorted.roots().size() - 1; i >= 0; i--) {
            left.put(sorted.roots().get(i), sorted.multiplicities().get(i));
        }
        if (left.isEmpty() || left.containsValue(m.rows())) {
            return new BlockForm(similarity, List.of(m.rows()));
        }
        // Lines 4 and 5. If they fail, lines 17 to 21 follow at once.
        if (!AttemptSortedHessenberg.apply(similarity, sorted.multiplicities().get(left.size() - 1))) {
            similarity.refine(0, StandardHessenberg.of(similarity.t()));
            return new BlockForm(similarity, SimpleQrIteration.apply(similarity, m.rows(), listener));
        }
        IntList sizes = new IntArrayList();
        int size = m.rows();
        // Line 7. A matrix with one root modulo p is in weak form already.
        while (!left.isEmpty() && !left.containsValue(size)) {
            // Line 8.
            Block bottom = similarity.window(Windows.start(similarity.t(), size, 1), size);
            Optional<BigInteger> root = Windows.root(bottom, left.keySet()).map(ResidueFactor::root);
            int multiplicity = root.map(left::remove).orElse(0);
            // Lines 9 to 16. QrIteration shifts by the root itself, so M is not translated.
            if (root.isEmpty()
                    || !sortsAtBottom(similarity, size, multiplicity, root.get(), listener)
                    || !QrIteration.apply(similarity, size, multiplicity, root.get(), listener)) {
                // Lines 17 to 21.
                sizes.addAll(0, SimpleQrIteration.apply(similarity, size, listener));
                return new BlockForm(similarity, sizes);
            }
            // Line 22.
            sizes.add(0, multiplicity);
            size -= multiplicity;
            listener.progress("QR iteration", m.rows() - size, m.rows());
        }
        // Lines 24 and 25. The caller undoes the scaling.
        sizes.add(0, size);
        return new BlockForm(similarity, sizes);
    }

    /** Lines 9 and 10. A round with the root as its shift brings one copy of it to the bottom modulo p; this allows m rounds. */
    private static boolean sortsAtBottom(Similarity similarity, int size, int m, BigInteger root, Listener listener) {
        for (int round = 0; round < m; round++) {
            if (Windows.round(similarity, 0, size - m, size, root, false, listener) > 0
                    && Windows.root(similarity.window(size - m, size), List.of(root))
                            .filter(factor -> factor.multiplicity() == m)
                            .isPresent()) {
                return true;
            }
        }
        return false;
    }
}
