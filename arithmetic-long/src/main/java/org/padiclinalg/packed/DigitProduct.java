package org.padiclinalg.packed;

import static org.padiclinalg.dgemm.Engine.ROUNDER;

import java.util.Arrays;
import org.padiclinalg.dgemm.Engine;
import org.padiclinalg.packed.DigitPlan.Term;

/** One term of a {@link DigitPlan}, as exact dgemm. The sums stay in doubles until all the products are in. */
final class DigitProduct {
    private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

    private final Term term;
    private final int depth;

    /** Column j of the right factor is in slot j / width of column j % width. */
    private final int width;

    /** The right factor, in slices of equal depth. */
    private final Engine.Operand[] slices;

    /** Prepares the right factor. */
    DigitProduct(Term term, PackedBlock<?> b, Engine engine) {
        this.term = term;
        depth = b.rows();
        width = (b.columns() + term.slots() - 1) / term.slots();
        slices = new Engine.Operand[(depth + term.depth() - 1) / term.depth()];
        double[] right = new double[deepestSlice() * width];
        double[] slot = new double[right.length];
        for (int s = 0; s < slices.length; s++) {
            Arrays.fill(right, 0);
            double place = 1;
            for (int left = 0; left < b.columns(); left += width, place *= term.slotRadix()) {
                int length = Math.min(width, b.columns() - left);
                if (length < width) {
                    Arrays.fill(slot, 0);
                }
                for (int k = start(s); k < start(s + 1); k++) {
                    read(b, k, left, length, slot, (k - start(s)) * width);
                }
                addDigits(slot, right, place);
            }
            slices[s] = engine.prepare(right, 0, start(s + 1) - start(s), width);
        }
    }

    private int deepestSlice() {
        return (depth + slices.length - 1) / slices.length;
    }

    private int start(int slice) {
        return (int) ((long) depth * slice / slices.length);
    }

    /** A cast would make each conversion wait for the last on Java 17, so the residue is put into a mantissa. */
    private static void read(PackedBlock<?> block, int row, int column, int length, double[] target, int to) {
        int at = block.layout().index(row, column);
        int step = block.layout().columnStep();
        for (int j = 0; j < length; j++) {
            target[to + j] = Double.longBitsToDouble(ROUNDER_BITS + block.at(at + j * step)) - ROUNDER;
        }
    }

    // C2 vectorises a loop only if all its arrays have one index, so the arithmetic is in passes of its own.
    private void addDigits(double[] residues, double[] right, double place) {
        double shift = 1.0 / term.weight();
        double radix = (double) term.radix();
        double inverse = 1 / radix;
        for (int e = 0; e < right.length; e++) {
            right[e] += place * balanced(residues[e] * shift + ROUNDER - ROUNDER, radix, inverse);
        }
    }

    private static double balanced(double x, double modulus, double inverse) {
        return x - modulus * (x * inverse + ROUNDER - ROUNDER);
    }

    /** Adds or subtracts this term of the product with a left factor. */
    void accumulate(PackedBlock<?> c, PackedBlock<?> a, boolean subtract) {
        int rows = a.rows();
        double[] left = new double[rows * deepestSlice()];
        double[][] sums = new double[term.slots()][rows * width];
        double[] packed = term.slots() == 1 ? sums[0] : new double[rows * width];
        for (int s = 0; s < slices.length; s++) {
            int length = start(s + 1) - start(s);
            for (int i = 0; i < rows; i++) {
                read(a, i, start(s), length, left, i * length);
            }
            reduce(left, (double) term.modulus());
            slices[s].addProduct(left, 0, rows, packed, 0);
            if (term.slots() > 1) {
                for (double[] slot : sums) {
                    takeLowestSlot(packed, slot, term.slotRadix());
                }
            } else if (s + 1 < slices.length) {
                reduce(packed, (double) term.modulus());
            }
        }
        for (int from = 0; from < c.columns(); from += width) {
            double[] slot = sums[from / width];
            reduce(slot, (double) term.modulus());
            for (int i = 0; i < rows; i++) {
                addSums(c, i, from, slot, subtract ? -term.weight() : term.weight());
            }
        }
    }

    private static void reduce(double[] values, double modulus) {
        double inverse = 1 / modulus;
        for (int e = 0; e < values.length; e++) {
            values[e] = balanced(values[e], modulus, inverse);
        }
    }

    /** A slot has at most 26 bits, so 2^27 slices, more than a matrix has, add up exactly. */
    private static void takeLowestSlot(double[] product, double[] sums, double radix) {
        double inverse = 1 / radix;
        for (int e = 0; e < sums.length; e++) {
            double rest = product[e] * inverse + ROUNDER - ROUNDER;
            sums[e] += product[e] - rest * radix;
            product[e] = rest;
        }
    }

    private void addSums(PackedBlock<?> c, int i, int from, double[] sums, long weight) {
        WordModulus word = c.packed.word;
        int at = c.layout().index(i, from);
        int step = c.layout().columnStep();
        int length = Math.min(width, c.columns() - from);
        for (int j = 0; j < length; j++) {
            long balanced = weight * (Double.doubleToRawLongBits(sums[i * width + j] + ROUNDER) - ROUNDER_BITS);
            c.put(at + j * step, word.add(c.at(at + j * step), word.settle(balanced)));
        }
    }
}
