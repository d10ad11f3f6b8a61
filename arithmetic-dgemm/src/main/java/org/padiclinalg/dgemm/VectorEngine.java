package org.padiclinalg.dgemm;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Dgemm on the Vector API: a register tile of four rows by two or three vectors, over packed panels. */
final class VectorEngine implements Engine {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int ROWS = 4;

    /** Only the 32 registers of AVX-512 hold twelve sums; with 16, C2 keeps some of them in memory. */
    private static final int WIDTH = (LANES >= 8 ? 3 : 2) * LANES;

    /** The entries of the left factor that pass over one panel together: 256 kB. */
    private static final int BAND = 1 << 15;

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
        double[][] panels = new double[(columns + WIDTH - 1) / WIDTH][depth * WIDTH];
        for (int p = 0; p < panels.length; p++) {
            int width = Math.min(WIDTH, columns - p * WIDTH);
            for (int k = 0; k < depth; k++) {
                System.arraycopy(b, offset + k * columns + p * WIDTH, panels[p], k * WIDTH, width);
            }
        }
        return new Panels(panels, depth, columns)::multiply;
    }

    private static final class Panels {
        private final double[][] panels;
        private final int depth;
        private final int columns;

        Panels(double[][] panels, int depth, int columns) {
            this.panels = panels;
            this.depth = depth;
            this.columns = columns;
        }

        void multiply(double[] a, int aOffset, int rows, double[] c, int cOffset) {
            int tiles = Math.min((rows + ROWS - 1) / ROWS, Math.max(4, BAND / (ROWS * depth)));
            double[][] left = new double[tiles][ROWS * depth];
            double[] tile = new double[ROWS * WIDTH];
            for (int top = 0; top < rows; top += tiles * ROWS) {
                int height = Math.min(tiles * ROWS, rows - top);
                for (int i = 0; i < height; i++) {
                    interleave(a, aOffset + (top + i) * depth, left[i / ROWS], i % ROWS);
                }
                for (int p = 0; p < panels.length; p++) {
                    int width = Math.min(WIDTH, columns - p * WIDTH);
                    for (int i = 0; i < height; i += ROWS) {
                        int at = cOffset + (top + i) * columns + p * WIDTH;
                        if (width == WIDTH && i + ROWS <= height) {
                            tile(left[i / ROWS], panels[p], depth, c, at, columns);
                        } else {
                            tile(left[i / ROWS], panels[p], depth, tile, 0, WIDTH);
                            for (int r = 0; r < Math.min(ROWS, height - i); r++) {
                                System.arraycopy(tile, r * WIDTH, c, at + r * columns, width);
                            }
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

    private static void tile(double[] a, double[] b, int depth, double[] c, int at, int step) {
        if (WIDTH == 2 * LANES) {
            narrowTile(a, b, depth, c, at, step);
        } else {
            wideTile(a, b, depth, c, at, step);
        }
    }

    // The sums are locals, and nothing is factored out: a vector that crosses a call is boxed unless C2 inlines it.
    private static void narrowTile(double[] a, double[] b, int depth, double[] c, int at, int step) {
        DoubleVector c00 = DoubleVector.zero(SPECIES);
        DoubleVector c01 = c00, c10 = c00, c11 = c00, c20 = c00, c21 = c00, c30 = c00, c31 = c00;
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
        }
        c00.intoArray(c, at);
        c01.intoArray(c, at + LANES);
        c10.intoArray(c, at + step);
        c11.intoArray(c, at + step + LANES);
        c20.intoArray(c, at + 2 * step);
        c21.intoArray(c, at + 2 * step + LANES);
        c30.intoArray(c, at + 3 * step);
        c31.intoArray(c, at + 3 * step + LANES);
    }

    private static void wideTile(double[] a, double[] b, int depth, double[] c, int at, int step) {
        DoubleVector c00 = DoubleVector.zero(SPECIES);
        DoubleVector c01 = c00, c02 = c00, c10 = c00, c11 = c00, c12 = c00;
        DoubleVector c20 = c00, c21 = c00, c22 = c00, c30 = c00, c31 = c00, c32 = c00;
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
