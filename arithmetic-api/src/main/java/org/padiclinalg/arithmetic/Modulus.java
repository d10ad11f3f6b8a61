package org.padiclinalg.arithmetic;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A prime power p^N with N at least 1. */
public final class Modulus {
    /** The most bits that p^N may have. */
    public static final int MAX_BITS = 1 << 26;

    private static final int CERTAINTY = 64;

    /** The cache holds this many powers of any size, and more while they fit in the given bits. */
    private static final int CACHED_POWERS = 64;

    private static final int CACHED_BITS = 1 << 21;

    private final BigInteger prime;
    private final int precision;
    private final BigInteger value;
    private final BigInteger largest;
    private final Map<Integer, BigInteger> powers = new ConcurrentHashMap<>();

    private Modulus(BigInteger prime, int precision) {
        if (precision < 1) {
            throw new IllegalArgumentException("the precision must be at least 1, not " + precision);
        }
        if ((long) precision * (prime.bitLength() - 1) > MAX_BITS) {
            throw new BadInputException(prime + "^" + precision + " has more than " + MAX_BITS + " bits");
        }
        this.prime = prime;
        this.precision = precision;
        this.value = prime.pow(precision);
        largest = value.subtract(BigInteger.ONE);
    }

    /** Returns p^N, after checking that p is prime. */
    public static Modulus of(BigInteger prime, int precision) {
        if (prime.signum() <= 0 || !prime.isProbablePrime(CERTAINTY)) {
            throw new BadInputException("p = " + prime + " is not prime");
        }
        return new Modulus(prime, precision);
    }

    /** Returns another power of the same prime. */
    public Modulus withPrecision(int digits) {
        return digits == precision ? this : new Modulus(prime, digits);
    }

    /** Returns p. */
    public BigInteger prime() {
        return prime;
    }

    /** Returns N. */
    public int precision() {
        return precision;
    }

    /** Returns p^N. */
    public BigInteger value() {
        return value;
    }

    BigInteger largest() {
        return largest;
    }

    /** Tells whether p = 2. */
    public boolean isBinary() {
        return !prime.testBit(0);
    }

    /** Returns p^exponent, for any exponent that is not negative. */
    public BigInteger power(int exponent) {
        if (isBinary() && exponent >= 0) {
            return BigInteger.ONE.shiftLeft(exponent);
        }
        BigInteger power = powers.get(exponent);
        if (power == null) {
            if (powers.size() >= Math.max(CACHED_POWERS, CACHED_BITS / Math.max(1 << 11, value.bitLength()))) {
                powers.clear();
            }
            power = prime.pow(exponent);
            powers.put(exponent, power);
        }
        return power;
    }

    /** Returns the valuation of an integer, capped at N. */
    public int valuation(BigInteger x) {
        if (x.signum() == 0) {
            return precision;
        }
        if (isBinary()) {
            return Math.min(precision, x.getLowestSetBit());
        }
        // Gallop up through the powers of p, from one that fills half a word. A remainder has the valuation that is
        // left.
        BigInteger rest = x;
        int valuation = 0;
        boolean rising = true;
        int step = Integer.highestOneBit(Math.max(1, (Integer.SIZE - 1) / prime.bitLength()));
        for (; step > 0 && valuation < precision; step = rising ? 2 * step : step / 2) {
            BigInteger[] division = rest.divideAndRemainder(power(step));
            if (division[1].signum() == 0) {
                rest = division[0];
                valuation += step;
            } else if (division[1].bitLength() < Integer.SIZE && prime.bitLength() < Integer.SIZE) {
                return Math.min(valuation + valuation(division[1].intValue(), prime.intValue()), precision);
            } else {
                rest = division[1];
                rising = false;
            }
        }
        return Math.min(valuation, precision);
    }

    private static int valuation(int x, int p) {
        int valuation = 0;
        for (int rest = x; rest % p == 0; rest /= p) {
            valuation++;
        }
        return valuation;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Modulus that && precision == that.precision && prime.equals(that.prime);
    }

    @Override
    public int hashCode() {
        return 31 * prime.hashCode() + precision;
    }

    @Override
    public String toString() {
        return prime + "^" + precision;
    }
}
