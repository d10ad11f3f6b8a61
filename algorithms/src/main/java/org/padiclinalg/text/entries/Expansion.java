package org.padiclinalg.text.entries;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigInteger;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Source;

/**
 * Exact arithmetic on a budget. A few characters such as {@code 7^100000} spell a huge number, so each result is paid
 * for from an allowance that grows with the input; time and memory then stay linear in its length.
 */
public final class Expansion {
    private static final int CACHED_POWERS = 64;

    /** A gcd of two numbers of b bits takes about as long as building b^2 / 2^this bits. */
    private static final int GCD_SHIFT = 5;

    /** Enough that a fraction which is written out in full never pays for its gcd. */
    private static final int FREE_GCD_BITS_PER_CHARACTER = 8;

    private final Int2ObjectMap<BigInteger> powers = new Int2ObjectOpenHashMap<>();
    private BigInteger cachedBase = BigInteger.ONE;
    private long credited;
    private long spent;
    private long freeGcdBits;

    /** Adds the allowance of characters that came from another source than the one being read. */
    public void credit(long characters) {
        credited += characters;
    }

    public Rational add(Rational a, Rational b, Source at) {
        if (a.signum() == 0 || b.signum() == 0) {
            return a.signum() == 0 ? b : a;
        }
        BigInteger top =
                a.numerator().multiply(b.denominator()).add(b.numerator().multiply(a.denominator()));
        return fraction(top, a.denominator().multiply(b.denominator()), at);
    }

    Rational multiply(Rational a, Rational b, Source at) {
        if (isOne(a) || isOne(b)) {
            return isOne(a) ? b : a;
        }
        return fraction(a.numerator().multiply(b.numerator()), a.denominator().multiply(b.denominator()), at);
    }

    static boolean isOne(Rational number) {
        return number.numerator().equals(BigInteger.ONE) && number.isInteger();
    }

    Rational fraction(BigInteger top, BigInteger bottom, Source at) {
        if (bottom.signum() == 0) {
            throw at.place().error("the entry before this divides by zero; correct its denominator");
        }
        if (top.bitLength() > Bounds.MAX_BITS + Bounds.MAX_DENOMINATOR_BITS
                || bottom.bitLength() > Bounds.MAX_DENOMINATOR_BITS) {
            throw tooLarge(at);
        }
        long shorter = Math.min(top.bitLength(), bottom.bitLength());
        long characters = credited + at.offset();
        if (shorter > Long.SIZE && freeGcdBits + shorter <= characters * FREE_GCD_BITS_PER_CHARACTER) {
            freeGcdBits += shorter;
        } else {
            spent += (shorter * shorter) >> GCD_SHIFT;
        }
        spent += top.bitLength() + bottom.bitLength();
        if (spent > Bounds.EXPANSION_BITS + characters * Bounds.EXPANSION_BITS_PER_CHARACTER) {
            throw at.place()
                    .error(
                            "the powers up to here expand past the limit of " + Bounds.EXPANSION_BITS
                                    + " bits for input of this length; write the entries out in full, or use smaller exponents");
        }
        return new Rational(top, bottom);
    }

    /** Returns coefficient * base^exponent. */
    Rational scale(Rational coefficient, BigInteger base, int exponent, Source at) {
        if (exponent == 0) {
            return coefficient;
        }
        BigInteger power = power(base, Math.abs(exponent), at);
        return exponent > 0
                ? fraction(coefficient.numerator().multiply(power), coefficient.denominator(), at)
                : fraction(coefficient.numerator(), coefficient.denominator().multiply(power), at);
    }

    BigInteger power(BigInteger base, int exponent, Source at) {
        if (!base.equals(cachedBase) || powers.size() >= CACHED_POWERS) {
            cachedBase = base;
            powers.clear();
        }
        BigInteger power = powers.get(exponent);
        if (power == null) {
            if (!Bounds.allowsPower(base, exponent)) {
                throw tooLarge(at);
            }
            Arithmetic.stopIfInterrupted();
            power = base.pow(exponent);
            powers.put(exponent, power);
            // Computing a power takes far longer than copying it.
            spent += 8L * power.bitLength();
        }
        return power;
    }

    static Fault tooLarge(Source at) {
        return at.place()
                .error("the number before this is past the limit of " + Bounds.MAX_BITS + " bits, or "
                        + Bounds.MAX_DENOMINATOR_BITS + " in a denominator; reduce it modulo p^N");
    }
}
