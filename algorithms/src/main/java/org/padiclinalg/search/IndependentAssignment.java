package org.padiclinalg.search;

import static com.google.common.base.Preconditions.checkState;
import static org.padiclinalg.work.Valuations.INFINITE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.Arrays;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.elimination.Tableau;
import org.padiclinalg.proof.Determinant;
import org.padiclinalg.proof.Input;
import org.padiclinalg.work.Cutoffs;

/**
 * The least valuation of det(M + E) over all errors E. By Laplace's expansion it has a term for each minor of M and each
 * matching of the other rows and columns by entries of E. It is linear in each entry, so some E attains the least valuation of
 * a term. That is a valuated independent assignment: Murota, <i>Matrices and Matroids for Systems Analysis</i>, Theorem 6.2.8.
 *
 * <p>As in the Hungarian method, each row that the first minor leaves out is joined to a free column by a shortest path. Its
 * vertices are the lines of the {@link Tableau}. An arc matches a row with a column, undoes a match, or exchanges two lines.
 */
final class IndependentAssignment {
    /** The tableau starts with at most these bits. A path costs it as many digits as it is long, and most are far shorter than the spread. */
    private static final int MOST_BITS = 120;

    private final int size;
    private final long[][] precisions;
    private final Tableau tableau;

    /** With these added to its end and taken from its start, no arc is negative. */
    private final long[] potentials;

    /** The row that each column is matched with, or -1. */
    private final int[] owners;

    private final long[] distances;
    private final int[] previous;

    /** The exchanges on the path to each line. Of the nearest free columns, one with the fewest is taken. */
    private final int[] exchanges;

    /** The lines whose distance is final, nearest first. */
    private final IntList settled = new IntArrayList();

    private long length;
    private int end;

    private IndependentAssignment(Input m, Pluq smith, int digits) {
        precisions = m.precisions();
        size = precisions.length;
        tableau = new Tableau(smith, m.least(), digits);
        potentials = new long[2 * size];
        Arrays.fill(potentials, 0, size, m.least());
        owners = new int[size];
        Arrays.fill(owners, -1);
        distances = new long[2 * size];
        previous = new int[2 * size];
        exchanges = new int[2 * size];
    }

    /** Returns the potentials of an optimal assignment. With them Lemma 5 gives that least valuation. */
    static Determinant.Scaling scaling(Input m) {
        Pluq smith = Pluq.inPlace(m.block(m.largest()));
        BigInteger prime = m.ring(1).prime();
        int spread = m.largest() - m.least();
        int n = m.size();
        for (long digits = Math.max(Cutoffs.fastestDigits(prime), Math.min(spread + 1, MOST_BITS / prime.bitLength()));
                ;
                digits *= 4) {
            IndependentAssignment assignment = new IndependentAssignment(m, smith, Math.toIntExact(digits));
            if (assignment.matches(smith)) {
                return new Determinant.Scaling(
                        Arrays.stream(assignment.potentials, 0, n).boxed().toList(),
                        Arrays.stream(assignment.potentials, n, 2 * n)
                                .mapToObj(x -> -x)
                                .toList());
            }
            checkState(digits <= (long) n * spread, "the paths are longer than any matching");
        }
    }

    /** Tells whether the digits of the tableau lasted. */
    private boolean matches(Pluq smith) {
        for (int k = tableau.start(); k < size; k++) {
            Arithmetic.stopIfInterrupted();
            int row = smith.rowOrder().source(k);
            search(row);
            for (int i = 0; i < settled.size(); i++) {
                int line = settled.getInt(i);
                potentials[line] += length - distances[line];
                tableau.scale(line, length - distances[line]);
            }
            if (!augment(row, k == size - 1)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Dijkstra's method. Each line keeps the first arc that gives its distance, so the path has no shortcut. Its exchanges are
     * then a triangle modulo p with units on the diagonal, and can be made in any order.
     */
    private void search(int row) {
        Arrays.fill(distances, INFINITE);
        settled.clear();
        length = 0;
        end = -1;
        reach(row, row, 0, 0);
        // Matches come first, since they need no valuations.
        for (int matched = 0, exchanged = 0; end < 0; ) {
            if (matched < settled.size()) {
                followMatches(settled.getInt(matched++));
            } else if (exchanged < settled.size()) {
                followExchanges(settled.getInt(exchanged++));
            } else {
                settleNearest();
            }
        }
    }

    private void followMatches(int line) {
        if (line < size) {
            long[] errors = precisions[line];
            long start = length - potentials[line];
            for (int j = 0; j < size && end < 0; j++) {
                reach(line, size + j, start + errors[j] + potentials[size + j], exchanges[line]);
            }
        } else if (owners[line - size] >= 0) {
            reach(line, owners[line - size], length, exchanges[line]);
        }
    }

    private void followExchanges(int line) {
        if (tableau.isBasic(line)) {
            for (int k = 0; k < size && end < 0; k++) {
                int other = tableau.other(k);
                if (distances[other] > length) {
                    reach(line, other, length + tableau.valuation(line, k), exchanges[line] + 1);
                }
            }
        }
    }

    private void reach(int from, int line, long distance, int exchanged) {
        if (distance < distances[line]) {
            distances[line] = distance;
            previous[line] = from;
            exchanges[line] = exchanged;
            if (distance == length) {
                settle(line);
            }
        }
    }

    private void settle(int line) {
        settled.add(line);
        boolean free = line >= size && owners[line - size] < 0 && !tableau.isBasic(line);
        if (free && (end < 0 || exchanges[line] < exchanges[end])) {
            end = line;
        }
    }

    private void settleNearest() {
        long next = INFINITE;
        for (long distance : distances) {
            next = distance > length && distance < next ? distance : next;
        }
        length = next;
        for (int line = 0; line < distances.length; line++) {
            if (distances[line] == next) {
                settle(line);
            }
        }
    }

    /** Follows the path back from its end, and tells whether the tableau has the digits for its exchanges. */
    private boolean augment(int row, boolean last) {
        for (int to = end; to != row; to = previous[to]) {
            int from = previous[to];
            if (from < size && to >= size && precisions[from][to - size] + potentials[to] == potentials[from]) {
                owners[to - size] = from;
            } else if (from >= size && owners[from - size] == to) {
                owners[from - size] = -1;
            } else if (!tableau.hasDigit()) {
                return false;
            } else if (!last) {

                tableau.exchange(from, to);
            }
        }
        return true;
    }
}
