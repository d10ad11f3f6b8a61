package org.padiclinalg.dgemm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;

/**
 * Small primes m_i whose product M is over four times any sum of 2^logDepth products modulo q, and the tables that take
 * integers to their residues and back, each way by one dgemm.
 *
 * <p>Back is the explicit Chinese remainder theorem: with y_i = x / (M/m_i) modulo m_i, x is the sum of y_i M/m_i less
 * tM, where t is the integer part of the sum of y_i/m_i. Only x modulo q is wanted, so M/m_i and -M are tabled modulo q.
 */
public final class ResidueBasis {
    /** Keeps the primes below 2^23, so that a residue times a residue is far from 2^53. */
    private static final int MIN_LOG_DEPTH = 7;

    /** The primes have at least this many bits. */
    private static final int MIN_BITS = 17;

    final long radix;
    final int limbs;
    final int size;
    final double[] primes;
    /** The inverse of M/m_i modulo m_i. */
    final double[] inverses;
    /** A row for each prime: the powers of the radix. */
    final double[] powers;
    /** A row for each limb: that limb of each M/m_i modulo q, and last of -M modulo q. */
    final double[] cofactors;

    /** Takes a ring, and how its backend cuts residues into limbs. */
    public ResidueBasis(ResidueRing ring, int logDepth, MultimodularProduct.Format format) {
        BigInteger q = ring.modulus().value();
        BigInteger bound = q.multiply(q).shiftLeft(logDepth + 2);
        // One bit is spare, so that a quotient times a prime is exact as well.
        long deepest = (long) Math.sqrt((double) (Engine.EXACT >> (logDepth + 1)));
        // Both conversions add at most one product of a limb and a residue for each prime, and one more.
        long room = Engine.EXACT / 2 / (bound.bitLength() / MIN_BITS + 3);
        radix = format.radix(room / deepest);
        int largest = (int) Math.min(deepest, room / radix);
        List<BigInteger> chosen = new ArrayList<>();
        BigInteger product = BigInteger.ONE;
        for (int candidate = (largest - 1) | 1; product.compareTo(bound) <= 0; candidate -= 2) {
            if (isPrime(candidate)) {
                chosen.add(BigInteger.valueOf(candidate));
                product = product.multiply(BigInteger.valueOf(candidate));
            }
        }
        size = chosen.size();
        limbs = format.limbs(radix);
        primes = new double[size];
        inverses = new double[size];
        powers = new double[size * limbs];
        cofactors = new double[limbs * (size + 1)];
        Block table = ring.zero(1, size + 1);
        for (int i = 0; i < size; i++) {
            BigInteger prime = chosen.get(i);
            BigInteger cofactor = product.divide(prime);
            primes[i] = prime.doubleValue();
            inverses[i] = cofactor.mod(prime).modInverse(prime).doubleValue();
            table.set(0, i, cofactor);
            long power = 1;
            for (int k = 0; k < limbs; k++) {
                powers[i * limbs + k] = (double) power;
                power = power * radix % prime.longValue();
            }
        }
        table.set(0, size, product.negate());
        format.split(table, 0, size + 1, radix, cofactors);
    }

    /** Returns the logarithm of the depth that a basis is made for, which few values cover. */
    public static int logDepth(int depth) {
        return Math.max(MIN_LOG_DEPTH, Integer.SIZE - Integer.numberOfLeadingZeros(depth - 1));
    }

    private static boolean isPrime(int odd) {
        for (int divisor = 3; divisor * divisor <= odd; divisor += 2) {
            if (odd % divisor == 0) {
                return false;
            }
        }
        return true;
    }
}
