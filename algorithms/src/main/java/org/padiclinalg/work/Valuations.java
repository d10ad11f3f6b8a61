package org.padiclinalg.work;

import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.number.Rational;

/** Valuations and precisions in tables of {@code long}. */
public final class Valuations {
    /** The valuation of zero, the precision of what is exact, and every other "no bound". A few can be added in a long. */
    public static final long INFINITE = 1L << 58;

    private Valuations() {}

    /** Returns a rational times a scale, rounded down. */
    public static long floor(Rational value, long scale) {
        return value.multiply(Rational.of(scale)).floor().longValueExact();
    }

    /** Returns the valuation of each entry plus a shift. One that is zero gets the precision of the ring. */
    public static long[][] of(Block block, long shift) {
        long[][] table = new long[block.rows()][block.columns()];
        for (int i = 0; i < table.length; i++) {
            for (int j = 0; j < table[i].length; j++) {
                table[i][j] = block.valuation(i, j) + shift;
            }
        }
        return table;
    }

    /** Multiplies a block by a power of the uniformiser. If the exponent is negative, the division must be exact. */
    public static void shift(Block block, long exponent) {
        if (exponent > 0) {
            block.scale(block.ring().modulus().power((int)
                    Math.min(exponent, block.ring().precision())));
        } else if (exponent < 0) {
            block.divideByPrimePower((int) Math.min(-exponent, block.ring().precision()));
        }
    }
}
