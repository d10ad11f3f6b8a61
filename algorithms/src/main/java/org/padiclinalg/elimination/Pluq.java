package org.padiclinalg.elimination;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Pivot;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.work.Cutoffs;
import org.padiclinalg.work.LocalRings;

/**
 * P M Q = L D U, for M of any shape: L and U are triangular with ones on the diagonal, and the diagonal of D has rising
 * valuations. This is the Smith form, the paper's singular value decomposition (Remark 2.1.5).
 *
 * <p>The pivots of one valuation are taken by recursion on halves of the rows, so that the work is in block products.
 */
public final class Pluq {
    /** L below the diagonal, U above it, and the unit parts of D on it. */
    private final Block a;

    private final ResidueRing ring;
    private final Permutation rows;
    private final Permutation columns;
    private final int[] valuations;
    /** A column: the inverses of the unit parts of D. */
    private final Block inverses;

    private int rank;

    /** The valuation of the pivots that are being taken. */
    private int level;

    private Pluq(Block a, Listener listener) {
        this.a = a;
        ring = a.ring();
        rows = new Permutation(a.rows());
        columns = new Permutation(a.columns());
        valuations = new int[Math.min(a.rows(), a.columns())];
        inverses = ring.zero(valuations.length, 1);
        Arrays.fill(valuations, ring.precision());
        // Pivots are taken singly while each valuation has few, as in a graded matrix.
        int streak = Cutoffs.GROUPED_PIVOTS;
        while (rank < valuations.length) {
            Block rest = a.block(rank, a.rows(), rank, a.columns());
            Pivot least = rest.leastValuation();
            if (least.valuation() == ring.precision()) {
                break;
            }
            boolean wide = streak >= Cutoffs.GROUPED_PIVOTS;
            streak = least.valuation() == level ? streak : 0;
            level = least.valuation();
            int found = wide ? eliminateLevel(rest) : eliminateOne(rank + least.row());
            streak = wide ? found : streak + 1;
            a.block(rank, rank + found, rank, rank + found).diagonal().divideByPrimePower(level);
            for (int j = rank; j < rank + found; j++) {
                valuations[j] = level;
                finishColumn(j);
            }
            rank += found;
            listener.progress("Smith form", rank, valuations.length);
        }
        listener.progress("Smith form", valuations.length, valuations.length);
    }

    private Pluq(Pluq other, ResidueRing ring) {
        a = other.a.copyIn(ring);
        this.ring = ring;
        rows = other.rows;
        columns = other.columns;
        valuations = other.valuations;
        inverses = other.inverses.copyIn(ring);
        rank = other.rank;
    }

    private int eliminateOne(int row) {
        a.swapRows(rank, row);
        rows.swap(rank, row);
        pivot(rank);
        update(rank, rank + 1, rank + 1, a.rows());
        return 1;
    }

    /** Takes all the pivots of the present valuation. */
    private int eliminateLevel(Block rest) {
        boolean large = ring.precision() > 1 && rest.rows() >= Cutoffs.PRESELECTED_ROWS && rest.columns() > 1;
        int candidates = large ? preselect(rest) : rest.rows();
        int found = eliminate(rank, rank + candidates);
        update(rank, rank + found, rank + candidates, a.rows());
        return found;
    }

    /** Turns a column of L D into one of L. */
    private void finishColumn(int j) {
        if (j + 1 < a.rows()) {
            Block below = a.block(j + 1, a.rows(), j, j + 1);
            below.divideByPrimePower(level);
            below.scale(inverses.get(j, 0));
        }
    }

    /** Factors a copy of M. */
    public static Pluq of(Block m) {
        return of(m, Listener.NONE);
    }

    /** Factors a copy of M, and tells of each valuation that is done. */
    public static Pluq of(Block m, Listener listener) {
        return new Pluq(m.copy(), listener);
    }

    /** Factors M, and overwrites it. */
    public static Pluq inPlace(Block m) {
        return new Pluq(m, Listener.NONE);
    }

    /** Moves first a largest set of rows that are independent modulo p, so that all the others are cleared in one product. */
    private int preselect(Block rest) {
        // In one word the first pass costs little more than a pass modulo p, and is usually the only one.
        if (rank == 0 && Cutoffs.isWord(ring)) {
            return rest.rows();
        }
        Block leading = Blocks.atPrecision(rest, level + 1);
        leading.divideByPrimePower(level);
        Pluq residue = inPlace(level == 0 ? leading : Blocks.residue(leading));
        int[] chosen = new int[residue.rank];
        Arrays.setAll(chosen, residue.rows::source);
        Arrays.sort(chosen);
        for (int k = 0; k < chosen.length; k++) {
            a.swapRows(rank + k, rank + chosen[k]);
            rows.swap(rank + k, rank + chosen[k]);
        }
        return chosen.length;
    }

    /** Takes all the pivots of the present valuation in rows [from, to), moves their rows first, and returns how many there are. */
    private int eliminate(int from, int to) {
        if (from == to || from >= a.columns()) {
            return 0;
        }
        if (to - from == 1) {
            return pivot(from) ? 1 : 0;
        }
        int middle = (from + to) >>> 1;
        int first = from + eliminate(from, middle);
        update(from, first, middle, to);
        // Rows without a pivot wait at the end, so that they are not searched again.
        int waiting = middle - first;
        for (int k = 0; k < Math.min(waiting, to - middle); k++) {
            a.swapRows(first + k, to - 1 - k);
            rows.swap(first + k, to - 1 - k);
        }
        int second = first + eliminate(first, to - waiting);
        update(first, second, to - waiting, to);
        return second - from;
    }

    private boolean pivot(int i) {
        Pivot pivot = a.block(i, i + 1, i, a.columns()).leastValuation();
        if (pivot.valuation() > level) {
            return false;
        }
        a.swapColumns(i, i + pivot.column());
        columns.swap(i, i + pivot.column());
        BigInteger entry = a.get(i, i);
        BigInteger inverse =
                ring.inverse(level == 0 ? entry : entry.divide(ring.modulus().power(level)));
        inverses.set(i, 0, inverse);
        Block right = a.block(i, i + 1, i + 1, a.columns());
        right.divideByPrimePower(level);
        right.scale(inverse);
        return true;
    }

    /** Clears rows [top, bottom) with the pivots [from, to), and leaves L D in their place. */
    private void update(int from, int to, int top, int bottom) {
        if (from < to && top < bottom) {
            Block multipliers = a.block(top, bottom, from, to);
            multipliers
                    .transposed()
                    .solveUnitTriangular(a.block(from, to, from, to).transposed(), true);
            a.block(top, bottom, to, a.columns()).subtractProduct(multipliers, a.block(from, to, to, a.columns()));
        }
    }

    /** Returns the pnumerical rank: how many singular values have valuation below N. */
    public int rank() {
        return rank;
    }

    /** Returns the valuation of singular value i, capped at N; they rise with i. */
    public int valuation(int i) {
        return valuations[i];
    }

    /** Returns the sum of the first valuations. */
    public long valuationSum(int count) {
        return Arrays.stream(valuations, 0, count).asLongStream().sum();
    }

    /** Returns how many singular values have a valuation below this one, which is at most N. */
    public int rankBelow(int valuation) {
        int count = 0;
        while (count < valuations.length && valuations[count] < valuation) {
            count++;
        }
        return count;
    }

    /** Returns P: the pivot rows come first. */
    public Permutation rowOrder() {
        return rows;
    }

    /** Returns Q: the pivot columns come first. */
    public Permutation columnOrder() {
        return columns;
    }

    /** Returns the determinant divided by its power of p, for a square matrix of full rank. */
    public BigInteger determinantUnit() {
        BigInteger product = BigInteger.valueOf(rows.isOdd() == columns.isOdd() ? 1 : -1);
        for (int i = 0; i < rank; i++) {
            product = ring.reduce(product.multiply(a.get(i, i)));
        }
        return product;
    }

    /** Returns the square matrix P^-1 L, with the unit parts of D in its columns. */
    public Block left() {
        Block left = left(ring, a.rows());
        for (int j = 0; j < rank; j++) {
            left.column(j).scale(a.get(j, j));
        }
        return left;
    }

    /** Returns the first columns of P^-1 L, in any ring. Those up to the rank are an orthonormal basis of the image. */
    public Block left(ResidueRing target, int count) {
        Block left = target.zero(a.rows(), count);
        left.diagonal().addScalar(BigInteger.ONE);
        for (int j = 0; j < Math.min(rank, count); j++) {
            left.block(j + 1, a.rows(), j, j + 1).assign(a.block(j + 1, a.rows(), j, j + 1));
        }
        return rows.undo(left);
    }

    /** Returns the square matrix U, without Q. */
    public Block upper() {
        return upper(ring);
    }

    /** Returns U in any ring. */
    public Block upper(ResidueRing target) {
        Block upper = target.identity(a.columns());
        for (int i = 0; i < rank; i++) {
            upper.block(i, i + 1, i + 1, a.columns()).assign(a.block(i, i + 1, i + 1, a.columns()));
        }
        return upper;
    }

    /** Returns the pnumerical right kernel, in orthonormal columns. */
    public Block kernel() {
        return kernel(a.columns() - rank);
    }

    /** Returns this many orthonormal columns, at least the nullity, that M shrinks the most. */
    public Block kernel(int dimension) {
        int r = a.columns() - dimension;
        Block basis = ring.zero(a.columns(), dimension);
        basis.rowRange(0, r).addMultiple(BigInteger.valueOf(-1), a.block(0, r, r, a.columns()));
        basis.rowRange(0, r).solveUnitTriangular(a.block(0, r, 0, r), false);
        basis.rowRange(r, a.columns()).diagonal().addScalar(BigInteger.ONE);
        return columns.undo(basis);
    }

    /** Returns L^-1 P b. Mx = b is solvable when row i is a multiple of singular value i, and the rest are zero. */
    public Block forward(Block b) {
        Block y = rows.apply(b.copy());
        Block top = y.rowRange(0, rank);
        top.solveUnitTriangular(a.block(0, rank, 0, rank), true);
        y.rowRange(rank, a.rows()).subtractProduct(a.block(rank, a.rows(), 0, rank), top);
        return y;
    }

    /** Finishes a solution, from rows of {@link #forward} that have been divided by their singular values. */
    public Block backward(Block y) {
        Block x = ring.zero(a.columns(), y.columns());
        Block top = x.rowRange(0, rank);
        top.assign(y.rowRange(0, rank));
        if (y.columns() < Cutoffs.GROUPED_PIVOTS) {
            for (int j = 0; j < y.columns(); j++) {
                top.column(j).multiplyEntrywise(inverses.rowRange(0, rank));
            }
        } else {
            for (int i = 0; i < rank; i++) {
                top.row(i).scale(inverses.get(i, 0));
            }
        }
        top.solveUnitTriangular(a.block(0, rank, 0, rank), false);
        return columns.undo(x);
    }

    /** Returns a solution of Mx = b, which must be solvable, when every singular value is a unit or zero. */
    public Block solve(Block b) {
        return backward(forward(b));
    }

    /** Returns an integral solution of Mx = b modulo p^N, if there is one. */
    public Optional<Block> solveIfPossible(Block b) {
        Block y = forward(b);
        for (int i = 0; i < y.rows(); i++) {
            int valuation = i < rank ? valuations[i] : ring.precision();
            if (y.row(i).leastValuation().valuation() < valuation) {
                return Optional.empty();
            }
            y.row(i).divideByPrimePower(valuation);
        }
        return Optional.of(backward(y));
    }

    /** Returns Z with MZ = p^s modulo p^N, for a square matrix of full rank whose largest singular valuation is s. */
    public Block scaledInverse() {
        int first = rank == 0 ? 0 : rankBelow(valuations[rank - 1] - ring.precision() + 1);
        // Each singular value that leaves a digit takes 2n^2 operations here, and the whole inverse takes n^3.
        if (2 * (rank - first) >= rank) {
            return scaledSolution(ring.identity(rank));
        }

        Block left = ring.zero(rank, rank - first);
        left.rowRange(first, rank).diagonal().addScalar(BigInteger.ONE);
        Block right = left.copy();
        left.solveUnitTriangular(a.transposed(), false);
        for (int i = first; i < rank; i++) {
            right.column(i - first).scale(ring.modulus().power(valuations[rank - 1] - valuations[i]));
        }
        return backward(right).times(rows.undo(left).transposed());
    }

    /** Returns Zb, for that Z. */
    public Block scaledSolution(Block b) {
        return scaledBackward(forward(b));
    }

    /** Finishes a solution from {@link #forward}, times the smallest singular value that is not zero, so that it is integral. */
    public Block scaledBackward(Block y) {
        for (int i = 0; i < rank && valuations[i] < valuations[rank - 1]; i++) {
            y.row(i).scale(ring.modulus().power(Math.min(ring.precision(), valuations[rank - 1] - valuations[i])));
        }
        return backward(y);
    }

    /** Returns Z to any number of digits, for the lift of M that the factors multiply out to. */
    public Block scaledInverse(int digits) {
        return (digits == ring.precision() ? this : invertibleLift(digits)).scaledInverse();
    }

    /**
     * Returns these factors to any number of digits, with p^N for each pivot that is missing. They are those of an invertible
     * lift of a square matrix, and serve for its inverse.
     */
    public Pluq invertibleLift(int digits) {
        Pluq lift = new Pluq(this, LocalRings.withPrecision(ring, digits));
        lift.inverses.rowRange(rank, a.rows()).addScalar(BigInteger.ONE);
        lift.rank = a.rows();
        return lift;
    }

    /** Returns L below the diagonal, U above it, and the unit parts of D on it, to any number of digits. */
    Block packed(int digits) {
        return Blocks.atPrecision(a, digits);
    }

    /** Returns the inverse of the unit part of a pivot, as a scalar at another precision. */
    public BigInteger inverseUnit(int i, ResidueRing target) {
        return LocalRings.convert(inverses.get(i, 0), ring, target);
    }

    /** Returns the inverse of a matrix in GL_n(Z_p). */
    public Block inverse() {
        return solve(ring.identity(a.rows()));
    }
}
