package org.padiclinalg.dgemm;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Dgemm on the Vector API: a register tile of five rows by two vectors, or four by three, over packed panels. */
final class VectorEngine implements Engine {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** Only the 32 registers of AVX-512 hold twelve sums; with 16, C2 keeps some of them in memory, but not of ten. */
    private static final int ROWS = LANES >= 8 ? 4 : 5;

    private static final int WIDTH = (LANES >= 8 ? 3 : 2) * LANES;

    /** The entries of the panels that a row of tiles takes in one sweep, within the second-level cache: 192 kB. */
    private static final int GROUP = 3 << 13;

    /** The entries of the left factor that are packed together: 256 kB. */
    private static final int BAND = 1 << 15;

    /** The most rows of a panel, so that the left factor of a tile stays in the first-level cache. */
    private static final int SLICE = 256;

    /** Zeros, for the sample. */
    private static final double[] ZEROS = new double[32 * WIDTH];

    /** Runs the tile a few times, for the JIT. */
    static void runSample() {
        for (int depth = 1; depth <= 32; depth *= 5) {
            tile(ZEROS, ZEROS, depth, ZEROS, 0, WIDTH);
        }
    }

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public Operand prepare(double[] b, int offset, int depth, int columns) {
        int slices = Math.max(1, (depth + SLICE - 1) / SLICE);
        Panels[] panels = new Panels[slices];
        for (int s = 0; s < slices; s++) {
            int from = (int) ((long) depth * s / slices);
            panels[s] = new Panels(b, offset, from, (int) ((long) depth * (s + 1) / slices) - from, columns);
        }
        return (a, aOffset, rows, c, cOffset) -> {
            for (Panels slice : panels) {
                slice.addProduct(a, aOffset, depth, rows, c, cOffset);
            }
        };
    }

    /** Some consecutive rows of the right factor, cut into panels as wide as the tile. */
    private static final class Panels {
        private final double[][] panels;
        private final int first;
        private final int depth;
        private final int columns;

        Panels(double[] b, int offset, int first, int depth, int columns) {
            this.first = first;
            this.depth = depth;
            this.columns = columns;
            panels = new double[(columns + WIDTH - 1) / WIDTH][depth * WIDTH];
            for (int p = 0; p < panels.length; p++) {
                int width = Math.min(WIDTH, columns - p * WIDTH);
                for (int k = 0; k < depth; k++) {
                    System.arraycopy(b, offset + (first + k) * columns + p * WIDTH, panels[p], k * WIDTH, width);
                }
            }
        }

        void addProduct(double[] a, int aOffset, int aStep, int rows, double[] c, int cOffset) {
            int tiles = Math.min((rows + ROWS - 1) / ROWS, BAND / (ROWS * Math.max(1, depth)));
            double[][] left = new double[tiles][ROWS * depth];
            double[] edge = new double[ROWS * WIDTH];
            int together = Math.max(1, GROUP / (WIDTH * Math.max(1, depth)));
            for (int top = 0; top < rows; top += tiles * ROWS) {
                int height = Math.min(tiles * ROWS, rows - top);
                for (int i = 0; i < height; i++) {
                    interleave(a, aOffset + (top + i) * aStep + first, left[i / ROWS], i % ROWS);
                }
                for (int group = 0; group < panels.length; group += together) {
                    int end = Math.min(panels.length, group + together);
                    for (int i = 0; i < height; i += ROWS) {
                        addRow(
                                left[i / ROWS],
                                Math.min(ROWS, height - i),
                                group,
                                end,
                                c,
                                cOffset + (top + i) * columns,
                                edge);
                    }
                }
            }
        }

        /** Walks along a row of tiles, so that the processor can fetch the result ahead. */
        private void addRow(double[] left, int height, int from, int to, double[] c, int start, double[] edge) {
            for (int p = from; p < to; p++) {
                int width = Math.min(WIDTH, columns - p * WIDTH);
                int at = start + p * WIDTH;
                if (width == WIDTH && height == ROWS) {
                    tile(left, panels[p], depth, c, at, columns);
                } else {
                    copy(c, at, columns, edge, 0, WIDTH, height, width);
                    tile(left, panels[p], depth, edge, 0, WIDTH);
                    copy(edge, 0, WIDTH, c, at, columns, height, width);
                }
            }
        }

        private void interleave(double[] a, int from, double[] target, int row) {
            for (int k = 0; k < depth; k++) {
                target[k * ROWS + row] = a[from + k];
            }
        }
    }

    private static void copy(
            double[] source, int from, int fromStep, double[] target, int to, int toStep, int rows, int width) {
        for (int r = 0; r < rows; r++) {
            System.arraycopy(source, from + r * fromStep, target, to + r * toStep, width);
        }
    }

    private static void tile(double[] a, double[] b, int depth, double[] c, int at, int step) {
        if (WIDTH == 2 * LANES) {
            narrowTile(a, b, depth, c, at, step);
        } else {
            wideTile(a, b, depth, c, at, step);
        }
    }

    // The sums are locals, and nothing is factored out: a vector that crosses a call is boxed unless C2 inlines it.
    // The result is read last, so that the loop does not wait for it to reach the cache.
    private static void narrowTile(double[] a, double[] b, int depth, double[] c, int at, int step) {
        DoubleVector c00 = DoubleVector.zero(SPECIES);
        DoubleVector c01 = c00;
        DoubleVector c10 = c00;
        DoubleVector c11 = c00;
        DoubleVector c20 = c00;
        DoubleVector c21 = c00;
        DoubleVector c30 = c00;
        DoubleVector c31 = c00;
        DoubleVector c40 = c00;
        DoubleVector c41 = c00;
        for (int k = 0; k < depth; k++) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, k * WIDTH);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, k * WIDTH + LANES);
            DoubleVector x = DoubleVector.broadcast(SPECIES, a[k * ROWS]);
            c00 = x.fma(b0, c00);
            c01 = x.fma(b1, c01);
            x = DoubleVector.broadcast(SPECIES, a[k * ROWS + 1]);
            c10 = x.fma(b0, c10);
            c11 = x.fma(b1, c11);
            x = DoubleVector.broadcast(SPECIES, a[k * ROWS + 2]);
            c20 = x.fma(b0, c20);
            c21 = x.fma(b1, c21);
            x = DoubleVector.broadcast(SPECIES, a[k * ROWS + 3]);
            c30 = x.fma(b0, c30);
            c31 = x.fma(b1, c31);
            x = DoubleVector.broadcast(SPECIES, a[k * ROWS + 4]);
            c40 = x.fma(b0, c40);
            c41 = x.fma(b1, c41);
        }
        c00.add(DoubleVector.fromArray(SPECIES, c, at)).intoArray(c, at);
        c01.add(DoubleVector.fromArray(SPECIES, c, at + LANES)).intoArray(c, at + LANES);
        c10.add(DoubleVector.fromArray(SPECIES, c, at + step)).intoArray(c, at + step);
        c11.add(DoubleVector.fromArray(SPECIES, c, at + step + LANES)).intoArray(c, at + step + LANES);
        c20.add(DoubleVector.fromArray(SPECIES, c, at + 2 * step)).intoArray(c, at + 2 * step);
        c21.add(DoubleVector.fromArray(SPECIES, c, at + 2 * step + LANES)).intoArray(c, at + 2 * step + LANES);
        c30.add(DoubleVector.fromArray(SPECIES, c, at + 3 * step)).intoArray(c, at + 3 * step);
        c31.add(DoubleVector.fromArray(SPECIES, c, at + 3 * step + LANES)).intoArray(c, at + 3 * step + LANES);
        c40.add(DoubleVector.fromArray(SPECIES, c, at + 4 * step)).intoArray(c, at + 4 * step);
        c41.add(DoubleVector.fromArray(SPECIES, c, at + 4 * step + LANES)).intoArray(c, at + 4 * step + LANES);
    }

    private static void wideTile(double[] a, double[] b, int depth, double[] c, int at, int step) {
        DoubleVector c00 = DoubleVector.zero(SPECIES);
        DoubleVector c01 = c00;
        DoubleVector c02 = c00;
        DoubleVector c10 = c00;
        DoubleVector c11 = c00;
        DoubleVector c12 = c00;
        DoubleVector c20 = c00;
        DoubleVector c21 = c00;
        DoubleVector c22 = c00;
        DoubleVector c30 = c00;
        DoubleVector c31 = c00;
        DoubleVector c32 = c00;
        for (int k = 0; k < depth; k++) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, k * WIDTH);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, k * WIDTH + LANES);
            DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, k * WIDTH + 2 * LANES);
            DoubleVector x = DoubleVector.broadcast(SPECIES, a[k * ROWS]);
            c00 = x.fma(b0, c00);
            c01 = x.fma(b1, c01);
            c02 = x.fma(b2, c02);
            x = DoubleVector.broadcast(SPECIES, a[k * ROWS + 1]);
            c10 = x.fma(b0, c10);
            c11 = x.fma(b1, c11);
            c12 = x.fma(b2, c12);
            x = DoubleVector.broadcast(SPECIES, a[k * ROWS + 2]);
            c20 = x.fma(b0, c20);
            c21 = x.fma(b1, c21);
            c22 = x.fma(b2, c22);
            x = DoubleVector.broadcast(SPECIES, a[k * ROWS + 3]);
            c30 = x.fma(b0, c30);
            c31 = x.fma(b1, c31);
            c32 = x.fma(b2, c32);
        }
        c00.add(DoubleVector.fromArray(SPECIES, c, at)).intoArray(c, at);
        c01.add(DoubleVector.fromArray(SPECIES, c, at + LANES)).intoArray(c, at + LANES);
        c02.add(DoubleVector.fromArray(SPECIES, c, at + 2 * LANES)).intoArray(c, at + 2 * LANES);
        c10.add(DoubleVector.fromArray(SPECIES, c, at + step)).intoArray(c, at + step);
        c11.add(DoubleVector.fromArray(SPECIES, c, at + step + LANES)).intoArray(c, at + step + LANES);
        c12.add(DoubleVector.fromArray(SPECIES, c, at + step + 2 * LANES)).intoArray(c, at + step + 2 * LANES);
        c20.add(DoubleVector.fromArray(SPECIES, c, at + 2 * step)).intoArray(c, at + 2 * step);
        c21.add(DoubleVector.fromArray(SPECIES, c, at + 2 * step + LANES)).intoArray(c, at + 2 * step + LANES);
        c22.add(DoubleVector.fromArray(SPECIES, c, at + 2 * step + 2 * LANES)).intoArray(c, at + 2 * step + 2 * LANES);
        c30.add(DoubleVector.fromArray(SPECIES, c, at + 3 * step)).intoArray(c, at + 3 * step);
        c31.add(DoubleVector.fromArray(SPECIES, c, at + 3 * step + LANES)).intoArray(c, at + 3 * step + LANES);
        c32.add(DoubleVector.fromArray(SPECIES, c, at + 3 * step + 2 * LANES)).intoArray(c, at + 3 * step + 2 * LANES);
    }
}
