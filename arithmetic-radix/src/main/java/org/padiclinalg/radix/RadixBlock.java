package org.padiclinalg.radix;

import java.math.BigInteger;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Layout;
import org.padiclinalg.arithmetic.Pivot;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.dgemm.MultimodularProduct;

/** A window on planes of digits: digit d of the entry at an index is {@code data[d * plane + index]}. */
final class RadixBlock extends Block {
    final RadixRing radix;
    final double[] data;
    final int plane;

    RadixBlock(RadixRing ring, double[] data, int plane, Layout layout) {
        super(ring, layout);
        this.radix = ring;
        this.data = data;
        this.plane = plane;
    }

    @Override
    protected RadixBlock view(Layout window) {
        return new RadixBlock(radix, data, plane, window);
    }

    RadixBlock flipped() {
        return view(layout().transposed());
    }

    /** Tells whether the entries of each row are adjacent. */
    boolean hasRuns() {
        return layout().columnStep() == 1 || columns() == 1;
    }

    private RadixBlock own(Block other) {
        boolean same =
                other instanceof RadixBlock block && block.radix.modulus().equals(radix.modulus());
        return (RadixBlock) (same ? other : other.copyIn(radix));
    }

    @Override
    protected BigInteger read(int index) {
        return radix.change.join(data, index, plane, radix.digits.count());
    }

    @Override
    protected void write(int index, BigInteger residue) {
        radix.change.split(residue, data, index, plane, radix.digits.count());
    }

    @Override
    public void readWords(int row, int digits, long[] words) {
        Digits own = radix.digits;
        int precision = Math.min(digits, radix.precision());
        int last = (precision - 1) / own.width();
        int top = own.power(precision - last * own.width());
        for (int j = 0; j < columns(); j++) {
            int at = index(row, j);
            long word = (int) data[at + last * plane] % top;
            for (int d = last - 1; d >= 0; d--) {
                word = word * own.base() + (long) data[at + d * plane];
            }
            words[j] = word;
        }
    }

    @Override
    public int valuation(int i, int j) {
        int at = index(i, j);
        for (int d = 0; d < radix.digits.count(); d++) {
            int digit = (int) data[at + d * plane];
            if (digit != 0) {
                return d * radix.digits.width() + radix.digits.valuation(digit);
            }
        }
        return radix.precision();
    }

    @Override
    public Pivot leastValuation() {
        return Planes.leastValuation(this);
    }

    @Override
    public void assign(Block source) {
        requireSameShape(source);
        ResidueRing from = source.ring();
        if (source instanceof RadixBlock other && other.radix.digits.base() == radix.digits.base()) {
            Planes.copy(other, this);
        } else if (from.prime().equals(radix.prime()) && from.modulus().value().bitLength() <= WORD_BITS) {
            long[] words = new long[columns()];
            for (int i = 0; i < rows(); i++) {
                source.readWords(i, Math.min(from.precision(), radix.precision()), words);
                for (int j = 0; j < words.length; j++) {
                    radix.change.split(words[j], data, layout().index(i, j), plane, radix.digits.count());
                }
            }
        } else {
            super.assign(source);
        }
    }

    @Override
    public void swapWith(Block other) {
        if (other instanceof RadixBlock block && block.radix.modulus().equals(radix.modulus())) {
            requireSameShape(other);
            Planes.swap(this, block);
        } else {
            super.swapWith(other);
        }
    }

    @Override
    public void divideByPrimePower(int digits) {
        if (digits > 0) {
            Planes.divide(this, digits);
        }
    }

    @Override
    public void scale(BigInteger factor) {
        if (factor.signum() == 0) {
            Planes.clear(this);
        } else if (!factor.equals(BigInteger.ONE)) {

            ShortProduct.addMultiple(this, radix.scalar(factor), this, true);
        }
    }

    @Override
    public void addMultiple(BigInteger factor, Block other) {
        requireSameShape(other);
        ShortProduct.addMultiple(this, radix.scalar(factor), own(other), false);
    }

    @Override
    public void addScalar(BigInteger term) {
        Planes.add(this, radix.scalar(term));
    }

    @Override
    public void multiplyEntrywise(Block other) {
        requireSameShape(other);
        ShortProduct.multiplyEntrywise(this, own(other));
    }

    @Override
    protected void accumulate(Block a, Block b, boolean subtract) {
        if (DigitLimbs.isFaster(radix, rows(), a.columns(), columns())) {
            MultimodularProduct.accumulate(this, own(a), own(b), subtract, new DigitLimbs(radix));
        } else {
            ShortProduct.accumulate(this, own(a), own(b), subtract);
        }
    }

    /** A product with a few columns runs down the columns of its left factor. */
    @Override
    public Block prepared() {
        return layout().rowStep() == 1 ? this : transposed().copy().transposed();
    }
}
