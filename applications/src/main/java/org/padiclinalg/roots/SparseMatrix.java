package org.padiclinalg.roots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;

/** A square matrix over Q that acts on vectors. Most rows of a multiplication matrix have a single entry. */
final class SparseMatrix {
    private final List<Row> rows = new ArrayList<>();

    /** The entries that are not zero, and their columns. */
    private record Row(List<Integer> columns, RationalVector entries) {}

    SparseMatrix(int size, BiFunction<Integer, Integer, Rational> entry, Work work) {
        for (int i = 0; i < size; i++) {
            List<Integer> columns = new ArrayList<>();
            List<Rational> values = new ArrayList<>();
            for (int j = 0; j < size; j++) {
                Rational value = entry.apply(i, j);
                if (value.signum() != 0) {
                    columns.add(j);
                    values.add(value);
                }
            }
            rows.add(new Row(columns, RationalVector.of(values, BigInteger.ONE, work)));
        }
    }

    RationalVector times(RationalVector v, Work work) {
        List<Rational> sums = new ArrayList<>();
        for (Row row : rows) {
            BigInteger sum = BigInteger.ZERO;
            for (int k = 0; k < row.columns.size(); k++) {
                sum = sum.add(work.multiply(row.entries.numerator(k), v.numerator(row.columns.get(k))));
            }
            sums.add(work.fraction(sum, row.entries.denominator()));
        }
        return RationalVector.of(sums, v.denominator(), work);
    }

    RationalMatrix dense() {
        Rational[][] dense = new Rational[rows.size()][rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Arrays.fill(dense[i], Rational.ZERO);
            for (int k = 0; k < row.columns.size(); k++) {
                dense[i][row.columns.get(k)] = row.entries.get(k);
            }
        }
        return RationalMatrix.of(dense);
    }
}
