package org.padiclinalg.scaled;

import static org.padiclinalg.work.Valuations.INFINITE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Finds a cycle of negative weight in a min-plus product, by the passes of Bellman and Ford. Any cycle among the edges that
 * last lowered each vertex is negative, and if there is a negative cycle one shows there within n passes, mostly within a
 * few.
 */
public final class NegativeCycle {
    private NegativeCycle() {}

    /** Returns i_0, j_0, i_1, j_1, ... such that the sum of the a[i_k][j_k] + b[j_k][i_(k+1)] round the cycle is negative. */
    public static Optional<int[]> of(long[][] a, long[][] b) {
        long[] x = new long[a.length];
        long[] y = new long[b.length];
        int[] afterX = new int[a.length];
        int[] afterY = new int[b.length];
        Arrays.fill(y, INFINITE);
        Arrays.fill(afterX, -1);
        for (int pass = 0; pass <= a.length + 1; pass++) {
            relax(b, x, y, afterY);
            if (!relax(a, y, x, afterX)) {
                return Optional.empty();
            }
            int start = vertexOnCycle(i -> afterX[i] < 0 ? -1 : afterY[afterX[i]], afterX.length);
            if (start >= 0) {
                IntList cycle = new IntArrayList();
                for (int i = start; cycle.isEmpty() || i != start; i = afterY[afterX[i]]) {
                    cycle.add(i);
                    cycle.add(afterX[i]);
                }
                return Optional.of(cycle.toIntArray());
            }
        }
        throw new IllegalStateException("the passes neither settle nor close a cycle");
    }

    /** Lowers each y_i to the least a_ij + x_j, notes that j, and tells whether any has changed. */
    private static boolean relax(long[][] a, long[] x, long[] y, int[] after) {
        boolean changed = false;
        for (int i = 0; i < y.length; i++) {
            long[] row = a[i];
            long least = y[i];
            for (int j = 0; j < x.length; j++) {
                if (row[j] + x[j] < least) {
                    least = row[j] + x[j];
                    after[i] = j;
                }
            }
            changed |= least < y[i];
            y[i] = least;
        }
        return changed;
    }

    /** Returns a vertex on a cycle of a graph in which each has one successor, or -1 for none; or -1 if there is no cycle. */
    public static int vertexOnCycle(IntUnaryOperator successor, int vertices) {
        int[] walk = new int[vertices];
        for (int first = 0; first < vertices; first++) {
            int i = first;
            while (i >= 0 && walk[i] == 0) {
                walk[i] = first + 1;
                i = successor.applyAsInt(i);
            }
            if (i >= 0 && walk[i] == first + 1) {
                return i;
            }
        }
        return -1;
    }
}
