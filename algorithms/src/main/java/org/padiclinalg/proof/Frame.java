package org.padiclinalg.proof;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Permutation;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.scaled.MinPlus;
import org.padiclinalg.work.Valuations;

/**
 * The lifts of a matrix in another basis S, by Lemma 1: with W = S^-1, each is A = WLS plus errors whose entry (i, j) has a
 * valuation of at least e_ij = min over k and l of v(W_ik) + N_kl + v(S_lj).
 *
 * <p>S has d given columns X, and then n - d columns of the identity, so that a few eigenvectors cost n^2 d operations. With
 * the rows of those unit columns last, S = [X1 0; X2 1] and W = [X1^-1 0; -X2 X1^-1 1].
 */
public final class Frame {
    private final Input input;
    private final Block columns;
    private final int[] units;

    /** Takes the rows of the unit columns to the end, in their order. */
    private final Permutation order;

    /** The least κ for which π^κ W is integral. */
    private final int condition;

    /** The first d columns of π^κ W, and all of π^κ A, to κ digits more than the input has. */
    private final Block dual;

    private final Block scaled;
    private final LeadingDigits entries;
    private final long[][] errors;
    private final Supplier<LeadingDigits> ofBasis = Suppliers.memoize(() -> new LeadingDigits(basis(), 0));
    private final Supplier<LeadingDigits> ofInverse =
            Suppliers.memoize(() -> new LeadingDigits(scaledInverse().transposed(), -condition()));

    private Frame(Input input, Block columns, int[] units, Permutation order, int condition, Block inverse) {
        this.input = input;
        this.columns = columns;
        this.units = units;
        this.order = order;
        this.condition = condition;
        int n = input.size();
        int d = columns.columns();
        ResidueRing ring = input.ring((long) input.largest() + condition);
        Block x = order.apply(columns.copyIn(ring));
        dual = ring.zero(n, d);
        dual.rowRange(0, d).assign(inverse);
        dual.rowRange(d, n).subtractProduct(x.rowRange(d, n), dual.rowRange(0, d));

        scaled = order.apply(input.block(ring.precision()));
        order.apply(scaled.transposed());
        scaled.columnRange(0, d).assign(scaled.times(x));
        Block top = scaled.rowRange(0, d).copy();
        scaled.rowRange(0, d).scale(BigInteger.ZERO);
        Valuations.shift(scaled.rowRange(d, n), condition);
        scaled.addProduct(dual, top);
        entries = new LeadingDigits(scaled, -condition);
        errors = input.hasOnePrecision() ? uniformErrors(x) : entrywiseErrors();
    }

    /** Returns the frame of the standard basis. */
    public static Frame standard(Input input) {
        return of(
                        input,
                        input.ring(1).zero(input.size(), 0),
                        IntStream.range(0, input.size()).toArray(),
                        0)
                .orElseThrow();
    }

    /**
     * Returns the frame of some columns, whose entries are taken as exact, unless π^bound W is not integral.
     *
     * @param units the distinct places of the 1 in the other columns
     */
    public static Optional<Frame> of(Input input, Block columns, int[] units, int bound) {
        int n = input.size();
        int d = columns.columns();
        checkArgument(
                columns.rows() == n
                        && d + units.length == n
                        && Arrays.stream(units)
                                        .filter(i -> i >= 0 && i < n)
                                        .distinct()
                                        .count()
                                == units.length,
                "a basis does not have n independent vectors of length n");
        Permutation order = new Permutation(n);
        int[] place = IntStream.range(0, n).toArray();
        for (int k = 0; k < units.length; k++) {
            place[order.source(d + k)] = place[units[k]];
            order.swap(d + k, place[units[k]]);
            place[units[k]] = d + k;
        }
        // An inverse loses κ digits twice: once in π^κ W, and once more in the division by π^κ.
        Block exact = columns.copyIn(input.ring(input.largest() + 2L * bound));
        Pluq smith = Pluq.inPlace(order.apply(exact.copy()).rowRange(0, d));
        int condition = d == 0 ? 0 : smith.valuation(d - 1);
        return condition > bound
                ? Optional.empty()
                : Optional.of(new Frame(
                        input,
                        Blocks.atPrecision(exact, input.largest() + 2 * condition),
                        units.clone(),
                        order,
                        condition,
                        smith.scaledInverse()));
    }

    /** With one precision, e_ij = N + v(row i of W) + v(column j of S). */
    private long[][] uniformErrors(Block x) {
        int d = x.columns();
        long[] ofColumns = IntStream.range(0, size())
                .mapToLong(j -> j < d ? x.column(j).leastValuation().valuation() : 0)
                .toArray();
        Map<Long, long[]> rows = new HashMap<>();
        long[][] table = new long[size()][];
        for (int i = 0; i < size(); i++) {
            long ofRow = (long) dual.row(i).leastValuation().valuation() - condition;
            table[i] = rows.computeIfAbsent(
                    i < d ? ofRow : Math.min(0, ofRow),
                    v -> Arrays.stream(ofColumns)
                            .map(ofColumn -> input.largest() + Math.min(0, v + ofColumn))
                            .toArray());
        }
        return table;
    }

    private long[][] entrywiseErrors() {
        long[][] left = MinPlus.multiply(Valuations.of(scaledInverse(), -condition), input.precisions(), size());
        long[][] table = MinPlus.multiply(left, Valuations.of(basis(), 0), size());
        MinPlus.lower(table, MinPlus.constant(size(), input.largest()));
        return table;
    }

    public Input input() {
        return input;
    }

    public int size() {
        return input.size();
    }

    /** Returns a copy of X. */
    public Block columns() {
        return columns.copy();
    }

    /** Returns the places of the 1 in the other columns of S. */
    public int[] units() {
        return units.clone();
    }

    /** Returns κ. */
    public int condition() {
        return condition;
    }

    /** Returns column j of S. */
    public Block column(int j) {
        return j < columns.columns()
                ? columns.column(j).copy()
                : Blocks.unitColumns(columns.ring(), size(), new int[] {units[j - columns.columns()]});
    }

    /** Returns S, to κ digits more than the input has. */
    public Block basis() {
        return Blocks.beside(List.of(columns.copyIn(dual.ring()), Blocks.unitColumns(dual.ring(), size(), units)));
    }

    /** Returns π^κ W, to as many. */
    public Block scaledInverse() {
        Block inverse = dual.ring().identity(size());
        Valuations.shift(inverse.diagonal(), condition);
        inverse.columnRange(0, dual.columns()).assign(dual);
        return order.undo(inverse.transposed()).transposed();
    }

    /** Returns the valuations and the first digits of A. */
    public LeadingDigits entries() {
        return entries;
    }

    /** Returns those of S. */
    public LeadingDigits basisDigits() {
        return ofBasis.get();
    }

    /** Returns those of the transpose of W. */
    public LeadingDigits inverseDigits() {
        return ofInverse.get();
    }

    /** Returns e_ij, which is at most the largest precision of the input. */
    public long error(int i, int j) {
        return errors[i][j];
    }

    /** Returns π^κ A, which the caller must not change. */
    Block scaled() {
        return scaled;
    }

    /** Returns the diagonal of π^κ (A - c) as a row, for c as a block of one entry. */
    Block scaledDiagonal(Block centre) {
        Block multiple = centre.copyIn(scaled.ring());
        Valuations.shift(multiple, condition);
        Block diagonal = scaled.diagonal().copy();
        diagonal.addScalar(multiple.get(0, 0).negate());
        return diagonal;
    }

    /** Returns v(A_ii - c) for each i. */
    public long[] diagonalValuations(Block centre) {
        return Valuations.of(scaledDiagonal(centre), -condition)[0];
    }
}
