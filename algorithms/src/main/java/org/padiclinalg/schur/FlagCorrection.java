package org.padiclinalg.schur;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.similarity.Similarity;

/**
 * Triangularises several repeated eigenvalues together. When they agree modulo p, each mean lacks its last digits, and
 * deflating at one of them would spoil the Jordan block of the next.
 *
 * <p>Near-eigenvectors at the means give a basis that is triangular to more than half the digits. A change I + X with X
 * divisible by p^(N/2) then acts linearly, so one linear system decides whether the other digits can be cleared.
 */
final class FlagCorrection {
    private FlagCorrection() {}

    /** Returns a T that is zero below the diagonal in as many first columns as the clusters have eigenvalues. */
    static Optional<Similarity> triangularise(Block block, List<Cluster> clusters) {
        int m = block.rows();
        int columns = clusters.stream().mapToInt(Cluster::count).sum();
        int unknowns = place(m, columns + 1, columns);
        if (block.ring().precision() < 2) {
            return Optional.empty();
        }
        Similarity nearly = Similarity.identity(block);
        int at = 0;
        for (Cluster cluster : clusters) {
            for (int copy = 0; copy < cluster.count(); copy++) {
                Block quotient = Blocks.minusScalar(nearly.window(at, m), cluster.centre());
                Pluq smith = Pluq.of(quotient);
                if (2 * smith.valuation(m - at - 1) < block.ring().precision()) {
                    return Optional.empty();
                }
                Block vector = smith.kernel(Math.max(1, m - at - smith.rank())).column(0);
                Block change = block.ring().identity(m);
                change.block(at, m, at, m).assign(completed(vector));
                nearly = changed(nearly, change);
                at++;
            }
        }
        Similarity start = nearly;
        return correction(start.t(), columns, unknowns).map(change -> changed(start, change));
    }

    /** Returns a matrix in GL(Z_p) with this first column. */
    private static Block completed(Block vector) {
        Block basis = vector.ring().identity(vector.rows());
        basis.swapColumns(0, vector.leastValuation().row());
        basis.column(0).assign(vector);
        return basis;
    }

    private static Similarity changed(Similarity old, Block change) {
        return new Similarity(
                Pluq.of(change).solve(old.t().times(change)), old.u().times(change));
    }

    /** Solves for I + X, where TX - XT + T vanishes below the diagonal in the first columns. */
    private static Optional<Block> correction(Block t, int columns, int unknowns) {
        int m = t.rows();
        BigInteger half = t.ring().modulus().power((t.ring().precision() + 1) / 2);
        Block system = t.ring().zero(unknowns, unknowns);
        Block right = t.ring().zero(unknowns, 1);
        for (int j = 0; j < columns; j++) {
            for (int i = j + 1; i < m; i++) {
                int row = place(m, i, j);
                right.set(row, 0, t.get(i, j).negate());
                for (int k = j + 1; k < m; k++) {
                    system.set(row, place(m, k, j), t.get(i, k));
                }
                for (int k = 0; k < Math.min(i, columns); k++) {
                    system.set(
                            row, place(m, i, k), system.get(row, place(m, i, k)).subtract(t.get(k, j)));
                }
            }
        }
        system.scale(half);
        return Pluq.inPlace(system).solveIfPossible(right).map(x -> {
            Block change = t.ring().identity(m);
            for (int j = 0; j < columns; j++) {
                change.block(j + 1, m, j, j + 1).addMultiple(half, x.rowRange(place(m, j + 1, j), place(m, m, j)));
            }
            return change;
        });
    }

    /** Numbers the entries below the diagonal, column by column. */
    private static int place(int m, int i, int j) {
        return j * (2 * m - j - 1) / 2 + i - j - 1;
    }
}
