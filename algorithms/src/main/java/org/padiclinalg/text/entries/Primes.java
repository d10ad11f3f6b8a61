package org.padiclinalg.text.entries;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;

/** Checks a prime, and finds the prime of a modulus. */
public final class Primes {
    private static final int TRIAL_BITS = 10;
    private static final BigInteger CHECK = BigInteger.valueOf((1L << 61) - 1);

    /** The number prime^exponent. */
    public record Power(BigInteger prime, int exponent) {}

    private Primes() {}

    public static void check(BigInteger prime, Place place) {
        if (prime.bitLength() > Bounds.MAX_PRIME_BITS) {
            throw place.error("p has " + prime.bitLength() + " bits, past the limit of " + Bounds.MAX_PRIME_BITS
                    + "; use a smaller prime");
        }
        if (!isPrime(prime)) {
            throw place.error("p = " + Quoting.excerpt(prime) + " is not prime; give the prime itself, not a power");
        }
    }

    /** Asks for the residue field, which is cached, so that a batch and the work after it test p only once. */
    private static boolean isPrime(BigInteger number) {
        try {
            return Arithmetic.automatic().ring(number, 1).prime().equals(number);
        } catch (IllegalArgumentException e) {
            return number.signum() > 0 && number.isProbablePrime(Long.SIZE);
        }
    }

    /** Writes a modulus as a power of a prime, trying a likely one first. */
    public static Power factor(BigInteger modulus, @Nullable BigInteger likely, Place place) {
        if (modulus.compareTo(BigInteger.ONE) > 0) {
            Power power = likely == null ? null : asPowerOf(likely, modulus);
            if (power == null) {
                power = asPowerOf(leastBase(modulus), modulus);
            }
            if (power != null && power.prime().bitLength() <= Bounds.MAX_PRIME_BITS && isPrime(power.prime())) {
                return power;
            }
        }
        throw place.error(Quoting.excerpt(modulus) + " is not a power of a prime"
                + (modulus.bitLength() > Bounds.MAX_PRIME_BITS ? " of up to " + Bounds.MAX_PRIME_BITS + " bits" : "")
                + "; write the precision as O(p^N) or Mod(a, p^N)");
    }

    private static @Nullable Power asPowerOf(BigInteger base, BigInteger number) {
        int exponent = (int) Math.round(Bounds.log2(number) / Bounds.log2(base));
        return base.pow(exponent).equals(number) ? new Power(base, exponent) : null;
    }

    /** Returns p if the number is a power of a prime p within the limit, and otherwise some divisor above 1. */
    private static BigInteger leastBase(BigInteger number) {
        for (int divisor = 2; divisor < 1 << TRIAL_BITS; divisor++) {
            if (number.mod(BigInteger.valueOf(divisor)).signum() == 0) {
                return BigInteger.valueOf(divisor);
            }
        }
        BigInteger rest = number;
        for (BigInteger root = squareRoot(rest); root.pow(2).equals(rest); root = squareRoot(rest)) {
            rest = root;
        }
        BigInteger residue = rest.mod(CHECK);
        int bits = rest.bitLength();
        for (int k = (bits / TRIAL_BITS) | 1; k > 1 && bits / k <= Bounds.MAX_PRIME_BITS; k -= 2) {
            // An odd power permutes the odd residues modulo 2^b, so the low bits alone give the one possible root.
            BigInteger window = BigInteger.ONE.shiftLeft(bits / k + 1);
            BigInteger exponent = BigInteger.valueOf(k);
            BigInteger root = rest.and(window.subtract(BigInteger.ONE)).modPow(exponent.modInverse(window), window);
            if (root.modPow(exponent, CHECK).equals(residue) && root.pow(k).equals(rest)) {
                return root;
            }
        }
        return rest;
    }

    /** Returns the root of a square. One Newton step from the root of the top half beats the JDK's many full ones. */
    private static BigInteger squareRoot(BigInteger number) {
        if (number.bitLength() < 4 * Long.SIZE) {
            return number.sqrt();
        }
        int shift = number.bitLength() / 4 - Byte.SIZE;
        BigInteger guess = squareRoot(number.shiftRight(2 * shift)).shiftLeft(shift);
        return guess.add(number.divide(guess)).shiftRight(1);
    }
}
