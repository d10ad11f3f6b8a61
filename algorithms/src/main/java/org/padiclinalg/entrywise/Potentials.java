package org.padiclinalg.entrywise;

import com.google.common.primitives.Longs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.scaled.MinPlus;

/**
 * Numbers with N_ij >= a_i + b_j, and with the largest sum: the dual of the assignment problem for the precisions. Dividing
 * row i by p^a_i and column j by p^b_j makes every error integral.
 */
final class Potentials {
    private final long[] rows;
    private final long[] columns;

    Potentials(long[][] precisions) {
        columns = isLossless(precisions) ? precisions[0].clone() : columnPotentials(precisions);
        rows = MinPlus.apply(precisions, Arrays.stream(columns).map(x -> -x).toArray());
    }

    /** Tells whether N_ij = a_i + b_j throughout, as for precisions by rows or by columns. */
    static boolean isLossless(long[][] precisions) {
        for (long[] row : precisions) {
            for (int j = 1; j < row.length; j++) {
                if (row[j] - row[0] != precisions[0][j] - precisions[0][0]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns a. */
    long[] rows() {
        return rows;
    }

    /** Returns b. */
    long[] columns() {
        return columns;
    }

    /** The Hungarian method, by shortest augmenting paths: Kuhn, Naval Res. Logist. Quart. 2 (1955). Column n is a dummy. */
    private static long[] columnPotentials(long[][] cost) {
        int n = cost.length;
        long[] a = new long[n];
        long[] b = new long[n + 1];
        int[] owner = new int[n + 1];
        int[] previous = new int[n];
        Arrays.fill(owner, -1);
        for (int row : matchGreedily(cost, a, owner)) {
            Arithmetic.stopIfInterrupted();
            long[] slack = new long[n];
            Arrays.fill(slack, MinPlus.INFINITE);
            boolean[] reached = new boolean[n + 1];
            owner[n] = row;
            int column = n;
            while (owner[column] >= 0) {
                reached[column] = true;
                int next = -1;
                for (int j = 0; j < n; j++) {
                    long reduced = cost[owner[column]][j] - a[owner[column]] - b[j];
                    if (!reached[j] && reduced < slack[j]) {
                        slack[j] = reduced;
                        previous[j] = column;
                    }
                    // Among equals a free column ends the search.
                    next = !reached[j] && (next < 0 || 2 * slack[j] + Math.min(0, owner[j]) < 2 * slack[next])
                            ? j
                            : next;
                }
                tighten(a, b, slack, reached, owner, slack[next]);
                column = next;
            }
            for (; column != n; column = previous[column]) {
                owner[column] = owner[previous[column]];
            }
        }
        return Arrays.copyOf(b, n);
    }

    /** Gives each row its least cost and a free column that has it, and returns the rows for which there is none. */
    private static int[] matchGreedily(long[][] cost, long[] a, int[] owner) {
        IntList left = new IntArrayList();
        for (int row = 0; row < cost.length; row++) {
            a[row] = Longs.min(cost[row]);
            int column = 0;
            while (column < cost.length && (owner[column] >= 0 || cost[row][column] > a[row])) {
                column++;
            }
            if (column < cost.length) {
                owner[column] = row;
            } else {
                left.add(row);
            }
        }
        return left.toIntArray();
    }

    private static void tighten(long[] a, long[] b, long[] slack, boolean[] reached, int[] owner, long step) {
        for (int j = 0; j < b.length; j++) {
            if (reached[j]) {
                a[owner[j]] += step;
                b[j] -= step;
            } else {
                slack[j] -= step;
            }
        }
    }
}
