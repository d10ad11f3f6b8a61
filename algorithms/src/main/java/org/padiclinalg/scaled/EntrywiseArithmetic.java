package org.padiclinalg.scaled;

import static org.padiclinalg.scaled.EntrywiseMatrix.EXACT;
import static org.padiclinalg.work.Valuations.INFINITE;

import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.scaled.EntrywiseMatrix.Entry;
import org.padiclinalg.work.Context;

/** Sums and products that follow the precision of each entry. */
public final class EntrywiseArithmetic {
    private EntrywiseArithmetic() {}

    /** Returns A + sign B, for two matrices of one shape. */
    public static EntrywiseMatrix add(EntrywiseMatrix a, int sign, EntrywiseMatrix b) {
        return a.with(
                a.rows(),
                a.columns(),
                (i, j) -> new Entry(
                        sign > 0
                                ? a.value(i, j).add(b.value(i, j))
                                : a.value(i, j).subtract(b.value(i, j)),
                        Math.min(a.precision(i, j), b.precision(i, j))));
    }

    /** Returns cM, for an exact c of this valuation. */
    public static EntrywiseMatrix multiply(EntrywiseMatrix m, Rational c, int valuation) {
        return m.with(
                m.rows(),
                m.columns(),
                (i, j) -> new Entry(
                        m.value(i, j).multiply(c),
                        m.precision(i, j) == EXACT ? EXACT : Math.addExact(m.precision(i, j), valuation)));
    }

    /** Returns cM. */
    public static EntrywiseMatrix multiply(EntrywiseMatrix m, Padic c) {
        long[][] precisions = m.precisions(0);
        long[][] valuations = m.valuations();
        return m.with(
                m.rows(),
                m.columns(),
                (i, j) -> new Entry(
                        m.value(i, j).multiply(c.value()),
                        narrow(Math.min(precisions[i][j] + c.valuation(), valuations[i][j] + c.precision()))));
    }

    /** Returns AB. Each term of an entry is known to the precision of one factor plus the valuation of the other. */
    public static EntrywiseMatrix multiply(EntrywiseMatrix a, EntrywiseMatrix b, Context context) {
        int columns = b.columns();
        long[][] ofA = a.valuations();
        long[][] ofB = b.valuations();
        long[][] left = MinPlus.multiply(a.precisions(0), ofB, columns);
        long[][] right = MinPlus.multiply(ofA, b.precisions(0), columns);
        int[][] digits = new int[a.rows()][columns];
        int top = Math.min(a.least(), b.least());
        for (int i = 0; i < a.rows(); i++) {
            for (int j = 0; j < columns; j++) {
                digits[i][j] = narrow(Math.min(left[i][j], right[i][j]));
                top = digits[i][j] == EXACT ? top : Math.max(top, digits[i][j]);
            }
        }
        ScaledBlock product = ScaledArithmetic.multiply(
                a.lift(top - Math.min(0, b.lift(1).valuation())),
                b.lift(top - Math.min(0, a.lift(1).valuation())),
                context.unforced());
        return a.with(
                a.rows(),
                columns,
                (i, j) ->
                        new Entry(digits[i][j] == EXACT ? exactEntry(a, i, b, j) : product.value(i, j), digits[i][j]));
    }

    private static Rational exactEntry(EntrywiseMatrix a, int i, EntrywiseMatrix b, int j) {
        Rational sum = Rational.ZERO;
        for (int k = 0; k < a.columns(); k++) {
            if (a.value(i, k).signum() != 0 && b.value(k, j).signum() != 0) {
                sum = sum.add(a.value(i, k).multiply(b.value(k, j)));
            }
        }
        return sum;
    }

    private static int narrow(long digits) {
        return digits > INFINITE / 2 ? EXACT : Math.toIntExact(digits);
    }
}
