package org.padiclinalg.bigint;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Layout;
import org.padiclinalg.dgemm.MultimodularProduct;

/** A window on an array of BigInteger residues. */
final class BigBlock extends Block {
    /** The products of entries that are worth a thread of their own. */
    private static final int TASK = 1 << 12;

    final BigRing big;
    final BigInteger[] data;
    private final @Nullable LimbMatrix limbs;

    BigBlock(BigRing ring, BigInteger[] data, Layout layout, @Nullable LimbMatrix limbs) {
        super(ring, layout);
        this.big = ring;
        this.data = data;
        this.limbs = limbs;
    }

    @Override
    protected Block view(Layout window) {
        return new BigBlock(big, data, window, null);
    }

    @Override
    protected BigInteger read(int index) {
        return data[index];
    }

    @Override
    protected void write(int index, BigInteger residue) {
        data[index] = residue;
    }

    BigInteger at(int i, int j) {
        return data[layout().index(i, j)];
    }

    void add(int i, int j, BigInteger term, boolean subtract) {
        int index = layout().index(i, j);
        data[index] = big.add(data[index], term, subtract);
    }

    private BigBlock own(Block other) {
        return (BigBlock) (other instanceof BigBlock ? other : other.copyIn(big));
    }

    @Override
    public void assign(Block source) {
        if (!(source instanceof BigBlock other)
                || other.ring().precision() > big.precision()
                || !other.ring().prime().equals(big.prime())) {
            super.assign(source);
            return;
        }
        requireSameShape(source);
        for (int i = 0; i < rows(); i++) {
            for (int j = 0; j < columns(); j++) {
                data[layout().index(i, j)] = other.at(i, j);
            }
        }
    }

    @Override
    public Block prepared() {
        return limbs == null && LimbMatrix.isFaster(this)
                ? new BigBlock(big, data, layout(), new LimbMatrix(this))
                : this;
    }

    @Override
    protected void accumulate(Block left, Block right, boolean subtract) {
        BigBlock a = own(left);
        BigBlock b = own(right);
        if (a.limbs != null && a.limbs.suits(b)) {
            a.limbs.accumulate(this, b, subtract);
        } else if (BinaryLimbs.isFaster(big, rows(), a.columns(), columns())) {
            MultimodularProduct.accumulate(this, a, b, subtract, new BinaryLimbs(big));
        } else if ((long) rows() * a.columns() * columns() < 2 * TASK) {
            addDots(a, b, subtract, 0, rows() * columns());
        } else {
            int entries = rows() * columns();
            int share = Math.max(1, TASK / a.columns());
            big.arithmetic()
                    .forEach(
                            (entries + share - 1) / share,
                            task -> addDots(a, b, subtract, task * share, Math.min(entries, (task + 1) * share)));
        }
    }

    /** Computes the entries numbered [from, to), with one reduction for each. */
    private void addDots(BigBlock a, BigBlock b, boolean subtract, int from, int to) {
        for (int entry = from; entry < to; entry++) {
            int i = entry / columns();
            int j = entry % columns();
            BigInteger sum = BigInteger.ZERO;
            for (int k = 0; k < a.columns(); k++) {
                sum = sum.add(a.at(i, k).multiply(b.at(k, j)));
            }
            add(i, j, sum, subtract);
        }
    }
}
