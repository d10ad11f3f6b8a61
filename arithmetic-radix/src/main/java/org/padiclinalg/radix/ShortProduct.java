package org.padiclinalg.radix;

import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Layout;
import org.padiclinalg.dgemm.VectorGate;
import org.padiclinalg.dgemm.VectorSupport;

/**
 * Products on the {@link DigitKernel}: each row of the result is a combination of the rows of the right factor. Whole tiles
 * of rows go to the {@link PanelProduct}, once that is compiled.
 */
final class ShortProduct {
    /** The doubles of the right factor that a band of rows passes over together, within the first-level cache. */
    private static final int PANEL = 1 << 12;

    /** The doubles of the left factor that are prepared together, within the second-level cache. */
    private static final int BAND = 1 << 15;

    /** Products of digits that are worth a thread of their own. */
    private static final long TASK = 1 << 21;

    /** The entries that a kernel takes at once, for the purpose of estimates. */
    private static final int STRIP = 16;

    /** With no more entries than this in a run, most lanes would be idle. */
    private static final int NARROW = 2;

    /** A strip that this many rows pass over is worth a compact copy. */
    private static final int MIN_REUSE = 4;

    /** What gathering one digit costs, in products of digits on vectors. */
    private static final int GATHER_COST = 24;

    private static final VectorGate GATE = new VectorGate(ShortProduct::runSample, 1L << 29);
    private static final ThreadLocal<ShortProduct> WORKSPACE = ThreadLocal.withInitial(ShortProduct::new);

    private final Multipliers factors = new Multipliers();
    private final PlainKernel plain = new PlainKernel();
    private final Strip source = new Strip();
    private final Strip target = new Strip();

    private ShortProduct() {}

    /** A class of its own, so that the Vector API is linked only when it is used. */
    private static final class Vectors {
        static final DigitKernel KERNEL = load();

        private static DigitKernel load() {
            VectorSupport.module()
                    .ifPresent(api -> ShortProduct.class.getModule().addReads(api));
            return new VectorKernel();
        }
    }

    /** Runs the vector kernel on zeros. It has one loop for many digits, and another for few. */
    static void runSample() {
        runSample(new Digits(2, 1, 10, 2, 2));
        runSample(new Digits(2, 1, 3, 2, 2));
    }

    /** Takes a full factor, a short one and a zero one. */
    private static void runSample(Digits digits) {
        ShortProduct work = WORKSPACE.get();
        work.factors.reserve(3, digits.count());
        work.factors.high[0] = digits.count();
        work.factors.high[1] = 1;
        work.factors.low[2] = digits.count();
        work.source.zero(3 * digits.count(), Vectors.KERNEL.lanes());
        work.source.step = 0;
        work.target.zero(digits.count(), Vectors.KERNEL.lanes());
        for (int first = 0; first < 3; first++) {
            Vectors.KERNEL.add(work.target, 1, work.factors, first, work.source, 0, 3 - first, digits);
        }
    }

    /** Takes the length of the runs, and how many digits of factors multiply an entry. */
    private DigitKernel kernel(RadixRing ring, int length, long products) {
        int count = ring.digits.count();
        if (length > NARROW && GATE.admits(products * (count + 8) / 2, ring.arithmetic())) {
            return Vectors.KERNEL;
        }
        return length < PlainKernel.MIN_LENGTH ? ScalarKernel.INSTANCE : plain;
    }

    /** Adds or subtracts ab. */
    static void accumulate(RadixBlock c, RadixBlock a, RadixBlock b, boolean subtract) {
        int count = c.radix.digits.count();
        if (cost(c.layout(), b.layout(), count)
                <= cost(c.layout().transposed(), a.layout().transposed(), count)) {
            share(c, a, b, subtract);
        } else {
            share(c.flipped(), b.flipped(), a.flipped(), subtract);
        }
    }

    /** Estimates the cost of one orientation, in products of digits for each digit. */
    private static long cost(Layout c, Layout b, int count) {
        long padded = (c.columns() + STRIP - 1L) / STRIP * STRIP;
        long gathered = (long) c.rows() * b.rows() * 2
                + (b.columnStep() == 1 ? 0 : (long) b.rows() * b.columns())
                + (c.columnStep() == 1 ? 0 : 2L * c.rows() * c.columns());
        return padded * c.rows() * b.rows() * (count + 4) / 2 + gathered * GATHER_COST;
    }

    /** Gives each thread some rows, or some columns if there are few rows. */
    private static void share(RadixBlock c, RadixBlock a, RadixBlock b, boolean subtract) {
        long products = (long) c.rows() * a.columns() * c.columns();
        int count = c.radix.digits.count();
        int threads = c.radix.arithmetic().threads();
        int strips = (c.columns() + STRIP - 1) / STRIP;
        boolean byRows = c.rows() > PanelProduct.ROWS * strips;
        int parts = byRows ? (c.rows() + PanelProduct.ROWS - 1) / PanelProduct.ROWS : strips;
        int tasks = (int) Math.min(Math.min(threads, parts), products * count * count / 2 / TASK);
        if (tasks < 2) {
            WORKSPACE.get().multiply(c, a, b, subtract, true);
            return;
        }
        c.radix.arithmetic().forEach(tasks, task -> {
            int from = (int) ((long) parts * task / tasks);
            int to = (int) ((long) parts * (task + 1) / tasks);
            ShortProduct work = WORKSPACE.get();
            if (byRows) {
                int top = from * PanelProduct.ROWS;
                int bottom = Math.min(c.rows(), to * PanelProduct.ROWS);
                work.multiply(
                        (RadixBlock) c.rowRange(top, bottom), (RadixBlock) a.rowRange(top, bottom), b, subtract, false);
            } else {
                int left = from * STRIP;
                int right = Math.min(c.columns(), to * STRIP);
                work.multiply(
                        (RadixBlock) c.columnRange(left, right),
                        a,
                        (RadixBlock) b.columnRange(left, right),
                        subtract,
                        false);
            }
        });
    }

    /** Unless this thread is {@code alone} on the storage, it must not write beyond the end of a row, not even the same. */
    private void multiply(RadixBlock c, RadixBlock a, RadixBlock b, boolean subtract, boolean alone) {
        int count = c.radix.digits.count();
        int tiled = c.rows() - c.rows() % PanelProduct.ROWS;
        long products = (long) tiled * a.columns() * c.columns() * count * (count + 8) / 2;
        int start = 0;
        if (tiled > 0 && c.columns() > NARROW && PanelProduct.admits(products, c.radix.arithmetic())) {
            PanelProduct.accumulate((RadixBlock) c.rowRange(0, tiled), a, b, subtract, alone);
            start = tiled;
        }
        int chunk = chunk(c.radix.digits);
        // A target that has to be gathered, or a single row, takes many chunks at once.
        int depth = Math.min(a.columns(), c.hasRuns() && c.rows() > 1 ? chunk : STRIP * chunk);
        // One term does too little work on a strip to hide the wait for it, so its rows are walked in order.
        int height = a.columns() == 1 && b.hasRuns() ? 1 : Math.max(1, BAND / (depth * (count + Multipliers.TILE)));
        factors.reserve(Math.min(height, c.rows()) * depth, count);
        for (int top = start; top < c.rows(); top += height) {
            int rows = Math.min(height, c.rows() - top);
            for (int first = 0; first < a.columns(); first += depth) {
                Arithmetic.stopIfInterrupted();
                int terms = Math.min(depth, a.columns() - first);
                for (int i = 0; i < rows; i++) {
                    for (int k = 0; k < terms; k++) {
                        factors.set(i * terms + k, a, a.layout().index(top + i, first + k), subtract);
                    }
                }
                addBand(c, top, rows, b, first, terms, alone);
            }
        }
        release();
    }

    /** Returns how many terms one call of a kernel takes: they must not overflow, and should stay in the cache. */
    private static int chunk(Digits digits) {
        return Math.min(digits.chunk(), Math.max(1, PANEL / (STRIP * digits.count())));
    }

    /** Adds the factors times some rows of b to some rows of c. The kernel is chosen anew, as a faster may have started. */
    private void addBand(RadixBlock c, int top, int rows, RadixBlock b, int first, int terms, boolean alone) {
        DigitKernel kernel = kernel(c.radix, c.columns(), factors.span(rows * terms) * c.columns());
        int lanes = kernel.lanes();
        int chunk = chunk(c.radix.digits);
        if (rows == 1 && terms == 1 && c.hasRuns() && c.data.length > RadixRing.CACHED) {
            target.fetch(c, top);
        }
        for (int left = 0; left < c.columns(); left += lanes) {
            int length = Math.min(lanes, c.columns() - left);
            // The plain kernel makes its own copy.
            if (b.hasRuns() && (rows < MIN_REUSE || kernel instanceof PlainKernel)) {
                source.point(b, first, left);
            } else {
                source.gather(b, first, terms, left, length, lanes);
            }
            boolean direct = c.hasRuns() && (alone || length == lanes);
            for (int i = 0; i < rows; i++) {
                addRow(c, top + i, left, length, i * terms, terms, chunk, kernel, direct);
            }
        }
    }

    private void addRow(
            RadixBlock c,
            int row,
            int left,
            int length,
            int first,
            int terms,
            int chunk,
            DigitKernel kernel,
            boolean direct) {
        if (direct) {
            target.point(c, row, left);
        } else {
            target.gather(c, row, 1, left, length, kernel.lanes());
        }
        for (int k = 0; k < terms; k += chunk) {
            kernel.add(target, length, factors, first + k, source, k, Math.min(chunk, terms - k), c.radix.digits);
        }
        if (!direct) {
            target.scatter(c, row, 1, left, length);
        }
    }

    private void release() {
        source.release();
        target.release();
    }

    /** Adds {@code factor * b} to c, or replaces c by that if b is c itself. */
    static void addMultiple(RadixBlock c, RadixBlock factor, RadixBlock b, boolean replace) {
        if (c.layout().prefersColumns() || (c.columns() < 8 && c.rows() > c.columns())) {
            WORKSPACE.get().scale(c.flipped(), factor, b.flipped(), replace);
        } else {
            WORKSPACE.get().scale(c, factor, b, replace);
        }
    }

    private void scale(RadixBlock c, RadixBlock factor, RadixBlock b, boolean replace) {
        factors.reserve(1, c.radix.digits.count());
        factors.set(0, factor, 0, false);
        DigitKernel kernel = kernel(c.radix, c.columns(), factors.span(1) * c.rows() * c.columns());
        for (int i = 0; i < c.rows(); i++) {
            Arithmetic.stopIfInterrupted();
            for (int left = 0; left < c.columns(); left += kernel.lanes()) {
                int length = Math.min(kernel.lanes(), c.columns() - left);
                if (b.layout().columnStep() == 1) {
                    source.point(b, i, left);
                } else {
                    source.gather(b, i, 1, left, length, kernel.lanes());
                }
                if (replace) {
                    replace(c, i, left, length, kernel);
                } else {
                    addRow(c, i, left, length, 0, 1, 1, kernel, c.layout().columnStep() == 1);
                }
            }
        }
        release();
    }

    /** Puts the product of the first factor and the source in the place of some entries. */
    private void replace(RadixBlock c, int row, int left, int length, DigitKernel kernel) {
        target.zero(c.radix.digits.count(), kernel.lanes());
        kernel.add(target, length, factors, 0, source, 0, 1, c.radix.digits);
        target.scatter(c, row, 1, left, length);
    }

    /** Multiplies each entry of c by that of b. */
    static void multiplyEntrywise(RadixBlock c, RadixBlock b) {
        ShortProduct work = WORKSPACE.get();
        work.factors.reserve(1, c.radix.digits.count());
        for (int i = 0; i < c.rows(); i++) {
            for (int j = 0; j < c.columns(); j++) {
                work.factors.set(0, b, b.layout().index(i, j), false);
                work.source.point(c, i, j);
                work.replace(c, i, j, 1, ScalarKernel.INSTANCE);
            }
        }
        work.release();
    }
}
