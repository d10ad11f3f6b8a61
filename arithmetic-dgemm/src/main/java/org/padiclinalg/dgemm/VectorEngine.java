package org.padiclinalg.dgemm;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Dgemm on the Vector API: a register tile of five rows by two vectors, or four by three, over packed panels. */
final class VectorEngine implements Engine {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** Only the 32 registers of AVX-512 hold twelve sums; with 16, C2 keeps some of them in memory, but not of ten. */
    private static final int ROWS = LANES >= 8 ? 4 : 5;

    private static final int WIDTH = (LANES >= 8 ? 3 : 2) * LANES;

    /** The entries of the left factor that pass over one panel together: 256 kB. */
    private static final int BAND = 1 << 15;

    /** The most rows of a panel, so that it stays in the first-level cache. */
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
            Arrays.fill(c, cOffset, cOffset + rows * columns, 0);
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
            for (int top = 0; top < rows; top += tiles * ROWS) {
                int height = Math.min(tiles * ROWS, rows - top);
                for (int i = 0; i < height; i++) {
                    interleave(a, aOffset + (top + i) * aStep + first, left[i / ROWS], i % ROWS);
                }
                for (int p = 0; p < panels.length; p++) {
                    int width = Math.min(WIDTH, columns - p * WIDTH);
                    for (int i = 0; i < height; i += ROWS) {
                        int at = cOffset + (top + i) * columns + p * WIDTH;
                        if (width == WIDTH && i + ROWS <= height) {
                            tile(left[i / ROWS], panels[p], depth, c, at, columns);
                        } else {
                            copy(c, at, columns, edge, 0, WIDTH, Math.min(ROWS, height - i), width);
                            tile(left[i / ROWS], panels[p], depth, edge, 0, WIDTH);
                            copy(edge, 0, WIDTH, c, at, columns, Math.min(ROWS, height - i), width);
                        }
                    }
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
    private static void narrowTile(double[] a, double[] b, int depth, double[] c, int at, int step) {
        DoubleVector c00 = DoubleVector.fromArray(SPECIES, c, at);
        DoubleVector c01 = DoubleVector.fromArray(SPECIES, c, at + LANES);
        DoubleVector c10 = DoubleVector.fromArray(SPECIES, c, at + step);
        DoubleVector c11 = DoubleVector.fromArray(SPECIES, c, at + step + LANES);
        DoubleVector c20 = DoubleVector.fromArray(SPECIES, c, at + 2 * step);
        DoubleVector c21 = DoubleVector.fromArray(SPECIES, c, at + 2 * step + LANES);
        DoubleVector c30 = DoubleVector.fromArray(SPECIES, c, at + 3 * step);
        DoubleVector c31 = DoubleVector.fromArray(SPECIES, c, at + 3 * step + LANES);
        DoubleVector c40 = DoubleVector.fromArray(SPECIES, c, at + 4 * step);
        DoubleVector c41 = DoubleVector.fromArray(SPECIES, c, at + 4 * step + LANES);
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
        c00.intoArray(c, at);
        c01.intoArray(c, at + LANES);
        c10.intoArray(c, at + step);
        c11.intoArray(c, at + step + LANES);
        c20.intoArray(c, at + 2 * step);
        c21.intoArray(c, at + 2 * step + LANES);
        c30.intoArray(c, at + 3 * step);
        c31.intoArray(c, at + 3 * step + LANES);
        c40.intoArray(c, at + 4 * step);
        c41.intoArray(c, at + 4 * step + LANES);
    }

    private static void wideTile(double[] a, double[] b, int depth, double[] c, int at, int step) {
        DoubleVector c00 = DoubleVector.fromArray(SPECIES, c, at);
        DoubleVector c01 = DoubleVector.fromArray(SPECIES, c, at + LANES);
        DoubleVector c02 = DoubleVector.fromArray(SPECIES, c, at + 2 * LANES);
        DoubleVector c10 = DoubleVector.fromArray(SPECIES, c, at + step);
        DoubleVector c11 = DoubleVector.fromArray(SPECIES, c, at + step + LANES);
        DoubleVector c12 = DoubleVector.fromArray(SPECIES, c, at + step + 2 * LANES);
        DoubleVector c20 = DoubleVector.fromArray(SPECIES, c, at + 2 * step);
        DoubleVector c21 = DoubleVector.fromArray(SPECIES, c, at + 2 * step + LANES);
        DoubleVector c22 = DoubleVector.fromArray(SPECIES, c, at + 2 * step + 2 * LANES);
        DoubleVector c30 = DoubleVector.fromArray(SPECIES, c, at + 3 * step);
        DoubleVector c31 = DoubleVector.fromArray(SPECIES, c, at + 3 * step + LANES);
        DoubleVector c32 = DoubleVector.fromArray(SPECIES, c, at + 3 * step + 2 * LANES);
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
        c00.intoArray(c, at);
        c01.intoArray(c, at + LANES);
        c02.intoArray(c, at + 2 * LANES);
        c10.intoArray(c, at + step);
        c11.intoArray(c, at + step + LANES);
        c12.intoArray(c, at + step + 2 * LANES);
        c20.intoArray(c, at + 2 * step);
        c21.intoArray(c, at + 2 * step + LANES);
        c22.intoArray(c, at + 2 * step + 2 * LANES);
        c30.intoArray(c, at + 3 * step);
        c31.intoArray(c, at + 3 * step + LANES);
        c32.intoArray(c, at + 3 * step + 2 * LANES);
    }
}
