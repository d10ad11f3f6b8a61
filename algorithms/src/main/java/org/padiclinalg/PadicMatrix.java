package org.padiclinalg;

import java.math.BigInteger;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;

/**
 * A matrix M + O(p^N) over Q_p, with one absolute precision N for all its entries. A matrix congruent to M modulo p^N is
 * a <em>lift</em> of it.
 */
public final class PadicMatrix {
    /** M is p^shift times this block, which has N - shift digits and a unit entry unless it is zero. */
    private final Block unit;

    private final int shift;

    private PadicMatrix(Block unit, int shift) {
        this.unit = unit;
        this.shift = shift;
    }

    /** Returns {@code rows + O(p^precision)}. */
    public static PadicMatrix of(long prime, int precision, long[][] rows) {
        return of(BigInteger.valueOf(prime), precision, RationalMatrix.of(rows));
    }

    /** Returns {@code entries + O(p^precision)}. The precision may be zero or negative. */
    public static PadicMatrix of(BigInteger prime, int precision, RationalMatrix entries) {
        int digits = Math.toIntExact(Math.max(entries.denominatorDigits(prime), 1L - precision));
        ResidueRing ring = Arithmetic.automatic().ring(prime, Math.addExact(precision, digits));
        return scaled(entries.scaledInto(ring, digits), -digits, precision);
    }

    /** Returns {@code p^shift * block + O(p^precision)}, and takes the block over. */
    static PadicMatrix scaled(Block block, int shift, int precision) {
        ResidueRing ring = block.ring();
        int valuation = block.leastValuation().valuation();
        if (valuation == ring.precision() || valuation >= precision - shift) {
            return new PadicMatrix(ring.withPrecision(1).zero(block.rows(), block.columns()), precision - 1);
        }
        block.divideByPrimePower(valuation);
        int digits = precision - shift - valuation;
        return new PadicMatrix(
                digits == ring.precision() ? block : block.copyIn(ring.withPrecision(digits)), shift + valuation);
    }

    /** Returns p. */
    public BigInteger prime() {
        return unit.ring().prime();
    }

    /** Returns N. */
    public int precision() {
        return shift + unit.ring().precision();
    }

    /** Returns the number of rows. */
    public int rows() {
        return unit.rows();
    }

    /** Returns the number of columns. */
    public int columns() {
        return unit.columns();
    }

    /** Returns an entry; rows and columns count from 0. */
    public Padic get(int i, int j) {
        return Padic.of(unit.ring(), unit.get(i, j), shift, precision());
    }

    /** Returns {@code get(i, j).value()}, faster. */
    public Rational value(int i, int j) {
        BigInteger entry = unit.get(i, j);
        if (shift == 0 || entry.signum() == 0) {
            return Rational.of(entry);
        }
        BigInteger power = unit.ring().modulus().power(Math.abs(shift));
        return shift > 0 ? Rational.of(entry.multiply(power)) : new Rational(entry, power);
    }

    /** Returns the least valuation of an entry; N if no entry can be told from zero. */
    public int valuation() {
        return unit.isZero() ? precision() : shift;
    }

    /** Returns this matrix with at most this precision. */
    public PadicMatrix truncate(int digits) {
        return digits >= precision() ? this : scaled(unit.copy(), shift, digits);
    }

    /** Two matrices are equal if they have the same prime, precision, shape and digits. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof PadicMatrix that)
                || shift != that.shift
                || rows() != that.rows()
                || columns() != that.columns()
                || !unit.ring().modulus().equals(that.unit.ring().modulus())) {
            return false;
        }
        Block difference = that.unit.copyIn(unit.ring());
        difference.addMultiple(BigInteger.ONE.negate(), unit);
        return difference.isZero();
    }

    @Override
    public int hashCode() {
        int hash = Objects.hash(unit.ring().modulus(), shift, rows(), columns());
        for (int i = 0; i < Math.min(rows(), columns()); i++) {
            hash = 31 * hash + unit.get(i, i).hashCode();
        }
        return hash;
    }

    /** Returns the rows and the precision, such as {@code [1 7; 7 2] + O(7^10)}. */
    @Override
    public String toString() {
        return IntStream.range(0, rows())
                .mapToObj(i -> IntStream.range(0, columns())
                        .mapToObj(j -> value(i, j).toString())
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("; ", "[", "] + O(" + prime() + "^" + precision() + ")"));
    }
}
