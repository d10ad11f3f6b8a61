package org.padiclinalg.arithmetic;

import java.math.BigInteger;

/** Barrett's reduction modulo q: the quotient is estimated by a product, which BigInteger does far faster than it divides. */
final class Barrett {
    /** It takes sums of up to 2^SLACK products. */
    private static final int SLACK = 40;

    /** Quotients up to this size have a shorter reciprocal. */
    private static final int SHORT_BITS = 64;

    /** A longer integer is reduced from the top, in up to this many passes. */
    private static final int MAX_PASSES = 4;

    private final BigInteger q;
    private final int bits;

    /** floor(2^(2 bits + SLACK) / q). */
    private final BigInteger reciprocal;

    /** floor(2^(bits + SHORT_BITS) / q). */
    private final BigInteger shortReciprocal;

    Barrett(BigInteger q) {
        this.q = q;
        bits = q.bitLength();
        reciprocal = BigInteger.ONE.shiftLeft(2 * bits + SLACK).divide(q);
        shortReciprocal = BigInteger.ONE.shiftLeft(bits + SHORT_BITS).divide(q);
    }

    /** Reduces an integer that is not negative. */
    BigInteger reduce(BigInteger x) {
        int excess = x.bitLength() - bits;
        if (excess > MAX_PASSES * bits) {
            return x.mod(q);
        }
        if (excess > bits + SLACK) {
            int low = excess - bits;
            BigInteger top = x.shiftRight(low);
            return reduce(x.subtract(top.subtract(reduce(top)).shiftLeft(low)));
        }
        BigInteger rest = x;
        if (excess > 1) {
            BigInteger top = x.shiftRight(bits - 2);
            BigInteger quotient = excess < SHORT_BITS
                    ? top.multiply(shortReciprocal).shiftRight(SHORT_BITS + 2)
                    : top.multiply(reciprocal).shiftRight(bits + SLACK + 2);
            rest = x.subtract(quotient.multiply(q));
        }
        // The quotient is short by at most 3.
        while (rest.compareTo(q) >= 0) {
            rest = rest.subtract(q);
        }
        return rest;
    }
}
