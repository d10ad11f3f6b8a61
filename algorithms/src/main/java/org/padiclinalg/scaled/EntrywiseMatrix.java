package org.padiclinalg.scaled;

import com.google.common.base.Suppliers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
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
    private final int rows;
    private final int columns;
    private final int[] precisions;
    private final int least;
    private final int largest;
    private final boolean exact;

    /** A result is held as a block until its entries are asked for, and an input as rationals until it is computed with. */
    private final Supplier<RationalMatrix> values;

    private final Supplier<ScaledBlock> atLeast;
    private final Supplier<ScaledBlock> atLargest;

    /** Takes some entries. If all of them are exact, or there are none, the matrix has the fallback precision. */
    public EntrywiseMatrix(BigInteger prime, int rows, int columns, int fallback, Entries entries) {
        this(prime, rows, columns, fallback, Table.of(prime, rows, columns, entries), Optional.empty());
    }

    /** The precisions in reading order, and the digits below them. */
    private record Table(IntArrayList precisions, Supplier<RationalMatrix> values) {
        static Table of(BigInteger prime, int rows, int columns, Entries entries) {
            Modulus field = Arithmetic.automatic().ring(prime, 1).modulus();
            RationalMatrix.Builder digits = new RationalMatrix.Builder();
            int[] precisions = new int[Math.multiplyExact(rows, columns)];
            for (int e = 0; e < precisions.length; e++) {
                Entry entry = entries.at(e / columns, e % columns);
                precisions[e] = entry.precision();
                digits.set(e, reduced(entry, field));
            }
            return new Table(IntArrayList.wrap(precisions), Suppliers.ofInstance(digits.build(rows, columns)));
        }
    }

    private EntrywiseMatrix(
            BigInteger prime, int rows, int columns, int fallback, Table table, Optional<ScaledBlock> uncut) {
        this.prime = prime;
        this.rows = rows;
        this.columns = columns;
        precisions = table.precisions.elements();
        values = table.values;
        int low = EXACT;
        int high = Integer.MIN_VALUE;
        boolean any = false;
        for (int digits : precisions) {
            low = Math.min(low, digits);
            high = digits == EXACT ? high : Math.max(high, digits);
            any |= digits == EXACT;
        }
        exact = any;
        least = low == EXACT ? fallback : low;
        largest = low == EXACT ? fallback : high;
        atLargest = Suppliers.memoize(() -> ScaledBlock.of(prime, largest, values.get()));
        // Every matrix needs its least precision and every value its largest, so one conversion serves both unless they
        // are far apart.
        boolean near = (long) largest - least <= Math.max(Long.SIZE, Math.abs((long) least));
        atLeast = Suppliers.memoize(() -> uncut.or(() -> near ? Optional.of(atLargest.get()) : Optional.empty())
                .map(block -> block.truncate(least))
                .orElseGet(() -> ScaledBlock.of(prime, least, values.get())));
    }

    /** Returns the entries of a block, each cut to no more digits than it has. */
    public static EntrywiseMatrix of(ScaledBlock m, IntBinaryOperator digits) {
        int columns = m.columns();
        int[] precisions = new int[m.rows() * columns];
        for (int i = 0; i < m.rows(); i++) {
            for (int j = 0; j < columns; j++) {
                precisions[i * columns + j] = digits.applyAsInt(i, j);
            }
        }
        Supplier<RationalMatrix> values = Suppliers.memoize(() -> {
            RationalMatrix.Builder cut = new RationalMatrix.Builder();
            for (int e = 0; e < precisions.length; e++) {
                cut.set(e, m.value(e / columns, e % columns, precisions[e]));
            }
            return cut.build(m.rows(), columns);
        });
        return new EntrywiseMatrix(
                m.prime(),
                m.rows(),
                columns,
                m.precision(),
                new Table(IntArrayList.wrap(precisions), values),
                Optional.of(m));
    }

    private static Rational reduced(Entry entry, Modulus field) {
        if (entry.precision() == EXACT || entry.value().signum() == 0) {
            return entry.value();
        }

        if (!entry.value().isInteger()
                || entry.precision() <= 0
                || entry.precision() > Modulus.MAX_BITS / field.prime().bitLength()) {
            return Padic.of(field.prime(), entry.precision(), entry.value()).value();
        }
        BigInteger integer = entry.value().numerator();
        BigInteger power = field.power(entry.precision());
        return integer.signum() > 0 && integer.compareTo(power) < 0 ? entry.value() : Rational.of(integer.mod(power));
    }

    /** Returns a matrix with one precision in this form. */
    public static EntrywiseMatrix of(ScaledBlock m) {
        return of(m, (i, j) -> m.precision());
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
        return rows;
    }

    @Override
    public int columns() {
        return columns;
    }

    /** Returns the sum of the known digits of an entry, or an exact entry itself. */
    public Rational value(int i, int j) {
        return values.get().get(i, j);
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
        return exact;
    }

    /** Tells whether one precision says all there is: no two differ, or nothing is inexact and the fallback stands in. */
    public boolean isUniform() {
        return exact ? Arrays.stream(precisions).allMatch(n -> n == EXACT) : least == largest;
    }

    @Override
    public ScaledBlock lift(int digits) {
        if (digits <= largest) {
            return (digits <= least ? atLeast : atLargest).get().truncate(digits);
        }
        if (exact) {
            return ScaledBlock.of(prime, digits, values.get());
        }
        ScaledBlock known = atLargest.get();
        return ScaledBlock.of(
                known.unit().copyIn(known.unit().ring().withPrecision(digits - known.shift())), known.shift(), digits);
    }

    @Override
    public EntrywiseMatrix select(int[] rows, int[] columns) {
        return with(rows.length, columns.length, (i, j) -> entry(rows[i], columns[j]));
    }

    @Override
    public long[][] valuations() {
        long[][] table = precisions(0);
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
