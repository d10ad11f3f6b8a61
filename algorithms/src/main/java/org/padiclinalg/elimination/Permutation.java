package org.padiclinalg.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.padiclinalg.arithmetic.Block;

/** A permutation P, kept as the exchanges that built it; they are usually few. */
public final class Permutation {
    private final int[] order;
    private final List<int[]> exchanges = new ArrayList<>();

    /** Starts as the identity. */
    public Permutation(int size) {
        order = new int[size];
        Arrays.setAll(order, i -> i);
    }

    /** Records an exchange of two places. */
    public void swap(int i, int j) {
        if (i != j) {
            int saved = order[i];
            order[i] = order[j];
            order[j] = saved;
            exchanges.add(new int[] {i, j});
        }
    }

    /** Returns the original place of what now stands at i. */
    public int source(int i) {
        return order[i];
    }

    public boolean isOdd() {
        return exchanges.size() % 2 == 1;
    }

    /** Makes the same exchanges among the rows of a block, and returns it. */
    public Block apply(Block rows) {
        for (int[] exchange : exchanges) {
            rows.swapRows(exchange[0], exchange[1]);
        }
        return rows;
    }

    /** Undoes the exchanges among the rows of a block, and returns it. */
    public Block undo(Block rows) {
        for (int k = exchanges.size() - 1; k >= 0; k--) {
            rows.swapRows(exchanges.get(k)[0], exchanges.get(k)[1]);
        }
        return rows;
    }
}
