package org.padiclinalg.lifting;

import java.util.ArrayList;
import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.InvariantSubspace;

/** The lifting method: the cubic work is done modulo p. */
public final class Lifting {
    /** Measured: from this many roots on, one Krylov sequence costs less than a lift for each. */
    private static final int MANY_IN_A_WORD = 8;

    private static final int ROWS_PER_ROOT = 6;

    /** Measured: up to these sizes a lift's many small steps cost more than the classical method's cubic work. */
    private static final int CLASSICAL_IN_A_WORD = 64;

    private static final int CLASSICAL_BEYOND_A_WORD = 10;

    private Lifting() {}

    /** Tells whether a matrix is large enough for lifting to be faster than the classical method. */
    public static boolean beatsClassical(Block m) {
        return m.rows() > (Dixon.isWord(m.ring()) ? CLASSICAL_IN_A_WORD : CLASSICAL_BEYOND_A_WORD);
    }

    /** Returns the generalised eigenspace of each root of chi modulo p. */
    public static List<InvariantSubspace> eigenspaces(Block m, Listener listener) {
        SubspaceLift lift = new SubspaceLift(m);
        List<ResidueFactor> roots = CantorZassenhaus.roots(CharacteristicPolynomial.residue(lift.residue(), listener));
        int many = Math.max(MANY_IN_A_WORD, Dixon.isWord(m.ring()) ? 0 : m.rows() / ROWS_PER_ROOT);
        if (roots.size() >= many) {
            return KrylovSplitting.split(
                    m, roots.stream().map(ResidueFactor::power).toList());
        }
        List<InvariantSubspace> subspaces = new ArrayList<>();
        for (ResidueFactor root : roots) {
            subspaces.add(eigenspace(m, lift, root, listener));
            listener.progress("lifting", subspaces.size(), roots.size());
        }
        return subspaces;
    }

    private static InvariantSubspace eigenspace(Block m, SubspaceLift lift, ResidueFactor root, Listener listener) {
        if (Fitting.isLifted(root.multiplicity(), m)) {
            return lift.lift(root);
        }
        InvariantSubspace part =
                new Fitting(Blocks.minusScalar(m, root.root()), root.multiplicity(), listener).smallPart();
        part.restriction().diagonal().addScalar(root.root());
        return part;
    }
}
