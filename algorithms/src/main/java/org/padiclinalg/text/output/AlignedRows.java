package org.padiclinalg.text.output;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.arithmetic.Arithmetic;

/** Prints a matrix for people. */
public final class AlignedRows {
    private final int rows;
    private final int columns;
    private final Entries entries;
    private final BitSet blockStarts = new BitSet();

    /** Spells the entries. */
    public interface Entries {
        /** Appends the entry in row i and column j. */
        void append(StringBuilder text, int i, int j);
    }

    public AlignedRows(PadicMatrix matrix, List<Integer> blockSizes) {
        this(matrix.rows(), matrix.columns(), new CompactEntries(matrix), blockSizes);
    }

    public AlignedRows(int rows, int columns, Entries entries, List<Integer> blockSizes) {
        this.rows = rows;
        this.columns = columns;
        this.entries = entries;
        int start = 0;
        for (int size : blockSizes) {
            start += size;
            blockStarts.set(start);
        }
    }

    public void print(Appendable out) throws IOException {
        int[] widths = widths();
        StringBuilder row = new StringBuilder();
        StringBuilder entry = new StringBuilder();
        for (int i = 0; i < rows; i++) {
            Arithmetic.stopIfInterrupted();
            row.setLength(0);
            if (i > 0) {
                row.append('\n').append(blockStarts.get(i) ? rule(widths) : "");
            }
            row.append('[');
            for (int j = 0; j < widths.length; j++) {
                if (j > 0) {
                    row.append(blockStarts.get(j) ? " | " : "   ");
                }
                spell(entry, i, j);
                row.append(" ".repeat(widths[j] - entry.length())).append(entry);
            }
            out.append(row.append(']'));
        }
    }

    /** Spells each entry once more than needed, which is cheaper than holding them all. */
    private int[] widths() {
        int[] widths = new int[columns];
        StringBuilder entry = new StringBuilder();
        for (int i = 0; i < rows; i++) {
            Arithmetic.stopIfInterrupted();
            for (int j = 0; j < widths.length; j++) {
                spell(entry, i, j);
                widths[j] = Math.max(widths[j], entry.length());
            }
        }
        return widths;
    }

    private String rule(int[] widths) {
        StringBuilder rule = new StringBuilder("[");
        for (int j = 0; j < widths.length; j++) {
            if (j > 0) {
                rule.append(blockStarts.get(j) ? "-+-" : "---");
            }
            rule.append("-".repeat(widths[j]));
        }
        return rule.append("]\n").toString();
    }

    private void spell(StringBuilder entry, int i, int j) {
        entry.setLength(0);
        entries.append(entry, i, j);
    }
}
