package org.padiclinalg.lifting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.InvariantSubspace;

/** The lifting method: the cubic work is done modulo p. */
public final class Lifting {
    /** Measured: from this many roots on, one Krylov sequence costs less than a lift for each. */
    private static final int MANY_IN_A_WORD = 8;

    private static final int ROWS_PER_ROOT = 6;

    /** A lift solves one system for each digit and dimension, so squaring wins for a quarter of the space or more. */
    private static final int LARGE_SHARE = 4;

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
            subspaces.add(eigenspace(m, lift, root));
            listener.progress("lifting", subspaces.size(), roots.size());
        }
        return subspaces;
    }

    /** Returns the subspace of the eigenvalues of positive valuation, if there are any. */
    public static Optional<InvariantSubspace> smallEigenspace(Block m) {
        SubspaceLift lift = new SubspaceLift(m);
        Polynomial chi = CharacteristicPolynomial.residue(lift.residue());
        int multiplicity = 0;
        while (chi.coefficient(multiplicity).signum() == 0) {
            multiplicity++;
        }
        return multiplicity == 0
                ? Optional.empty()
                : Optional.of(eigenspace(m, lift, new ResidueFactor(Polynomial.monomial(chi.ring(), 1), multiplicity)));
    }

    private static InvariantSubspace eigenspace(Block m, SubspaceLift lift, ResidueFactor root) {
        int dimension = root.multiplicity();
        if (dimension == m.rows()) {
            return new InvariantSubspace(m.ring().identity(m.rows()), m.copy());
        }
        return dimension >= LARGE_SHARE && dimension * LARGE_SHARE >= m.rows()
                ? RepeatedSquaring.eigenspace(m, root)
                : lift.lift(root);
    }
}
