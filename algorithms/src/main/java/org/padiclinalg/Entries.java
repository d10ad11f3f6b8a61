package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.scaled.EntrywiseMatrix.Entry;

/** Makes a matrix from its entries, each with its own precision. */
final class Entries {
    private Entries() {}

    static EntrywiseMatrix of(Padic[][] rows) {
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

    static EntrywiseMatrix of(int rows, int columns, BiFunction<Integer, Integer, Padic> entry) {
        checkInput(
                rows > 0 && columns > 0, "a matrix of %s x %s has no entry to give its prime; use zero", rows, columns);
        Padic first = entry.apply(0, 0);
        return new EntrywiseMatrix(
                first.prime(), rows, columns, 0, (i, j) -> over(first, i + j == 0 ? first : entry.apply(i, j)));
    }

    static EntrywiseMatrix diagonal(List<Padic> entries) {
        checkInput(!entries.isEmpty(), "an empty diagonal has no entry to give its prime; use zero");
        Entry zero = new Entry(Rational.ZERO, EntrywiseMatrix.EXACT);
        Padic first = entries.get(0);
        return new EntrywiseMatrix(
                first.prime(),
                entries.size(),
                entries.size(),
                0,
                (i, j) -> i == j ? over(first, entries.get(i)) : zero);
    }

    private static Entry over(Padic first, Padic number) {
        checkInput(number.prime().equals(first.prime()), "the primes differ: %s and %s", first.prime(), number.prime());
        return Entry.of(number);
    }

    static EntrywiseMatrix of(BigInteger prime, int[][] precisions, RationalMatrix values) {
        checkInput(
                precisions.length == values.rows()
                        && Arrays.stream(precisions).allMatch(row -> row.length == values.columns()),
                "the precisions must have the shape of the entries, %s x %s",
                values.rows(),
                values.columns());
        checkInput(
                Arrays.stream(precisions)
                        .flatMapToInt(Arrays::stream)
                        .anyMatch(digits -> digits != EntrywiseMatrix.EXACT),
                "no entry has a precision; give one for all of them, or use ExactMatrix");
        return new EntrywiseMatrix(
                prime, values.rows(), values.columns(), 0, (i, j) -> new Entry(values.get(i, j), precisions[i][j]));
    }
}
