package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.util.StringJoiner;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.scaled.EntrywiseMatrix.Entry;
import org.padiclinalg.scaled.ScaledArithmetic;
import org.padiclinalg.scaled.ScaledBlock;

/** Matrices made of the entries of others. */
final class MatrixParts {
    private MatrixParts() {}

    static PadicMatrix truncate(PadicMatrix m, int digits) {
        if (m.hasOnePrecision() && digits >= m.precision()) {
            return m;
        }
        return digits <= m.precision()
                ? new PadicMatrix(m.scaled().truncate(digits))
                : new PadicMatrix(m.entries()
                        .with(
                                m.rows(),
                                m.columns(),
                                (i, j) -> new Entry(m.value(i, j), Math.min(digits, m.precision(i, j)))));
    }

    static PadicMatrix submatrix(PadicMatrix m, int top, int bottom, int left, int right) {
        ScaledBlock part = m.scaled().submatrix(top, bottom, left, right);
        return m.hasOnePrecision()
                ? new PadicMatrix(part)
                : new PadicMatrix(m.entries().with(part.rows(), part.columns(), (i, j) -> entry(m, top + i, left + j)));
    }

    static PadicMatrix augment(PadicMatrix a, PadicMatrix b) {
        checkInput(
                a.rows() == b.rows(),
                "cannot put %s beside %s",
                a.scaled().shape(),
                b.scaled().shape());
        ScaledBlock both = ScaledArithmetic.beside(a.scaled(), b.scaled(), a.context());
        if (a.hasOnePrecision() && b.hasOnePrecision() && a.precision() == b.precision()) {
            return new PadicMatrix(both);
        }
        return new PadicMatrix(new EntrywiseMatrix(
                a.prime(),
                both.rows(),
                both.columns(),
                both.precision(),
                (i, j) -> j < a.columns() ? entry(a, i, j) : entry(b, i, j - a.columns())));
    }

    private static Entry entry(PadicMatrix m, int i, int j) {
        return new Entry(m.value(i, j), m.precision(i, j));
    }

    static String toString(PadicMatrix m) {
        boolean one = m.hasOnePrecision();
        StringJoiner rows =
                new StringJoiner("; ", "[", one ? "] + " + m.scaled().bigO() : "]");
        for (int i = 0; i < m.rows(); i++) {
            StringJoiner row = new StringJoiner(one ? " " : ", ");
            for (int j = 0; j < m.columns(); j++) {
                boolean bare = one || m.precision(i, j) == PadicMatrix.EXACT;
                row.add(m.value(i, j) + (bare ? "" : " + O(" + m.prime() + "^" + m.precision(i, j) + ")"));
            }
            rows.add(row.toString());
        }
        return rows.toString();
    }
}
