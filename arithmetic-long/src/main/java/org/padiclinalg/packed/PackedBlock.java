package org.padiclinalg.packed;

import java.math.BigInteger;
import java.util.function.LongUnaryOperator;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Layout;

/**
 * A window on an array of residues.
 *
 * @param <A> the array type
 */
final class PackedBlock<A> extends Block {
    /** Triangular systems up to this size are solved by substitution, without recursion. */
    private static final int SUBSTITUTION = 12;

    final PackedRing<A> packed;
    final A data;

    PackedBlock(PackedRing<A> ring, A data, Layout layout) {
        super(ring, layout);
        this.packed = ring;
        this.data = data;
    }

    @Override
    protected PackedBlock<A> view(Layout window) {
        return new PackedBlock<>(packed, data, window);
    }

    PackedBlock<A> flipped() {
        return view(layout().transposed());
    }

    PackedBlock<A> rows(int from, int to) {
        return view(rowRange(from, to).layout());
    }

    long at(int index) {
        return packed.lanes.get(data, index);
    }

    void put(int index, long residue) {
        packed.lanes.set(data, index, residue);
    }

    /** Returns the operand on this kind of storage; one modulus always has one kind. */
    @SuppressWarnings("unchecked")
    private PackedBlock<A> own(Block other) {
        boolean same = other instanceof PackedBlock<?> block && block.packed.word.value() == packed.word.value();
        return (PackedBlock<A>) (same ? other : other.copyIn(packed));
    }

    @Override
    protected BigInteger read(int index) {
        return BigInteger.valueOf(at(index));
    }

    @Override
    protected void write(int index, BigInteger residue) {
        put(index, residue.longValue());
    }

    @Override
    public void set(int i, int j, long value) {
        put(index(i, j), packed.residue(value));
    }

    @Override
    public int valuation(int i, int j) {
        return packed.word.valuation(at(index(i, j)));
    }

    @Override
    protected boolean isDivisible(int index, int digits) {
        return packed.word.valuation(at(index)) >= digits;
    }

    @Override
    public void assign(Block source) {
        requireSameShape(source);
        if (!(source instanceof PackedBlock<?> other)) {
            assignForeign(source);
        } else if (layout().prefersColumns()) {
            flipped().assign(other.flipped());
        } else if (other.packed.word.value() == packed.word.value()) {
            Layout to = layout();
            Layout from = other.layout();
            A array = own(other).data;
            for (int i = 0; i < rows(); i++) {
                packed.lanes.copy(
                        array, from.index(i, 0), from.columnStep(), data, to.index(i, 0), to.columnStep(), columns());
            }
        } else {
            for (int i = 0; i < rows(); i++) {
                for (int j = 0; j < columns(); j++) {
                    put(
                            layout().index(i, j),
                            packed.word.reduce(other.at(other.layout().index(i, j))));
                }
            }
        }
    }

    private void assignForeign(Block source) {
        if (!source.ring().prime().equals(packed.prime())) {
            super.assign(source);
            return;
        }
        long[] words = new long[columns()];
        for (int i = 0; i < rows(); i++) {
            source.readWords(i, packed.precision(), words);
            for (int j = 0; j < words.length; j++) {
                put(layout().index(i, j), words[j]);
            }
        }
    }

    @Override
    public void readWords(int row, int digits, long[] words) {
        long modulus = packed.modulus().power(digits).longValueExact();
        for (int j = 0; j < columns(); j++) {
            long word = at(index(row, j));
            words[j] = word < modulus ? word : word % modulus;
        }
    }

    @Override
    public void scale(BigInteger factor) {
        // x + (c - 1) x, since the kernels only add. Each row is read whole before it is written.
        ThinProduct.addMultiple(this, packed.word.add(packed.residue(factor), packed.word.value() - 1), this);
    }

    @Override
    public void addMultiple(BigInteger factor, Block other) {
        requireSameShape(other);
        ThinProduct.addMultiple(this, packed.residue(factor), own(other));
    }

    @Override
    public void addScalar(BigInteger term) {
        long residue = packed.residue(term);
        map(x -> packed.word.add(x, residue));
    }

    @Override
    public void divideByPrimePower(int digits) {
        if (digits > 0) {
            map(packed.word.exactDivision(digits));
        }
    }

    private void map(LongUnaryOperator operator) {
        for (int i = 0; i < rows(); i++) {
            for (int j = 0; j < columns(); j++) {
                int index = layout().index(i, j);
                put(index, operator.applyAsLong(at(index)));
            }
        }
    }

    @Override
    public void multiplyEntrywise(Block other) {
        requireSameShape(other);
        PackedBlock<A> factors = own(other);
        for (int i = 0; i < rows(); i++) {
            for (int j = 0; j < columns(); j++) {
                int index = layout().index(i, j);
                put(
                        index,
                        packed.word.multiply(
                                at(index), factors.at(factors.layout().index(i, j))));
            }
        }
    }

    @Override
    protected void accumulate(Block a, Block b, boolean subtract) {
        if (LimbProduct.isFaster(packed.word, rows(), a.columns(), columns())) {
            LimbProduct.accumulate(this, own(a), own(b), subtract);
        } else {
            ThinProduct.accumulate(this, own(a), own(b), subtract);
        }
    }

    @Override
    public void solveUnitTriangular(Block t, boolean lower) {
        int n = rows();
        boolean fits = n <= SUBSTITUTION && n <= packed.word.productsThatFit(Long.MAX_VALUE);
        if (!fits || columns() > 2 || t.rows() != n || t.columns() != n) {
            super.solveUnitTriangular(t, lower);
            return;
        }
        PackedBlock<A> triangle = own(t);
        for (int j = 0; j < columns(); j++) {
            for (int step = 1; step < n; step++) {
                int i = lower ? step : n - 1 - step;
                long sum = 0;
                for (int done = 0; done < step; done++) {
                    int k = lower ? done : n - 1 - done;
                    sum += triangle.at(triangle.layout().index(i, k)) * at(layout().index(k, j));
                }
                int index = layout().index(i, j);
                put(index, packed.word.add(at(index), packed.word.negate(packed.word.reduce(sum))));
            }
        }
    }
}
