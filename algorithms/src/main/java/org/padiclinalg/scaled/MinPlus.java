package org.padiclinalg.scaled;

import static org.padiclinalg.work.Valuations.INFINITE;

import java.util.Arrays;
import java.util.Optional;
import org.padiclinalg.arithmetic.Arithmetic;

/** Matrices over the min-plus semiring, which bound the valuations of sums of products. */
public final class MinPlus {
    /** The terms between two looks at whether a row is settled. */
    private static final int RUN = 8;

    private MinPlus() {}

    /** A matrix that is applied to many vectors. A row is left as soon as it meets the sum of its own minimum and that of x. */
    public static final class Operator {
        private final long[][] rows;
        private final long[] minima;

        public Operator(long[][] rows) {
            this.rows = rows;
            minima = Arrays.stream(rows).mapToLong(MinPlus::least).toArray();
        }

        /** Returns the least a_ij + x_j for each i. */
        public long[] apply(long[] x) {
            long ofX = least(x);
            long[] y = new long[rows.length];
            for (int i = 0; i < rows.length; i++) {
                long[] row = rows[i];
                long floor = minima[i] + ofX;
                long least = INFINITE;
                for (int from = 0; from < x.length && least > floor; from += RUN) {
                    for (int j = from; j < Math.min(x.length, from + RUN); j++) {
                        least = Math.min(least, row[j] + x[j]);
                    }
                }
                y[i] = least;
            }
            return y;
        }
    }

    private static long least(long[] x) {
        long least = INFINITE;
        for (long entry : x) {
            least = Math.min(least, entry);
        }
        return least;
    }

    /** Returns the least a_ij + x_j for each i. */
    public static long[] apply(long[][] a, long[] x) {
        return new Operator(a).apply(x);
    }

    /** Returns the least entry. */
    public static long least(long[][] a) {
        long least = INFINITE;
        for (long[] row : a) {
            least = Math.min(least, least(row));
        }
        return least;
    }

    /**
     * Returns the least a_ik + b_kj for each i and j, where b has this many columns. The rows of b are taken by rising a_ik
     * plus their own minimum, until no later one can lower any column. For most matrices that is after a few.
     */
    public static long[][] multiply(long[][] a, long[][] b, int columns) {
        long[] ofRows = new long[b.length];
        long[] ofColumns = new long[columns];
        Arrays.fill(ofColumns, INFINITE);
        for (int k = 0; k < b.length; k++) {
            ofRows[k] = least(b[k]);
            relax(ofColumns, -ofRows[k], b[k]);
        }
        long[][] product = new long[a.length][columns];
        long[] keys = new long[b.length];
        for (int i = 0; i < a.length; i++) {
            Arithmetic.stopIfInterrupted();
            long[] row = product[i];
            Arrays.fill(row, INFINITE);
            for (int k = 0; k < keys.length; k++) {
                keys[k] = a[i][k] + ofRows[k];
            }
            int settled = 0;
            for (long level = least(keys); level < INFINITE && settled < columns; ) {
                long next = INFINITE;
                for (int k = 0; k < keys.length && settled < columns; k++) {
                    if (keys[k] == level) {
                        relax(row, a[i][k], b[k]);
                        settled = firstAbove(row, settled, level, ofColumns);
                    } else if (keys[k] > level) {
                        next = Math.min(next, keys[k]);
                    }
                }
                level = next;
                settled = firstAbove(row, settled, level, ofColumns);
            }
        }
        return product;
    }

    /** Lowers each entry to term + other. The minimum is written in shifts, which C2 vectorises. */
    public static void relax(long[] row, long term, long[] other) {
        for (int j = 0; j < row.length; j++) {
            long gain = term + other[j] - row[j];
            row[j] += gain & (gain >> (Long.SIZE - 1));
        }
    }

    private static int firstAbove(long[] row, int from, long level, long[] floors) {
        int j = from;
        while (j < row.length && row[j] <= level + floors[j]) {
            j++;
        }
        return j;
    }

    /** Lowers each entry of a to that of b, and tells whether any has changed. */
    public static boolean lower(long[][] a, long[][] b) {
        boolean changed = false;
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a[i].length; j++) {
                changed |= b[i][j] < a[i][j];
                a[i][j] = Math.min(a[i][j], b[i][j]);
            }
        }
        return changed;
    }

    /** Returns a square matrix with one value throughout. */
    public static long[][] constant(int size, long value) {
        long[][] a = new long[size][size];
        for (long[] row : a) {
            Arrays.fill(row, value);
        }
        return a;
    }

    /** Returns the least a_ij + b_ji, which is the lightest cycle of one edge in ab. */
    public static long trace(long[][] a, long[][] b) {
        long least = INFINITE;
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                least = Math.min(least, a[i][j] + b[j][i]);
            }
        }
        return least;
    }

    /** Returns the least weight of a cycle of ab, by Floyd and Warshall's method; or zero, if that is not positive. */
    public static long lightestCycle(long[][] a, long[][] b) {
        long[][] paths = multiply(a, b, a.length);
        long least = INFINITE;
        // Before turn k, the entry (k, k) is the lightest cycle whose last vertex is k.
        for (int k = 0; k < paths.length && least > 0; k++) {
            Arithmetic.stopIfInterrupted();
            least = Math.min(least, paths[k][k]);
            for (int i = k + 1; i < paths.length; i++) {
                relax(paths[i], paths[i][k], paths[k]);
            }
        }
        return Math.max(0, least);
    }

    /** Returns the transpose of a matrix with this many columns. */
    public static long[][] transpose(long[][] a, int columns) {
        long[][] transposed = new long[columns][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < columns; j++) {
                transposed[j][i] = a[i][j];
            }
        }
        return transposed;
    }

    /** Returns factor a_ij + term. */
    public static long[][] affine(long[][] a, long factor, long term) {
        long limit = INFINITE / factor;
        long[][] image = new long[a.length][];
        for (int i = 0; i < a.length; i++) {
            image[i] = new long[a[i].length];
            for (int j = 0; j < a[i].length; j++) {
                image[i][j] = a[i][j] >= limit ? INFINITE : factor * a[i][j] + term;
            }
        }
        return image;
    }

    /**
     * Returns the least of x, Cx, CCx, ..., for C = ab, by the passes of Bellman and Ford. They end within n passes unless C
     * has a cycle of negative weight; then nothing is returned.
     */
    public static Optional<long[]> closure(Operator a, Operator b, long[] x) {
        long[] least = x.clone();
        for (int pass = 0; pass <= x.length; pass++) {
            long[] next = a.apply(b.apply(least));
            boolean changed = false;
            for (int i = 0; i < x.length; i++) {
                changed |= next[i] < least[i];
                least[i] = Math.min(least[i], next[i]);
            }
            if (!changed) {
                return Optional.of(least);
            }
        }
        return Optional.empty();
    }

    /** Tells whether every cycle of ab has a positive weight. One has at most n edges, so taking 1/(n+1) from each tells. */
    public static boolean hasOnlyPositiveCycles(long[][] a, long[][] b) {
        int n = a.length;
        return least(a) + least(b) > 0
                || NegativeCycle.of(affine(a, n + 1L, -1), affine(b, n + 1L, 0)).isEmpty();
    }
}
