package org.padiclinalg.scaled;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;

/** A matrix over Q_p with a precision for each entry. A lift of it may change each entry by what its own precision allows. */
public final class EntrywiseMatrix implements Lifts {

    /** An entry, with a value that may have more digits than its precision. */
    public record Entry(Rational value, int precision) {
        public static Entry of(Padic number) {
            return new Entry(number.value(), number.precision());
        }
    }

    /** Gives the entry in row i and column j. */
    public interface Entries {
        Entry at(int i, int j);
    }

    private final BigInteger prime;
    private final RationalMatrix values;
    private final int[] precisions;
    private final int least;
    private final int largest;

    /** Takes some entries. If all of them are exact, or there are none, the matrix has the fallback precision. */
    public EntrywiseMatrix(BigInteger prime, int rows, int columns, int fallback, Entries entries) {
        Modulus field = Arithmetic.automatic().ring(prime, 1).modulus();
        RationalMatrix.Builder digits = new RationalMatrix.Builder();
        this.prime = prime;
        precisions = new int[Math.multiplyExact(rows, columns)];
        for (int e = 0; e < precisions.length; e++) {
            Entry entry = entries.at(e / columns, e % columns);
            precisions[e] = entry.precision();
            digits.set(e, reduced(entry, field));
        }
        values = digits.build(rows, columns);
        IntSummaryStatistics finite =
                Arrays.stream(precisions).filter(n -> n != EXACT).summaryStatistics();
        least = finite.getCount() == 0 ? fallback : finite.getMin();
        largest = finite.getCount() == 0 ? fallback : finite.getMax();
    }

    private static Rational reduced(Entry entry, Modulus field) {
        if (entry.precision() == EXACT || entry.value().signum() == 0) {
            return entry.value();
        }

        return entry.value().isInteger()
                        && entry.precision() > 0
                        && entry.precision() <= Modulus.MAX_BITS / field.prime().bitLength()
                ? Rational.of(entry.value().numerator().mod(field.power(entry.precision())))
                : Padic.of(field.prime(), entry.precision(), entry.value()).value();
    }

    /** Returns a matrix with one precision in this form. */
    public static EntrywiseMatrix of(ScaledBlock m) {
        return new EntrywiseMatrix(
                m.prime(), m.rows(), m.columns(), m.precision(), (i, j) -> new Entry(m.value(i, j), m.precision()));
    }

    /** Returns other entries over the same field. */
    public EntrywiseMatrix with(int rows, int columns, Entries entries) {
        return new EntrywiseMatrix(prime, rows, columns, largest, entries);
    }

    @Override
    public BigInteger prime() {
        return prime;
    }

    @Override
    public int rows() {
        return values.rows();
    }

    @Override
    public int columns() {
        return values.columns();
    }

    /** Returns the sum of the known digits of an entry, or an exact entry itself. */
    public Rational value(int i, int j) {
        return values.get(i, j);
    }

    @Override
    public int precision(int i, int j) {
        return precisions[Objects.checkIndex(i, rows()) * columns() + Objects.checkIndex(j, columns())];
    }

    public Entry entry(int i, int j) {
        return new Entry(value(i, j), precision(i, j));
    }

    @Override
    public int least() {
        return least;
    }

    @Override
    public int largest() {
        return largest;
    }

    @Override
    public boolean hasExactEntry() {
        return Arrays.stream(precisions).anyMatch(n -> n == EXACT);
    }

    /** Tells whether one precision says all there is: no two differ, or nothing is inexact and the fallback stands in. */
    public boolean isUniform() {
        return Arrays.stream(precisions).allMatch(n -> n == precisions[0]);
    }

    @Override
    public ScaledBlock lift(int digits) {
        return ScaledBlock.of(prime, digits, values);
    }

    @Override
    public EntrywiseMatrix select(int[] rows, int[] columns) {
        return with(rows.length, columns.length, (i, j) -> entry(rows[i], columns[j]));
    }

    @Override
    public long[][] valuations(long standIn) {
        long[][] table = precisions(standIn, 0);
        Modulus field = Arithmetic.automatic().ring(prime, 1).modulus();
        for (int i = 0; i < rows(); i++) {
            for (int j = 0; j < columns(); j++) {
                table[i][j] = value(i, j).signum() == 0 ? table[i][j] : valuation(value(i, j), field);
            }
        }
        return table;
    }

    /** Returns the valuation of a rational that is not zero, given the modulus p. */
    public static int valuation(Rational value, Modulus field) {
        return valuation(value.numerator(), field) - valuation(value.denominator(), field);
    }

    private static int valuation(BigInteger x, Modulus field) {
        return field.valuation(x) == 0
                ? 0
                : field.withPrecision(x.bitLength() / (field.prime().bitLength() - 1) + 1)
                        .valuation(x);
    }

    /** Tells whether two matrices have the same prime, shape, precisions and digits. */
    public boolean hasDigitsOf(EntrywiseMatrix other) {
        return prime.equals(other.prime)
                && rows() == other.rows()
                && Arrays.equals(precisions, other.precisions)
                && IntStream.range(0, precisions.length)
                        .allMatch(e ->
                                value(e / columns(), e % columns()).equals(other.value(e / columns(), e % columns())));
    }
}
