package org.padiclinalg.separation;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;

/**
 * The matrices B + DE, where E is any integral matrix and D = diag(p^e_i): row i of B is known to e_i digits.
 *
 * <p>A block that is cut out of a larger matrix has such a precision, even if that matrix has one for all its entries.
 *
 */
public final class Enclosure {
    private final Block matrix;
    private final int[] digits;

    /** Takes a square matrix, and for each row a precision from 1 to that of its ring. */
    public Enclosure(Block matrix, int[] digits) {
        this.matrix = matrix;
        this.digits = digits.clone();
    }

    /** Returns the lifts of a square matrix. */
    public static Enclosure of(Block matrix) {
        int[] digits = new int[matrix.rows()];
        Arrays.fill(digits, matrix.ring().precision());
        return new Enclosure(matrix, digits);
    }

    /** Returns B. */
    public Block matrix() {
        return matrix;
    }

    public ResidueRing ring() {
        return matrix.ring();
    }

    public int size() {
        return digits.length;
    }

    /** Returns the precision of a row. */
    public int digits(int row) {
        return digits[row];
    }

    /** Returns the precision of the worst row. */
    public int leastDigits() {
        return Arrays.stream(digits).min().orElseThrow();
    }

    /** Returns the precision of the best row. */
    public int mostDigits() {
        return Arrays.stream(digits).max().orElseThrow();
    }

    /** Returns the enclosure of B - c. */
    public Enclosure minus(BigInteger c) {
        return c.signum() == 0 ? this : new Enclosure(Blocks.minusScalar(matrix, c), digits);
    }

    /** Returns the same enclosure about a random matrix of it, which depends on nothing else. */
    public Enclosure randomised() {
        Random random = new Random(size());
        Block moved = matrix.copy();
        Block errors = ring().zero(1, size());
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < size(); j++) {
                errors.set(0, j, random.nextLong() >>> 1);
            }
            moved.row(i).addMultiple(ring().modulus().power(digits[i]), errors);
        }
        return new Enclosure(moved, digits);
    }

    /** Returns X D / p^shift, for a shift that is at most the least precision. */
    Block timesErrors(Block x, int shift) {
        Block product = x.copy();
        for (int j = 0; j < digits.length; j++) {
            if (digits[j] > shift) {
                product.column(j).scale(x.ring().modulus().power(digits[j] - shift));
            }
        }
        return product;
    }
}
