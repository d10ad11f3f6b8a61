package org.padiclinalg.radix;

import java.util.Arrays;
import java.util.List;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.dgemm.VectorGate;
import org.padiclinalg.dgemm.VectorSupport;

/**
 * Products with four rows or more on the Vector API. Both factors are packed, so the inner loop has constant steps and
 * takes about half the instructions of {@link VectorKernel}'s.
 */
final class PanelProduct {
    /** The rows of a tile. */
    static final int ROWS = 4;

    /** The columns whose panels are packed together. */
    private static final int COLUMNS = 256;

    /** The most digits times terms in a panel, so that one stays in the first-level cache and all in the second. */
    private static final int DEPTH = 192;

    /** This waits longer than the {@link VectorKernel}, which is at least half as fast. */
    private static final VectorGate GATE = new VectorGate(PanelProduct::runSample, 1L << 31);

    private static final ThreadLocal<PanelProduct> WORKSPACE = ThreadLocal.withInitial(PanelProduct::new);

    private final int width;
    private final boolean pairs;
    private final Panel left = new Panel();
    private final Panel[] right;
    private final Strip target = new Strip();
    private final double[] carries;

    private PanelProduct() {
        VectorSupport.module().ifPresent(api -> PanelProduct.class.getModule().addReads(api));
        width = VectorTile.width();
        pairs = VectorDoubleTile.suitsHardware();
        right = new Panel[COLUMNS / width];
        Arrays.setAll(right, strip -> new Panel());
        carries = new double[2 * ROWS * width];
    }

    /** Counts some products of digits, and tells whether this kernel is ready for them. */
    static boolean admits(long products, Arithmetic arithmetic) {
        return GATE.admits(products, arithmetic);
    }

    /** Runs the tiles, with digits of the sum that have no product, one and several. */
    static void runSample() {
        PanelProduct work = WORKSPACE.get();
        Digits digits = new Digits(2, 1, 6, 2, 2);
        work.left.reserve(3, ROWS, digits.count());
        work.right[0].reserve(3, work.width, digits.count());
        for (Panel panel : List.of(work.left, work.right[0])) {
            panel.low = 0;
            panel.high = digits.count() / 2;
        }
        work.target.zero(digits.count(), 2 * work.width);
        work.target.step = 0;
        VectorTile.add(work.target, work.left, work.right[0], digits, work.carries);
        if (work.pairs) {
            VectorDoubleTile.add(work.target, work.left, work.right[0], work.right[0], digits, work.carries);
        }
    }

    /**
     * Adds or subtracts ab, where the rows are a multiple of four. Unless this thread is {@code alone} on the storage, it
     * must not write beyond the end of a row, not even the same.
     */
    static void accumulate(RadixBlock c, RadixBlock a, RadixBlock b, boolean subtract, boolean alone) {
        PanelProduct work = WORKSPACE.get();
        Digits digits = c.radix.digits;
        int chunks = ceiling(a.columns(), Math.min(digits.chunk(), Math.max(1, DEPTH / digits.count())));
        int strips = ceiling(c.columns(), work.width);
        int blocks = ceiling(strips, work.right.length);
        for (int block = 0; block < blocks; block++) {
            int from = part(strips, block, blocks) * work.width;
            int to = Math.min(c.columns(), part(strips, block + 1, blocks) * work.width);
            for (int chunk = 0; chunk < chunks; chunk++) {
                int first = part(a.columns(), chunk, chunks);
                int terms = part(a.columns(), chunk + 1, chunks) - first;
                for (int j = from; j < to; j += work.width) {
                    work.right[(j - from) / work.width].packRight(
                            b, first, terms, j, Math.min(work.width, to - j), work.width);
                }
                for (int row = 0; row < c.rows(); row += ROWS) {
                    Arithmetic.stopIfInterrupted();
                    work.left.packLeft(a, row, first, terms, subtract);
                    work.addRows(c, row, from, to, alone);
                }
            }
        }
        work.target.release();
    }

    private static int ceiling(int size, int piece) {
        return (size + piece - 1) / piece;
    }

    private static int part(int size, int index, int parts) {
        return (int) ((long) size * index / parts);
    }

    private void addRows(RadixBlock c, int row, int from, int to, boolean alone) {
        int start = from;
        for (; pairs && c.hasRuns() && start + (alone ? width + 1 : 2 * width) <= to; start += 2 * width) {
            int strip = (start - from) / width;
            target.point(c, row, start);
            VectorDoubleTile.add(target, left, right[strip], right[strip + 1], c.radix.digits, carries);
        }
        for (int j = start; j < to; j += width) {
            Panel panel = right[(j - from) / width];
            if (left.low + panel.low >= c.radix.digits.count()) {
                continue;
            }
            int length = Math.min(width, to - j);
            boolean direct = c.hasRuns() && (alone || length == width);
            if (direct) {
                target.point(c, row, j);
            } else {
                target.gather(c, row, ROWS, j, length, width);
            }
            VectorTile.add(target, left, panel, c.radix.digits, carries);
            if (!direct) {
                target.scatter(c, row, ROWS, j, length);
            }
        }
    }
}
