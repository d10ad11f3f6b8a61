package org.padiclinalg.qr;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.charpoly.HessenbergProcess;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.Similarity;
import org.padiclinalg.similarity.StandardHessenberg;

/**
 * {@code simple_QR_Iteration} in the paper: the shifts are the roots modulo p, and each digit of epsilon takes up to m
 * rounds for a root of multiplicity m.
 *
 * <p>The paper's fixed count of mN rounds is too few when the eigenvalues start in the wrong order, so this iterates
 * until a subdiagonal entry is zero, and then treats the two sides apart.
 */
public final class SimpleQrIteration {
    private static final int ATTEMPTS = 8;

    private SimpleQrIteration() {}

    /** Returns a weak block Schur form of a square matrix. */
    public static BlockForm of(Block m, Listener listener) {
        // Line 3.
        Similarity hessenberg = HessenbergProcess.of(m);
        return new BlockForm(hessenberg, apply(hessenberg, m.rows(), listener));
    }

    /** Finishes the first {@code size} rows of a Hessenberg T, and returns the sizes of their blocks. */
    static IntList apply(Similarity similarity, int size, Listener listener) {
        Block t = similarity.t();
        // Line 1. Windows.root counts the multiplicities of line 2, in each window.
        Deque<BigInteger> roots = new ArrayDeque<>();
        CantorZassenhaus.roots(CharacteristicPolynomial.residue(similarity.window(0, size)))
                .forEach(root -> roots.add(root.root()));
        IntList sizes = new IntArrayList();
        // Line 4. Each pass closes a block or makes a subdiagonal entry zero.
        for (int to = size; to > 0; ) {
            int from = Windows.start(t, to, t.ring().precision());
            Optional<ResidueFactor> root = Windows.root(similarity.window(from, to), roots);
            if (root.isEmpty() || root.get().multiplicity() == to - from) {
                // A root that is done goes to the back, where later searches seldom reach.
                root.ifPresent(done -> {
                    roots.remove(done.root());
                    roots.add(done.root());
                });
                sizes.add(0, to - from);
                to = from;
                listener.progress("QR iteration", t.rows() - to, t.rows());
            } else {
                separate(
                        similarity,
                        from,
                        to,
                        root.get(),
                        rounds(t, from, to, root.get().multiplicity()),
                        listener);
            }
        }
        return sizes;
    }

    /** Small subdiagonal entries may have to grow to units first, at the same rate at which epsilon shrinks. */
    private static long rounds(Block t, int from, int to, int multiplicity) {
        long digits = t.ring().precision() + 3L;
        for (int i = from + 1; i < to; i++) {
            digits += t.valuation(i, i - 1);
        }
        return multiplicity * digits;
    }

    /** Iterates until a subdiagonal entry is zero. After this many rounds it sorts the window, and doubles that. */
    static void separate(Similarity similarity, int from, int to, ResidueFactor root, long rounds, Listener listener) {
        Block t = similarity.t();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            // Line 5, and lines 6 to 8 in Windows.round.
            for (long round = 0; round < rounds << attempt; round++) {
                if (Windows.start(t, to, t.ring().precision()) > from) {
                    return;
                }
                Windows.round(similarity, from, to - root.multiplicity(), to, root.root(), true, listener);
            }
            if (Windows.start(t, to, t.ring().precision()) > from) {
                return;
            }
            similarity.refine(from, SortedForm.of(similarity.window(from, to)).similarity());
            similarity.refine(from, StandardHessenberg.of(similarity.window(from, to)));
        }
        throw new IllegalStateException("the QR iteration did not converge; the method 'lifting' does not iterate");
    }
}
