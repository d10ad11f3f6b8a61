package org.padiclinalg.packed;

import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Layout;

/** Products with a short side, one row of the result at a time, on the row kernels. */
final class ThinProduct {
    /** What starting a run costs, in multiply-adds: for a sum of rows, and for a dot product. */
    private static final int COMBINE_OVERHEAD = 16;

    private static final int DOT_OVERHEAD = 64;
    /** What a call to a kernel costs, and an entry that has to be gathered. */
    private static final int CALL_OVERHEAD = 400;

    private static final int GATHER_OVERHEAD = 16;

    /** The multiply-adds that are worth a thread of their own. */
    private static final int TASK = 1 << 19;

    private ThinProduct() {}

    static <A> void accumulate(PackedBlock<A> c, PackedBlock<A> a, PackedBlock<A> b, boolean subtract) {
        if (cost(c.layout(), b.layout())
                <= cost(c.layout().transposed(), a.layout().transposed())) {
            share(c, a, b, subtract);
        } else {
            share(c.flipped(), b.flipped(), a.flipped(), subtract);
        }
    }

    /** Gives each thread some rows, or some columns if there are few rows. */
    private static <A> void share(PackedBlock<A> c, PackedBlock<A> a, PackedBlock<A> b, boolean subtract) {
        Arithmetic arithmetic = c.ring().arithmetic();
        int tasks = (int) Math.min(arithmetic.threads(), (long) c.rows() * a.columns() * c.columns() / TASK);
        if (tasks < 2) {
            byRows(c, a, b, subtract);
            return;
        }
        boolean rows = c.rows() >= tasks;
        int size = rows ? c.rows() : c.columns();
        arithmetic.forEach(Math.min(tasks, size), task -> {
            int from = (int) ((long) size * task / Math.min(tasks, size));
            int to = (int) ((long) size * (task + 1) / Math.min(tasks, size));
            if (rows) {
                byRows(c.rows(from, to), a.rows(from, to), b, subtract);
            } else {
                byRows(
                        c.flipped().rows(from, to).flipped(),
                        a,
                        b.flipped().rows(from, to).flipped(),
                        subtract);
            }
        });
    }

    private static long cost(Layout c, Layout b) {
        long depth = b.rows();
        long length = b.columns();
        long starts = usesDots(b) ? length * DOT_OVERHEAD : depth * COMBINE_OVERHEAD;
        long gathered = depth + (c.columnStep() == 1 ? 0 : 2 * length);
        return c.rows() * (CALL_OVERHEAD + starts + gathered * GATHER_OVERHEAD);
    }

    private static boolean usesDots(Layout b) {
        boolean rowsAreRuns = b.columnStep() == 1 || b.columns() == 1;
        return b.rowStep() == 1 && b.rows() > 1 && (!rowsAreRuns || b.rows() > 4 * b.columns());
    }

    @SuppressWarnings("unchecked")
    private static <A> void byRows(PackedBlock<A> c, PackedBlock<A> a, PackedBlock<A> right, boolean subtract) {
        boolean dots = usesDots(right.layout());
        boolean runs = dots || right.layout().columnStep() == 1 || right.columns() == 1;
        PackedBlock<A> b = runs ? right : (PackedBlock<A>) right.copy();
        Lanes<A> lanes = c.packed.lanes;
        Layout target = c.layout();
        Layout left = a.layout();
        int length = c.columns();
        int depth = b.rows();
        RowKernel<A> kernel = c.packed.kernel(dots ? depth : length, (long) c.rows() * (dots ? length : depth));
        int chunk = Math.min(depth, kernel.capacity());
        Scratch<A> scratch = lanes.scratch().reserve(Math.max(length, chunk) + Lanes.PADDING);
        A sums = scratch.sums();
        A x = scratch.factors();
        for (int i = 0; i < c.rows(); i++) {
            lanes.copy(c.data, target.index(i, 0), target.columnStep(), sums, 0, 1, length);
            for (int k = 0; k < depth; k += chunk) {
                int terms = Math.min(chunk, depth - k);
                lanes.copy(a.data, left.index(i, k), left.columnStep(), x, 0, 1, terms);
                if (subtract) {
                    lanes.negate(x, terms, c.packed.word.value());
                }
                int at = b.layout().index(k, 0);
                if (dots) {
                    lanes.clear(x, terms, terms + Lanes.PADDING / Integer.BYTES);
                    kernel.dots(sums, length, x, terms, b.data, at, b.layout().columnStep());
                } else {
                    kernel.combine(
                            sums, length, x, terms, b.data, at, b.layout().rowStep());
                }
            }
            lanes.copy(sums, 0, 1, c.data, target.index(i, 0), target.columnStep(), length);
        }
    }

    /** Adds {@code factor * source} to a block of the same shape, which may be the source itself. */
    static <A> void addMultiple(PackedBlock<A> c, long factor, PackedBlock<A> source) {
        if (c.layout().prefersColumns()) {
            addMultiple(c.flipped(), factor, source.flipped());
            return;
        }
        int length = c.columns();
        if (factor == 0 || length == 0) {
            return;
        }
        Lanes<A> lanes = c.packed.lanes;
        Layout target = c.layout();
        Layout from = source.layout();
        RowKernel<A> kernel = c.packed.kernel(length, c.rows());
        Scratch<A> scratch = lanes.scratch().reserve(length + 1);
        A sums = scratch.sums();
        // The factor comes first, and a row that has to be gathered follows it.
        A x = scratch.factors();
        lanes.set(x, 0, factor);
        for (int i = 0; i < c.rows(); i++) {
            lanes.copy(c.data, target.index(i, 0), target.columnStep(), sums, 0, 1, length);
            if (from.columnStep() == 1) {
                kernel.combine(sums, length, x, 1, source.data, from.index(i, 0), 0);
            } else {
                lanes.copy(source.data, from.index(i, 0), from.columnStep(), x, 1, 1, length);
                kernel.combine(sums, length, x, 1, x, 1, 0);
            }
            lanes.copy(sums, 0, 1, c.data, target.index(i, 0), target.columnStep(), length);
        }
    }
}
