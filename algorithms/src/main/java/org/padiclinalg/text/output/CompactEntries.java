package org.padiclinalg.text.output;

import org.padiclinalg.PadicMatrix;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;

/** Spells an entry as {@code unit*p^v + O(p^N)}, which shows its valuation and stays short. */
final class CompactEntries implements AlignedRows.Entries {
    private final PadicMatrix matrix;
    private final String prime;
    private final String bigO;

    CompactEntries(PadicMatrix matrix) {
        this.matrix = matrix;
        this.prime = matrix.prime().toString();
        this.bigO = "O(" + prime + "^" + matrix.precision() + ")";
    }

    @Override
    public void append(StringBuilder entry, int i, int j) {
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
