package org.padiclinalg.scaled;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.number.Slope;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.LocalRings;

/**
 * The matrix p^shift B + O(p^N). This is the first line of the paper's main algorithm, the division by the norm: all other
 * work is on B, and its results come back through this class. The block is never changed. It may be over
 * Z_q, except where a method takes or returns a number.
 *
 * @param unit B, which has N - shift digits and a unit entry; or zero, with one digit
 * @param shift the least valuation of an entry; or N - 1
 */
public record ScaledBlock(Block unit, int shift) {
    /** Returns {@code entries + O(p^precision)}. */
    public static ScaledBlock of(BigInteger prime, int precision, RationalMatrix entries) {
        int digits = Math.toIntExact(Math.max(entries.denominatorDigits(prime), 1L - precision));
        ResidueRing ring = Arithmetic.automatic().ring(prime, Math.addExact(precision, digits));
        return of(entries.scaledInto(ring, digits), -digits, precision);
    }

    /** Returns {@code p^shift * block + O(p^precision)}, and takes the block over. */
    public static ScaledBlock of(Block block, int shift, int precision) {
        ResidueRing ring = block.ring();
        int valuation = block.leastValuation().valuation();
        if (valuation == ring.precision() || valuation >= precision - shift) {
            return new ScaledBlock(
                    LocalRings.withPrecision(ring, 1).zero(block.rows(), block.columns()), precision - 1);
        }
        block.divideByPrimePower(valuation);
        int digits = precision - shift - valuation;
        return new ScaledBlock(
                digits == ring.precision() ? block : Blocks.atPrecision(block, digits), shift + valuation);
    }

    /** Returns an integral block with all its digits, and takes it over. */
    public static ScaledBlock of(Block block) {
        return of(block, 0, block.ring().precision());
    }

    /** Returns a basis that was computed from B, and takes it over. Any basis suits a zero matrix, to all its N digits. */
    public ScaledBlock basis(Block block) {
        return of(
                block,
                0,
                unit.isZero() ? Math.max(1, precision()) : block.ring().precision());
    }

    /** Returns a block that is similar to B at the scale and the precision of this matrix, and takes it over. */
    public ScaledBlock rescaled(Block block) {
        return of(block, shift, precision());
    }

    /** Returns the slopes of this matrix, given those of B. */
    public List<Slope> rescaled(List<Slope> slopes) {
        return slopes.stream().map(slope -> slope.shifted(shift)).toList();
    }

    /** Announces a computation, and returns a copy of B on the chosen backend. */
    public Block working(Context context, String method) {
        ResidueRing ring = context.ring(prime(), unit.ring().precision());
        context.announce(ring, method);
        return unit.copyIn(LocalRings.like(unit.ring(), ring));
    }

    /** Returns a copy of M / p^scale modulo p^(digits - scale), for a scale no higher than the shift. */
    public Block aligned(int scale, int digits, Context context) {
        ResidueRing ring = LocalRings.like(unit.ring(), context.arithmetic().ring(prime(), digits - scale));
        Block block = unit.copyIn(ring);
        if (shift > scale) {
            block.scale(ring.modulus().power(Math.min(shift - scale, ring.precision())));
        }
        return block;
    }

    public BigInteger prime() {
        return unit.ring().prime();
    }

    public int precision() {
        return shift + unit.ring().precision();
    }

    public int rows() {
        return unit.rows();
    }

    public int columns() {
        return unit.columns();
    }

    /** Returns the least valuation of an entry; N if no entry can be told from zero. */
    public int valuation() {
        return unit.isZero() ? precision() : shift;
    }

    /** Returns the valuation of each entry, capped at N. */
    public long[][] valuations() {
        long[][] valuations = new long[rows()][columns()];
        for (int i = 0; i < rows(); i++) {
            for (int j = 0; j < columns(); j++) {
                valuations[i][j] = (long) unit.valuation(i, j) + shift;
            }
        }
        return valuations;
    }

    public Padic get(int i, int j) {
        return Padic.of(unit.ring(), unit.get(i, j), shift, precision());
    }

    /** Returns the sum of the known digits of an entry. */
    public Rational value(int i, int j) {
        return value(unit.get(i, j));
    }

    /** Returns the sum of the digits of an entry below p^digits, for no more digits than it has. */
    Rational value(int i, int j, int digits) {
        if (digits == precision()) {
            return value(i, j);
        }
        return digits <= shift
                ? Rational.ZERO
                : value(unit.get(i, j).mod(unit.ring().modulus().power(digits - shift)));
    }

    private Rational value(BigInteger entry) {
        if (shift == 0 || entry.signum() == 0) {
            return Rational.of(entry);
        }
        BigInteger power = unit.ring().modulus().power(Math.abs(shift));
        return shift > 0 ? Rational.of(entry.multiply(power)) : new Rational(entry, power);
    }

    public ScaledBlock truncate(int digits) {
        return digits >= precision() ? this : of(unit.copy(), shift, digits);
    }

    public ScaledBlock transposed() {
        return new ScaledBlock(unit.transposed(), shift);
    }

    /** Returns this matrix times p^exponent. */
    public ScaledBlock shifted(int exponent) {
        return new ScaledBlock(
                unit, Math.addExact(precision(), exponent) - unit.ring().precision());
    }

    /** Returns rows [top, bottom) and columns [left, right). */
    public ScaledBlock submatrix(int top, int bottom, int left, int right) {
        return rescaled(unit.block(top, bottom, left, right).copy());
    }

    /** Returns these rows and columns, where the index -1 gives zeros. */
    public ScaledBlock select(int[] rows, int[] columns) {
        Block lines = gather(unit, rows);
        boolean all = Arrays.equals(columns, IntStream.range(0, columns()).toArray());
        return rescaled(
                all
                        ? lines
                        : gather(lines.transposed().copy(), columns)
                                .transposed()
                                .copy());
    }

    private static Block gather(Block source, int[] rows) {
        Block result = source.ring().zero(rows.length, source.columns());
        for (int i = 0; i < rows.length; i++) {
            checkInput(
                    rows[i] >= -1 && rows[i] < source.rows(), "the index %s is not below %s", rows[i], source.rows());
            if (rows[i] >= 0) {
                result.row(i).assign(source.row(rows[i]));
            }
        }
        return result;
    }

    /** Tells whether two matrices have the same prime, precision, shape and digits. */
    public boolean hasDigitsOf(ScaledBlock other) {
        if (shift != other.shift
                || rows() != other.rows()
                || columns() != other.columns()
                || !unit.ring().modulus().equals(other.unit.ring().modulus())) {
            return false;
        }
        Block difference = other.unit.copyIn(unit.ring());
        difference.addMultiple(BigInteger.ONE.negate(), unit);
        return difference.isZero();
    }

    /** Fails unless this matrix has that prime. */
    public void requirePrime(BigInteger prime) {
        checkInput(prime().equals(prime), "the primes differ: %s and %s", prime(), prime);
    }

    /** Returns such as {@code 2 x 3}. */
    public String shape() {
        return rows() + " x " + columns();
    }

    /** Returns such as {@code O(7^10)}. */
    public String bigO() {
        return "O(" + prime() + "^" + precision() + ")";
    }
}
