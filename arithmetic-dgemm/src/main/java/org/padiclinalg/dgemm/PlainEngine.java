package org.padiclinalg.dgemm;

import java.util.Arrays;

/** Dgemm in loops that HotSpot vectorises by itself. */
final class PlainEngine implements Engine {
    /** With these sizes a tile of the right factor stays in the second-level cache. */
    private static final int WIDTH = 512;

    private static final int DEPTH = 64;

    @Override
    public String name() {
        return "plain";
    }

    @Override
    public Operand prepare(double[] b, int offset, int depth, int columns) {
        // C2 vectorises a loop only if all its arrays have the same index, so each strip of a row is its own array.
        double[][][] strips = new double[(columns + WIDTH - 1) / WIDTH][depth][];
        for (int s = 0; s < strips.length; s++) {
            for (int k = 0; k < depth; k++) {
                int from = offset + k * columns + s * WIDTH;
                strips[s][k] = Arrays.copyOfRange(b, from, from + Math.min(WIDTH, columns - s * WIDTH));
            }
        }
        return (a, aOffset, rows, c, cOffset) -> {
            for (int s = 0; s < strips.length; s++) {
                int width = Math.min(WIDTH, columns - s * WIDTH);
                double[][] sums = new double[rows][width];
                for (int i = 0; i < rows; i++) {
                    System.arraycopy(c, cOffset + i * columns + s * WIDTH, sums[i], 0, width);
                }
                for (int k = 0; k < depth; k += DEPTH) {
                    for (int i = 0; i < rows; i++) {
                        addRows(sums[i], a, aOffset + i * depth, strips[s], k, Math.min(depth, k + DEPTH));
                    }
                }
                for (int i = 0; i < rows; i++) {
                    System.arraycopy(sums[i], 0, c, cOffset + i * columns + s * WIDTH, width);
                }
            }
        };
    }

    private static void addRows(double[] sum, double[] a, int at, double[][] b, int from, int to) {
        int k = from;
        for (; k + 4 <= to; k += 4) {
            addFour(sum, a, at + k, b[k], b[k + 1], b[k + 2], b[k + 3]);
        }
        for (; k < to; k++) {
            double x = a[at + k];
            double[] row = b[k];
            for (int j = 0; j < sum.length; j++) {
                sum[j] += x * row[j];
            }
        }
    }

    private static void addFour(double[] sum, double[] a, int at, double[] b0, double[] b1, double[] b2, double[] b3) {
        double x0 = a[at];
        double x1 = a[at + 1];
        double x2 = a[at + 2];
        double x3 = a[at + 3];
        for (int j = 0; j < sum.length; j++) {
            sum[j] += x0 * b0[j] + x1 * b1[j] + x2 * b2[j] + x3 * b3[j];
        }
    }
}
