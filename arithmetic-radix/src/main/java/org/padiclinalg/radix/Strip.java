package org.padiclinalg.radix;

import java.util.Arrays;
import org.padiclinalg.arithmetic.Layout;

/** Where some runs of adjacent entries lie: digit d of entry j of run k is at {@code at + k * step + d * plane + j}. */
final class Strip {
    /** The doubles of a cache line. */
    private static final int LINE = 8;

    /** Keeps the JIT from dropping the reads of {@link #fetch}. */
    long fetched;

    double[] data = new double[0];
    int at;
    int step;
    int plane;

    /** Storage of its own, for entries that are not adjacent where they are. */
    private double[] buffer = new double[0];

    /** Points at entries of a block whose columns are adjacent. */
    void point(RadixBlock block, int row, int column) {
        data = block.data;
        at = block.layout().index(row, column);
        step = block.layout().rowStep();
        plane = block.plane;
    }

    /**
     * Brings a row of adjacent entries into the cache, a plane at a time. The kernels cross all the planes at once, which is
     * more streams than the processor's own prefetching follows.
     */
    void fetch(RadixBlock block, int row) {
        double[] digits = block.data;
        int columns = block.columns();
        long bits = 0;
        for (int d = 0, from = block.layout().index(row, 0); d < block.radix.digits.count(); d++, from += block.plane) {
            for (int j = 0; j < columns; j += LINE) {
                bits ^= Double.doubleToRawLongBits(digits[from + j]);
            }
        }
        fetched = bits;
    }

    private void reserve(int runs, int count, int lanes) {
        if (buffer.length < runs * count * lanes) {
            buffer = new double[2 * runs * count * lanes];
        }
        data = buffer;
        at = 0;
        plane = lanes;
        step = count * lanes;
    }

    /** Becomes one run of zeros. */
    void zero(int count, int lanes) {
        reserve(1, count, lanes);
        Arrays.fill(buffer, 0, count * lanes, 0);
    }

    /** Takes a copy of a window of a block, with this many places for each run. */
    void gather(RadixBlock block, int row, int runs, int column, int length, int lanes) {
        int count = block.radix.digits.count();
        reserve(runs, count, lanes);
        Layout layout = block.layout();
        if (layout.rowStep() == 1 && runs > length / 2) {
            for (int d = 0; d < count; d++) {
                for (int j = 0; j < length; j++) {
                    Planes.copy(
                            block.data,
                            d * block.plane + layout.index(row, column + j),
                            1,
                            buffer,
                            d * lanes + j,
                            step,
                            runs);
                }
            }
            return;
        }
        for (int d = 0; d < count; d++) {
            for (int k = 0; k < runs; k++) {
                int from = d * block.plane + layout.index(row + k, column);
                Planes.copy(block.data, from, layout.columnStep(), buffer, k * step + d * lanes, 1, length);
            }
        }
    }

    /** Copies some runs back. */
    void scatter(RadixBlock block, int row, int runs, int column, int length) {
        Layout layout = block.layout();
        for (int k = 0; k < runs; k++) {
            int to = layout.index(row + k, column);
            for (int d = 0; d < block.radix.digits.count(); d++) {
                Planes.copy(
                        data,
                        at + k * step + d * plane,
                        1,
                        block.data,
                        to + d * block.plane,
                        layout.columnStep(),
                        length);
            }
        }
    }

    /** Lets go of a block's storage. */
    void release() {
        data = buffer;
    }
}
