package org.padiclinalg.bigint;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Layout;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;

/** Z/p^N with a precomputed Barrett reducer, or a mask for p = 2. */
final class BigRing extends ResidueRing {
    /** The reducer takes sums of up to 2^SLACK products. */
    private static final int SLACK = 40;
    /** Up to this size BigInteger's own division is faster than Barrett's two products. */
    private static final int SHORT_BITS = 64;

    final int bits;
    private final BigInteger q;
    private final BigInteger largest;
    /** floor(2^(2 bits + SLACK) / q). */
    private final BigInteger reciprocal;
    /** floor(2^(bits + SHORT_BITS) / q), for short quotients. */
    private final BigInteger shortReciprocal;

    private final Map<Integer, ResidueBasis> bases = new ConcurrentHashMap<>();

    BigRing(Backend backend, Modulus modulus, Arithmetic arithmetic) {
        super(backend, modulus, arithmetic);
        q = modulus.value();
        largest = q.subtract(BigInteger.ONE);
        bits = q.bitLength();
        reciprocal = BigInteger.ONE.shiftLeft(2 * bits + SLACK).divide(q);
        shortReciprocal = BigInteger.ONE.shiftLeft(bits + SHORT_BITS).divide(q);
    }

    @Override
    protected Block allocate(Layout layout) {
        BigInteger[] data = new BigInteger[layout.rows() * layout.columns()];
        Arrays.fill(data, BigInteger.ZERO);
        return new BigBlock(this, data, layout, null);
    }

    @Override
    public BigInteger reduce(BigInteger x) {
        if (x.signum() < 0) {
            BigInteger opposite = reduce(x.negate());
            return opposite.signum() == 0 ? opposite : q.subtract(opposite);
        }
        if (x.compareTo(q) < 0) {
            return x;
        }
        if (modulus().isBinary()) {
            return x.and(largest);
        }
        int excess = x.bitLength() - bits;
        if (bits <= SHORT_BITS || excess > bits + SLACK) {
            return x.mod(q);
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

    /** Returns {@code residue + term} or {@code residue - term}, reduced. */
    BigInteger add(BigInteger residue, BigInteger term, boolean subtract) {
        if (term.signum() == 0) {
            return residue;
        }
        if (!subtract) {
            return reduce(residue.add(term));
        }
        BigInteger difference = residue.subtract(reduce(term));
        return difference.signum() < 0 ? difference.add(q) : difference;
    }

    /** Newton's iteration from the inverse modulo p: many times faster than {@link BigInteger#modInverse}. */
    @Override
    public BigInteger inverse(BigInteger unit) {
        if (precision() == 1 || bits <= SHORT_BITS) {
            return super.inverse(unit);
        }
        ResidueRing half = withPrecision((precision() + 1) / 2);
        BigInteger y = half.inverse(half.reduce(unit));
        return reduce(y.multiply(reduce(BigInteger.TWO.subtract(unit.multiply(y)))));
    }

    /** Returns primes enough for sums of this many products. */
    ResidueBasis basis(int depth) {
        int log = Integer.SIZE - Integer.numberOfLeadingZeros(depth - 1);
        return bases.computeIfAbsent(Math.max(log, ResidueBasis.MIN_LOG_DEPTH), key -> new ResidueBasis(q, key));
    }
}
