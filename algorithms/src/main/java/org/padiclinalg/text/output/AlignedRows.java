package org.padiclinalg.text.output;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;

/** Prints a matrix for people. An entry is {@code unit*p^v + O(p^N)}, which shows its valuation and stays short. */
public final class AlignedRows {
    private final PadicMatrix matrix;
    private final String prime;
    private final String bigO;
    private final BitSet blockStarts = new BitSet();

    public AlignedRows(PadicMatrix matrix, List<Integer> blockSizes) {
        this.matrix = matrix;
        this.prime = matrix.prime().toString();
        this.bigO = "O(" + prime + "^" + matrix.precision() + ")";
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
        for (int i = 0; i < matrix.rows(); i++) {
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
        int[] widths = new int[matrix.columns()];
        StringBuilder entry = new StringBuilder();
        for (int i = 0; i < matrix.rows(); i++) {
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
        Rational value = matrix.value(i, j);
        int digits = matrix.precision(i, j);
        if (digits == PadicMatrix.EXACT) {
            entry.append(value);
            return;
        }
        if (value.signum() != 0) {
            int valuation = appendUnit(entry, value, i, j);
            if (valuation != 0) {
                if (entry.length() == 1 && entry.charAt(0) == '1') {
                    entry.setLength(0);
                } else {
                    entry.append('*');
                }
                entry.append(prime).append(valuation == 1 ? "" : "^" + valuation);
            }
            entry.append(" + ");
        }
        entry.append(digits == matrix.precision() ? bigO : "O(" + prime + "^" + digits + ")");
    }

    /** Returns the valuation. */
    private int appendUnit(StringBuilder entry, Rational value, int i, int j) {
        if (!value.isInteger()
                || value.numerator().bitLength() >= Long.SIZE
                || matrix.prime().bitLength() >= Long.SIZE) {
            Padic number = matrix.get(i, j);
            entry.append(number.unit());
            return number.valuation();
        }
        long p = matrix.prime().longValue();
        long unit = value.numerator().longValue();
        int valuation = 0;
        for (; unit % p == 0; unit /= p) {
            valuation++;
        }
        entry.append(unit);
        return valuation;
    }
}
