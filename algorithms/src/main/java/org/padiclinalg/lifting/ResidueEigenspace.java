package org.padiclinalg.lifting;

import static com.google.common.base.Preconditions.checkState;

import java.math.BigInteger;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.similarity.InvariantSubspace;

/**
 * The generalised eigenspace of one root over F_p: AX = XJ, with A = M - root and J strictly upper triangular. One
 * factorisation of A finds it, and then solves every linear step of its lift.
 */
public final class ResidueEigenspace {
    private final ResidueRing field;
    private final BigInteger root;
    private final Pluq shifted;
    private final Block basis;
    private final Block nilpotent;
    /** L^-1 P X. Its rows below the rank say how far the columns of X are from the image of A. */
    private final Block reduced;

    private final Pluq obstruction;

    /** Takes a matrix over F_p, and a root of its characteristic polynomial. */
    public ResidueEigenspace(Block m, ResidueFactor factor) {
        int n = m.rows();
        int dimension = factor.multiplicity();
        field = m.ring();
        root = factor.root();
        shifted = Pluq.inPlace(Blocks.minusScalar(m, root));
        basis = field.zero(dimension, n).transposed();
        reduced = field.zero(dimension, n).transposed();
        nilpotent = field.zero(dimension, dimension);
        Block level = shifted.kernel();
        int found = 0;
        while (true) {
            checkState(level.columns() > 0, "the multiplicity of %s is not %s", root, dimension);
            int last = found;
            found += level.columns();
            basis.columnRange(last, found).assign(level);
            reduced.columnRange(last, found).assign(shifted.forward(level));
            if (found == dimension) {
                break;
            }
            // The combinations that have a preimage, less those that earlier levels have used.
            Block solvable = Pluq.of(reduced.block(shifted.rank(), n, 0, found)).kernel();
            Pluq fresh = Pluq.of(solvable.rowRange(last, found));
            Block chosen = Blocks.firstRows(solvable.transposed(), fresh.columnOrder(), fresh.rank())
                    .transposed();
            nilpotent.block(0, found, found, found + chosen.columns()).assign(chosen);
            level = shifted.backward(reduced.columnRange(0, found).times(chosen));
        }
        obstruction = Pluq.of(reduced.rowRange(shifted.rank(), n));
    }

    /** Returns the subspace over F_p. */
    public InvariantSubspace subspace() {
        return new InvariantSubspace(basis, Blocks.minusScalar(nilpotent, root.negate()));
    }

    /** Returns D above E, with M D - D B - X E = R, where B is the restriction. */
    Block correction(Block residual) {
        int n = basis.rows();
        int m = basis.columns();
        Block both = field.zero(m, n + m).transposed();
        for (int j = 0; j < m; j++) {
            Block right = residual.column(j).copy();
            right.addProduct(both.block(0, n, 0, j), nilpotent.block(0, j, j, j + 1));
            Block y = shifted.forward(right);
            Block opposite = obstruction.solve(y.rowRange(shifted.rank(), n));
            y.subtractProduct(reduced, opposite);
            both.block(0, n, j, j + 1).assign(shifted.backward(y));
            both.block(n, n + m, j, j + 1).addMultiple(BigInteger.valueOf(-1), opposite);
        }
        return both;
    }
}
