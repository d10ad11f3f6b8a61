package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.util.List;
import java.util.function.BiFunction;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.RationalMatrix;

/** Makes a matrix from its entries. It has the least of their precisions. */
final class Entries {
    private Entries() {}

    static PadicMatrix of(Padic[][] rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        for (int i = 1; i < rows.length; i++) {
            checkInput(
                    rows[i].length == columns,
                    "row %s has %s entries, but row 1 has %s",
                    i + 1,
                    rows[i].length,
                    columns);
        }
        return of(rows.length, columns, (i, j) -> rows[i][j]);
    }

    static PadicMatrix of(int rows, int columns, BiFunction<Integer, Integer, Padic> entry) {
        checkInput(
                rows > 0 && columns > 0, "a matrix of %s x %s has no entry to give its prime; use zero", rows, columns);
        RationalMatrix.Builder values = new RationalMatrix.Builder();
        Padic first = entry.apply(0, 0);
        int precision = first.precision();
        for (int e = 0; e < Math.multiplyExact(rows, columns); e++) {
            Padic number = e == 0 ? first : entry.apply(e / columns, e % columns);
            checkInput(
                    number.prime().equals(first.prime()),
                    "the primes differ: %s and %s",
                    first.prime(),
                    number.prime());
            values.set(e, number.value());
            precision = Math.min(precision, number.precision());
        }
        return PadicMatrix.of(first.prime(), precision, values.build(rows, columns));
    }

    static PadicMatrix diagonal(List<Padic> entries) {
        return of(
                entries.size(),
                entries.size(),
                (i, j) -> i.equals(j) ? entries.get(i) : entries.get(i).subtract(entries.get(i)));
    }
}
