package org.padiclinalg.search;

import static org.padiclinalg.work.Valuations.INFINITE;

import com.google.common.primitives.Longs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.padiclinalg.arithmetic.Arithmetic;

/** The assignment problem, by the Hungarian method with shortest augmenting paths: Kuhn, Naval Res. Logist. Quart. 2 (1955). */
final class Assignment {
    private final long[][] cost;
    private final int n;

    /** The dual solution: cost_ij >= a_i + b_j. Column n is a dummy. */
    private final long[] a;

    private final long[] b;

    /** The row of each column, or -1. */
    private final int[] owner;

    private Assignment(long[][] cost) {
        this.cost = cost;
        n = cost.length;
        a = new long[n];
        b = new long[n + 1];
        owner = new int[n + 1];
        Arrays.fill(owner, -1);
    }

    /** Returns the column of each row in a matching of least cost. */
    static int[] of(long[][] cost) {
        Assignment assignment = new Assignment(cost);
        assignment.matchGreedily().forEach(assignment::augment);
        int[] match = new int[cost.length];
        for (int j = 0; j < match.length; j++) {
            match[assignment.owner[j]] = j;
        }
        return match;
    }

    /** Gives each row its least cost and a free column that has it, its own if it can. Returns the rows for which there is none. */
    private IntList matchGreedily() {
        for (int row = 0; row < n; row++) {
            a[row] = Longs.min(cost[row]);
            owner[row] = cost[row][row] == a[row] ? row : -1;
        }
        IntList left = new IntArrayList();
        for (int row = 0; row < n; row++) {
            if (cost[row][row] > a[row]) {
                int column = 0;
                while (column < n && (owner[column] >= 0 || cost[row][column] > a[row])) {
                    column++;
                }
                if (column < n) {
                    owner[column] = row;
                } else {
                    left.add(row);
                }
            }
        }
        return left;
    }

    private void augment(int row) {
        Arithmetic.stopIfInterrupted();
        long[] slack = new long[n];
        Arrays.fill(slack, INFINITE);
        boolean[] reached = new boolean[n + 1];
        int[] previous = new int[n];
        owner[n] = row;
        int column = n;
        while (owner[column] >= 0) {
            reached[column] = true;
            long[] costs = cost[owner[column]];
            long own = a[owner[column]];
            int next = -1;
            for (int j = 0; j < n; j++) {
                if (!reached[j]) {
                    if (costs[j] - own - b[j] < slack[j]) {
                        slack[j] = costs[j] - own - b[j];
                        previous[j] = column;
                    }
                    // Among equals a free column ends the search.
                    next = next < 0 || 2 * slack[j] + Math.min(0, owner[j]) < 2 * slack[next] ? j : next;
                }
            }
            tighten(slack, reached, slack[next]);
            column = next;
        }
        for (; column != n; column = previous[column]) {
            owner[column] = owner[previous[column]];
        }
    }

    private void tighten(long[] slack, boolean[] reached, long step) {
        for (int j = 0; j <= n && step != 0; j++) {
            if (reached[j]) {
                a[owner[j]] += step;
                b[j] -= step;
            } else {
                slack[j] -= step;
            }
        }
    }
}
