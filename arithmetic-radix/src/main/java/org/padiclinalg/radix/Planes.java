package org.padiclinalg.radix;

import static org.padiclinalg.dgemm.Engine.ROUNDER;

import org.padiclinalg.arithmetic.Layout;
import org.padiclinalg.arithmetic.Pivot;

/** The operations that take a few steps for each digit. Each walks one plane at a time, along its contiguous side. */
final class Planes {
    private Planes() {}

    /** Returns the layout with its runs along the rows, and as one run if it has no gaps. */
    private static Layout runs(Layout layout) {
        Layout rows = layout.prefersColumns() ? layout.transposed() : layout;
        return isGapless(rows) ? new Layout(1, rows.rows() * rows.columns(), rows.offset(), 0, 1) : rows;
    }

    private static boolean isGapless(Layout layout) {
        return layout.columnStep() == 1 && layout.rowStep() == layout.columns();
    }

    /** Copies between two precisions in the same base. */
    static void copy(RadixBlock source, RadixBlock target) {
        boolean flip = target.layout().prefersColumns();
        Layout from = flip ? source.layout().transposed() : source.layout();
        Layout to = flip ? target.layout().transposed() : target.layout();
        boolean whole = isGapless(from) && isGapless(to);
        int rows = whole ? 1 : to.rows();
        int length = whole ? to.rows() * to.columns() : to.columns();
        Digits digits = target.radix.digits;
        int shared = Math.min(digits.count(), source.radix.digits.count());
        for (int d = 0; d < shared; d++) {
            for (int i = 0; i < rows; i++) {
                copy(
                        source.data,
                        d * source.plane + from.index(i, 0),
                        from.columnStep(),
                        target.data,
                        d * target.plane + to.index(i, 0),
                        to.columnStep(),
                        length);
            }
        }
        clear(target, shared);
        if (target.radix.precision() < source.radix.precision() && digits.top() < digits.base()) {
            double inverse = 1.0 / digits.top();
            for (int i = 0; i < rows; i++) {
                int at = (shared - 1) * target.plane + to.index(i, 0);
                for (int j = 0; j < length; j++, at += to.columnStep()) {
                    target.data[at] -= digits.top() * Digits.quotient(target.data[at], digits.top(), inverse);
                }
            }
        }
    }

    /** Copies one run. */
    static void copy(double[] source, int from, int fromStep, double[] target, int to, int toStep, int length) {
        if (fromStep == 1 && toStep == 1 && length > 2) {
            System.arraycopy(source, from, target, to, length);
        } else {
            for (int j = 0; j < length; j++) {
                target[to + j * toStep] = source[from + j * fromStep];
            }
        }
    }

    static void clear(RadixBlock block) {
        clear(block, 0);
    }

    private static void clear(RadixBlock block, int firstPlane) {
        Layout runs = runs(block.layout());
        for (int d = firstPlane; d < block.radix.digits.count(); d++) {
            for (int i = 0; i < runs.rows(); i++) {
                int at = d * block.plane + runs.index(i, 0);
                for (int j = 0; j < runs.columns(); j++) {
                    block.data[at + j * runs.columnStep()] = 0;
                }
            }
        }
    }

    static void swap(RadixBlock a, RadixBlock b) {
        boolean flip = a.layout().prefersColumns();
        Layout first = flip ? a.layout().transposed() : a.layout();
        Layout second = flip ? b.layout().transposed() : b.layout();
        for (int d = 0; d < a.radix.digits.count(); d++) {
            for (int i = 0; i < first.rows(); i++) {
                int x = d * a.plane + first.index(i, 0);
                int y = d * b.plane + second.index(i, 0);
                for (int j = 0; j < first.columns(); j++, x += first.columnStep(), y += second.columnStep()) {
                    double saved = a.data[x];
                    a.data[x] = b.data[y];
                    b.data[y] = saved;
                }
            }
        }
    }

    /** Adds one residue to every entry. */
    static void add(RadixBlock block, RadixBlock term) {
        Digits digits = block.radix.digits;
        for (int i = 0; i < block.rows(); i++) {
            for (int j = 0; j < block.columns(); j++) {
                int at = block.layout().index(i, j);
                int carry = 0;
                for (int d = 0; d < digits.count(); d++, at += block.plane) {
                    int sum = (int) (block.data[at] + term.data[d]) + carry;
                    carry = (digits.radix(d) - 1 - sum) >>> (Integer.SIZE - 1);
                    block.data[at] = sum - carry * digits.radix(d);
                }
            }
        }
    }

    /** Moves the digits down: each new one is the top of an old one and the bottom of the next. */
    static void divide(RadixBlock block, int exponent) {
        Digits digits = block.radix.digits;
        int planes = Math.min(digits.count(), exponent / digits.width());
        int kept = digits.count() - planes;
        double divisor = digits.power(exponent % digits.width());
        double inverse = 1 / divisor;
        // With this the product is far from the middle between two integers, and rounds to the floor.
        double offset = (1 - divisor) / 2;
        double weight = digits.base() / divisor;
        Layout runs = runs(block.layout());
        double[] data = block.data;
        int step = runs.columnStep();
        for (int i = 0; i < runs.rows(); i++) {
            for (int d = 0; d < kept; d++) {
                int to = d * block.plane + runs.index(i, 0);
                int from = to + planes * block.plane;
                boolean last = d == kept - 1;
                for (int j = 0; j < runs.columns(); j++, to += step, from += step) {
                    double next = last ? 0 : data[from + block.plane];
                    double low = next - divisor * ((next + offset) * inverse + ROUNDER - ROUNDER);
                    data[to] = ((data[from] + offset) * inverse + ROUNDER - ROUNDER) + low * weight;
                }
            }
        }
        clear(block, kept);
    }

    /** The least valuation is in the first plane that is not zero. */
    static Pivot leastValuation(RadixBlock block) {
        Digits digits = block.radix.digits;
        Layout runs = runs(block.layout());
        for (int d = 0; d < digits.count(); d++) {
            for (int i = 0; i < runs.rows(); i++) {
                if (!isZero(block.data, d * block.plane + runs.index(i, 0), runs.columnStep(), runs.columns())) {
                    return leastIn(block, d);
                }
            }
        }
        return new Pivot(0, 0, block.radix.precision());
    }

    private static boolean isZero(double[] data, int at, int step, int length) {
        for (int j = 0; j < length; j++) {
            if (data[at + j * step] != 0) {
                return false;
            }
        }
        return true;
    }

    private static Pivot leastIn(RadixBlock block, int d) {
        Digits digits = block.radix.digits;
        Layout layout = block.layout();
        int least = digits.width();
        double power = digits.base();
        double inverse = 1 / power;
        int row = 0;
        int column = 0;
        for (int i = 0; i < layout.rows() && least > 0; i++) {
            int at = d * block.plane + layout.index(i, 0);
            for (int j = 0; j < layout.columns() && least > 0; j++) {
                double digit = block.data[at + j * layout.columnStep()];
                if (digit != power * (digit * inverse + ROUNDER - ROUNDER)) {
                    least = digits.valuation((int) digit);
                    power = digits.power(least);
                    inverse = 1 / power;
                    row = i;
                    column = j;
                }
            }
        }
        return new Pivot(row, column, d * digits.width() + least);
    }
}
