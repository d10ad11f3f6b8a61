package org.padiclinalg.arithmetic;

import java.math.BigInteger;
import java.util.Objects;

/**
 * A mutable matrix over Z/p^N, or a window on one: a row, a column, a block, a transpose. Windows share the storage,
 * which the backend owns.
 *
 * <p>A backend implements {@link #view}, {@link #read} and {@link #write}, and then overrides the bulk operations that
 * it can do faster. Operands belong to the same ring and do not overlap the target, unless a method says otherwise.
 * Scalar arguments may be any integers.
 */
public abstract class Block {
    /** The most bits of a modulus that {@link #readWords} takes. */
    protected static final int WORD_BITS = 62;

    private final ResidueRing ring;
    private final Layout layout;

    /** Makes a window with this layout. */
    protected Block(ResidueRing ring, Layout layout) {
        this.ring = ring;
        this.layout = layout;
    }

    /** Returns another window on the same storage. */
    protected abstract Block view(Layout window);

    /** Returns the residue at a place in the storage. */
    protected abstract BigInteger read(int index);

    /** Stores a residue. */
    protected abstract void write(int index, BigInteger residue);

    /** Returns the ring of the entries. */
    public final ResidueRing ring() {
        return ring;
    }

    /** Returns where this window lies in its storage. */
    public final Layout layout() {
        return layout;
    }

    /** Returns the number of rows. */
    public final int rows() {
        return layout.rows();
    }

    /** Returns the number of columns. */
    public final int columns() {
        return layout.columns();
    }

    /** Returns the window on rows [top, bottom) and columns [left, right). */
    public final Block block(int top, int bottom, int left, int right) {
        Objects.checkFromToIndex(top, bottom, rows());
        Objects.checkFromToIndex(left, right, columns());
        return view(
                new Layout(bottom - top, right - left, layout.index(top, left), layout.rowStep(), layout.columnStep()));
    }

    /** Returns the window on rows [from, to). */
    public final Block rowRange(int from, int to) {
        return block(from, to, 0, columns());
    }

    /** Returns the window on columns [from, to). */
    public final Block columnRange(int from, int to) {
        return block(0, rows(), from, to);
    }

    /** Returns the window on one row. */
    public final Block row(int i) {
        return rowRange(i, i + 1);
    }

    /** Returns the window on one column. */
    public final Block column(int j) {
        return columnRange(j, j + 1);
    }

    /** Returns the transpose, as a window. */
    public final Block transposed() {
        return view(layout.transposed());
    }

    /** Returns the diagonal, as a window of one row. */
    public final Block diagonal() {
        int length = Math.min(rows(), columns());
        return view(new Layout(1, length, layout.offset(), 0, layout.rowStep() + layout.columnStep()));
    }

    /**
     * Returns the Toeplitz matrix of this row, as a window for reading: entry (i, j) is entry {@code height - 1 - i + j}
     * of the row. A product with it is a convolution.
     */
    public final Block toeplitz(int height) {
        require(rows() == 1 && height >= 1 && height <= columns(), this);
        int step = layout.columnStep();
        return view(new Layout(height, columns() - height + 1, layout.index(0, height - 1), -step, step));
    }

    /** Returns the place of entry (i, j) in the storage, after checking the bounds. */
    protected final int index(int i, int j) {
        return layout.index(Objects.checkIndex(i, rows()), Objects.checkIndex(j, columns()));
    }

    /** Returns entry (i, j), in [0, p^N). */
    public final BigInteger get(int i, int j) {
        return read(index(i, j));
    }

    /** Sets entry (i, j) to the residue of an integer. */
    public final void set(int i, int j, BigInteger value) {
        write(index(i, j), ring.reduce(value));
    }

    /** Sets entry (i, j) to the residue of an integer. */
    public void set(int i, int j, long value) {
        set(i, j, BigInteger.valueOf(value));
    }

    /**
     * Writes the entries of one row modulo p^digits, which is below 2^62, to the start of an array. Residues so pass from
     * one backend to another without a BigInteger for each.
     */
    public void readWords(int row, int digits, long[] words) {
        ResidueRing word = ring.withPrecision(digits);
        for (int j = 0; j < columns(); j++) {
            words[j] = word.reduce(get(row, j)).longValueExact();
        }
    }

    /** Returns the valuation of entry (i, j); N for zero. */
    public int valuation(int i, int j) {
        return ring.modulus().valuation(get(i, j));
    }

    /** Returns the first entry of least valuation, reading row by row. */
    public Pivot leastValuation() {
        Pivot least = new Pivot(0, 0, ring.precision());
        for (int i = 0; i < rows() && least.valuation() > 0; i++) {
            for (int j = 0; j < columns() && least.valuation() > 0; j++) {
                if (!isDivisible(layout.index(i, j), least.valuation())) {
                    least = new Pivot(i, j, valuation(i, j));
                }
            }
        }
        return least;
    }

    /** Tells whether p^digits divides the residue at a place in the storage; digits is at most N. */
    protected boolean isDivisible(int index, int digits) {
        BigInteger x = read(index);
        if (x.signum() == 0 || digits == ring.precision()) {
            return x.signum() == 0;
        }
        return ring.modulus().isBinary()
                ? x.getLowestSetBit() >= digits
                : x.mod(ring.modulus().power(digits)).signum() == 0;
    }

    /** Tells whether every entry is zero. */
    public final boolean isZero() {
        return leastValuation().valuation() == ring.precision();
    }

    /** Copies a block of any backend and precision: its residues are read as integers, and reduced. */
    public void assign(Block source) {
        requireSameShape(source);
        update((i, j) -> source.get(i, j));
    }

    /** Returns a copy on new storage. */
    public final Block copy() {
        return copyIn(ring);
    }

    /** Returns a copy in a ring of any backend and precision. */
    public final Block copyIn(ResidueRing target) {
        Block copy = target.zero(rows(), columns());
        copy.assign(this);
        return copy;
    }

    /** Exchanges the entries of two blocks. */
    public void swapWith(Block other) {
        Block saved = copy();
        assign(other);
        other.assign(saved);
    }

    /** Exchanges two rows. */
    public final void swapRows(int i, int j) {
        if (i != j) {
            row(i).swapWith(row(j));
        }
    }

    /** Exchanges two columns. */
    public final void swapColumns(int i, int j) {
        if (i != j) {
            column(i).swapWith(column(j));
        }
    }

    /** Multiplies every entry by a scalar. */
    public void scale(BigInteger factor) {
        update((i, j) -> get(i, j).multiply(factor));
    }

    /** Adds a scalar to every entry. */
    public void addScalar(BigInteger term) {
        update((i, j) -> get(i, j).add(term));
    }

    /** Adds a multiple of another block. */
    public void addMultiple(BigInteger factor, Block other) {
        requireSameShape(other);
        update((i, j) -> get(i, j).add(factor.multiply(other.get(i, j))));
    }

    /** Multiplies each entry by the entry of another block in the same place. */
    public void multiplyEntrywise(Block other) {
        requireSameShape(other);
        update((i, j) -> get(i, j).multiply(other.get(i, j)));
    }

    /** Divides each residue, as an integer, by p^digits, which must divide it. */
    public void divideByPrimePower(int digits) {
        if (digits > 0) {
            BigInteger power = ring.modulus().power(digits);
            update((i, j) -> get(i, j).divide(power));
        }
    }

    /** Adds the product ab. By the shapes this is a dot product, a rank-one update or a full product. */
    public final void addProduct(Block a, Block b) {
        checkedProduct(a, b, false);
    }

    /** Subtracts the product ab. */
    public final void subtractProduct(Block a, Block b) {
        checkedProduct(a, b, true);
    }

    /** Returns the product with another block, on new storage. */
    public final Block times(Block other) {
        Block product = ring.zero(rows(), other.columns());
        product.addProduct(this, other);
        return product;
    }

    private void checkedProduct(Block a, Block b, boolean subtract) {
        require(a.rows() == rows() && a.ring.modulus().equals(ring.modulus()), a);
        require(
                b.rows() == a.columns()
                        && b.columns() == columns()
                        && b.ring.modulus().equals(ring.modulus()),
                b);
        // Every long algorithm passes through here, which makes them all interruptible.
        Arithmetic.stopIfInterrupted();
        if (rows() > 0 && columns() > 0 && a.columns() > 0) {
            accumulate(a, b, subtract);
        }
    }

    /** Adds or subtracts ab. The shapes are checked, and none is empty. */
    protected void accumulate(Block a, Block b, boolean subtract) {
        update((i, j) -> {
            BigInteger sum = BigInteger.ZERO;
            for (int k = 0; k < a.columns(); k++) {
                sum = sum.add(a.get(i, k).multiply(b.get(k, j)));
            }
            return subtract ? get(i, j).subtract(sum) : get(i, j).add(sum);
        });
    }

    /**
     * Multiplies this block on the left by the inverse of a triangular matrix with ones on the diagonal. Only the
     * entries of t strictly below the diagonal are read, or strictly above it if {@code lower} is false.
     */
    public void solveUnitTriangular(Block t, boolean lower) {
        int n = rows();
        require(t.rows() == n && t.columns() == n, t);
        if (n > 1) {
            int half = n / 2;
            int first = lower ? 0 : half;
            int firstEnd = lower ? half : n;
            int second = lower ? half : 0;
            int secondEnd = lower ? n : half;
            Block solved = rowRange(first, firstEnd);
            Block rest = rowRange(second, secondEnd);
            solved.solveUnitTriangular(t.block(first, firstEnd, first, firstEnd), lower);
            rest.subtractProduct(t.block(second, secondEnd, first, firstEnd), solved);
            rest.solveUnitTriangular(t.block(second, secondEnd, second, secondEnd), lower);
        }
    }

    /**
     * Returns this block in the form that is fastest as the left factor of many products with a few columns. Neither
     * this block nor the result may change while the result is in use.
     */
    public Block prepared() {
        return this;
    }

    /** Fails unless the other block has this shape. */
    protected final void requireSameShape(Block other) {
        require(other.rows() == rows() && other.columns() == columns(), other);
    }

    private void require(boolean fits, Block operand) {
        if (!fits) {
            throw new IllegalArgumentException("the operand (" + operand + ") does not fit the target (" + this + ")");
        }
    }

    private interface Entries {
        BigInteger at(int i, int j);
    }

    private void update(Entries entries) {
        for (int i = 0; i < rows(); i++) {
            Arithmetic.stopIfInterrupted();
            for (int j = 0; j < columns(); j++) {
                write(layout.index(i, j), ring.reduce(entries.at(i, j)));
            }
        }
    }

    @Override
    public final String toString() {
        return rows() + " x " + columns() + " over " + ring;
    }
}
