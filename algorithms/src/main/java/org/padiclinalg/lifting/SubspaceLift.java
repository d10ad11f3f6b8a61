package org.padiclinalg.lifting;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.similarity.InvariantSubspace;

/**
 * Lifts the generalised eigenspace of a root modulo p, simple or repeated, at O(n^2) operations for each digit and
 * dimension. Digits are found one at a time inside a word, and a word at a time at full precision.
 */
final class SubspaceLift {
    private final Block full;
    private final Block small;
    private final Block residue;
    private @Nullable Block prepared;

    SubspaceLift(Block m) {
        ResidueRing steps = Dixon.stepRing(m.ring());
        full = m;
        small = steps.equals(m.ring()) ? m : m.copyIn(steps);
        residue = Blocks.residue(small);
    }

    /** Returns M modulo p. */
    Block residue() {
        return residue;
    }

    InvariantSubspace lift(ResidueFactor root) {
        ResidueEigenspace start = new ResidueEigenspace(residue, root);
        InvariantSubspace first = lift(small, start.subspace(), start::correction);
        if (small.ring().equals(full.ring())) {
            return first;
        }
        if (prepared == null) {
            prepared = full.prepared();
        }
        return lift(prepared, first, residual -> correction(first, start, residual));
    }

    /** Lifts MX = XB to the precision of M, given a solver of M D - D B - X E = R at the precision of X. */
    private static InvariantSubspace lift(Block m, InvariantSubspace known, UnaryOperator<Block> solver) {
        int n = m.rows();
        ResidueRing small = known.basis().ring();
        Block x = known.basis().copyIn(m.ring());
        Block b = known.restriction().copyIn(m.ring());
        Block start = x.times(b);
        start.subtractProduct(m, x);
        start.divideByPrimePower(small.precision());
        Dixon.lift(start, small.precision(), small, solver, (digits, weight, residual) -> {
            // With the new X and the old B, the update of the residual is exact: it has the quadratic term.
            x.addMultiple(weight, digits.rowRange(0, n));
            subtractImage(residual, m, x, b, digits);
            b.addMultiple(weight, digits.rowRange(n, digits.rows()));
        });
        return new InvariantSubspace(x, b);
    }

    /** Solves M D - D B - X E = R at the precision of a word. */
    private Block correction(InvariantSubspace known, ResidueEigenspace start, Block right) {
        Block sum = small.ring().zero(small.rows() + known.dimension(), known.dimension());
        Dixon.lift(right, 0, residue.ring(), start::correction, (digits, weight, residual) -> {
            sum.addMultiple(weight, digits);
            subtractImage(residual, small, known.basis(), known.restriction(), digits);
        });
        return sum;
    }

    private static void subtractImage(Block residual, Block m, Block x, Block b, Block digits) {
        Block d = digits.rowRange(0, m.rows());
        residual.addProduct(d, b);
        residual.addProduct(x, digits.rowRange(m.rows(), digits.rows()));
        residual.subtractProduct(m, d);
    }
}
