package org.padiclinalg.separation;

import static com.google.common.base.Preconditions.checkState;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.elimination.RowReduction;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.similarity.Similarity;
import org.padiclinalg.work.LocalRings;
import org.padiclinalg.work.WorkingPrecision.Attempt;

/**
 * A lift S diag(B_i) W of a matrix, with W = S^-1. Then R(t) D is the sum of the terms S_i (t -
 * B_i)^-1 W_i D, so the margin of a circle is at least the least margin of a summand B_i with the errors W_i D. This is
 * the p-adic form of the theorem of Bauer and Fike (Norms and exclusion theorems, Numer. Math. 2, 1960).
 */
public final class DirectSum {
    private final Enclosure whole;
    private final List<InvariantSubspace> subspaces;

    /** p^condition W, which is integral. */
    private final Block dual;

    private final int condition;

    /**
     * One term of the sum.
     *
     * @param basis S_i, at the precision of the whole
     * @param enclosure B_i in that basis, with the errors that the lifts of the whole induce
     */
    public record Summand(Block basis, Enclosure enclosure) {}

    private DirectSum(Enclosure whole, List<InvariantSubspace> subspaces, Block dual, int condition) {
        this.whole = whole;
        this.subspaces = List.copyOf(subspaces);
        this.dual = dual;
        this.condition = condition;
    }

    /** Checks proposed subspaces, given to more digits than the matrix has. A wrong proposal is told how many it lacks. */
    public static Attempt<DirectSum> check(Enclosure whole, List<InvariantSubspace> subspaces) {
        Block basis =
                Blocks.beside(subspaces.stream().map(InvariantSubspace::basis).toList());
        int n = whole.size();
        Pluq smith = Pluq.of(basis);
        if (basis.columns() != n || smith.rank() < n) {
            return Attempt.tooFewDigits();
        }
        int condition = smith.valuation(n - 1);
        int needed = whole.ring().precision() + condition;
        if (basis.ring().precision() < needed) {
            return Attempt.shortBy(needed - basis.ring().precision());
        }
        // SZ = p^condition (1 + O(p^N)), so Z / p^condition stands for W wherever N digits are enough.
        Block dual = smith.scaledInverse();
        ResidueRing ring = LocalRings.withPrecision(basis.ring(), needed);
        Block images = Blocks.beside(subspaces.stream()
                .map(part -> part.basis().copyIn(ring).times(part.restriction().copyIn(ring)))
                .toList());
        Block difference = images.times(dual.copyIn(ring));
        difference.addMultiple(
                ring.modulus().power(condition).negate(), whole.matrix().copyIn(ring));
        int agreement = difference.leastValuation().valuation();
        return agreement < needed
                ? Attempt.shortBy(needed - agreement)
                : Attempt.done(new DirectSum(whole, subspaces, dual, condition));
    }

    /** Returns each S_i and B_i, with all their digits. */
    public List<InvariantSubspace> subspaces() {
        return subspaces;
    }

    /** Returns MU = UT with a block for each of the first summands and one for the rest. M may differ by a scalar. */
    public BlockForm triangularise(Block m, int count) {
        List<InvariantSubspace> leading = subspaces.subList(0, count);
        Block flag =
                Blocks.beside(leading.stream().map(InvariantSubspace::basis).toList());
        // The digits that the certificate has beyond N are just those that orthonormalising the flag loses.
        RowReduction orthonormal = RowReduction.of(flag, false);
        Block u = orthonormal.q().copyIn(m.ring());
        Block t = orthonormal.solve(m.times(u));
        IntList sizes = new IntArrayList();
        int at = 0;
        for (InvariantSubspace subspace : leading) {
            int next = at + subspace.dimension();
            checkState(t.block(next, m.rows(), at, next).isZero(), "a certified subspace is not invariant");
            sizes.add(subspace.dimension());
            at = next;
        }
        sizes.add(m.rows() - at);
        return new BlockForm(new Similarity(t, u), sizes);
    }

    /** Returns the summands. One is missing if the errors that it inherits leave a row without a digit. */
    public List<Optional<Summand>> summands() {
        int least = whole.leastDigits();
        Block errors = whole.timesErrors(dual, least);
        List<Optional<Summand>> summands = new ArrayList<>();
        int at = 0;
        for (InvariantSubspace subspace : subspaces) {
            int next = at + subspace.dimension();
            // A change of S_i or B_i reaches the whole through W_i. With these digits to spare, the sum of the
            // pieces is still a lift when they are taken as exact, and stays one when they are cut again.
            int spare = condition - dual.rowRange(at, next).leastValuation().valuation();
            summands.add(summand(whole, spare, subspace, errors.rowRange(at, next), least - condition));
            at = next;
        }
        return summands;
    }

    /** The Smith form of W_i D = p^shift errors gives the basis in which each row has a precision of its own. */
    private static Optional<Summand> summand(
            Enclosure whole, int spare, InvariantSubspace subspace, Block errors, int shift) {
        ResidueRing ring = LocalRings.withPrecision(whole.ring(), whole.ring().precision() + spare);
        Block basis = subspace.basis().copyIn(ring);
        Block matrix = subspace.restriction().copyIn(ring);
        int[] digits = new int[subspace.dimension()];
        if (digits.length == 1) {
            digits[0] = Math.min(ring.precision(), errors.leastValuation().valuation() + shift);
        } else {
            Pluq smith = Pluq.of(errors);
            Arrays.setAll(digits, i -> Math.min(ring.precision(), smith.valuation(i) + shift));
            if (digits[0] < digits[digits.length - 1]) {
                Block change = smith.left().copyIn(ring);
                basis = basis.times(change);
                matrix = Pluq.of(change).solve(matrix.times(change));
            }
        }
        return digits[0] < 1 ? Optional.empty() : Optional.of(new Summand(basis, new Enclosure(matrix, digits)));
    }
}
