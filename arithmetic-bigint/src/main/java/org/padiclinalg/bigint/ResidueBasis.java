package org.padiclinalg.bigint;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.padiclinalg.dgemm.Engine;

/**
 * Small primes m_i whose product M is over four times any sum of 2^logDepth products modulo q, and the tables that take
 * integers to their residues and back, each way by one dgemm.
 *
 * <p>Back is the explicit Chinese remainder theorem: with y_i = x / (M/m_i) modulo m_i, x is the sum of y_i M/m_i less
 * tM, where t is the integer part of the sum of y_i/m_i. Only x modulo q is wanted, so M/m_i and -M are tabled modulo q.
 */
final class ResidueBasis {
    /** Keeps the primes below 2^23, so that a residue times a residue is far from 2^53. */
    static final int MIN_LOG_DEPTH = 7;

    final int width;
    final int limbs;
    final int size;
    final double[] primes;
    /** The inverse of M/m_i modulo m_i. */
    final double[] inverses;
    /** A row for each prime: the powers of 2^width. */
    final double[] powers;
    /** A row for each limb: that limb of each M/m_i modulo q, and last of -M modulo q. */
    final double[] cofactors;

    ResidueBasis(BigInteger q, int logDepth) {
        BigInteger bound = q.multiply(q).shiftLeft(logDepth + 2);
        // One bit is spare, so that a quotient times a prime is exact as well.
        int largest = (int) Math.sqrt((double) (Engine.EXACT >> (logDepth + 1)));
        List<BigInteger> chosen = new ArrayList<>();
        BigInteger product = BigInteger.ONE;
        for (int candidate = (largest - 1) | 1; product.compareTo(bound) <= 0; candidate -= 2) {
            if (isPrime(candidate)) {
                chosen.add(BigInteger.valueOf(candidate));
                product = product.multiply(BigInteger.valueOf(candidate));
            }
        }
        size = chosen.size();
        // Both conversions add at most size + 1 products of a limb and a residue.
        width = Math.min(
                Integer.SIZE, Long.SIZE - 1 - Long.numberOfLeadingZeros(Engine.EXACT / 2 / largest / (size + 1)));
        limbs = Limbs.count(q.bitLength(), width);
        primes = new double[size];
        inverses = new double[size];
        powers = new double[size * limbs];
        cofactors = new double[limbs * (size + 1)];
        for (int i = 0; i < size; i++) {
            BigInteger prime = chosen.get(i);
            BigInteger cofactor = product.divide(prime);
            primes[i] = prime.doubleValue();
            inverses[i] = cofactor.mod(prime).modInverse(prime).doubleValue();
            Limbs.split(cofactor.mod(q), width, limbs, cofactors, i, size + 1);
            long power = 1;
            for (int k = 0; k < limbs; k++) {
                powers[i * limbs + k] = (double) power;
                power = (power << width) % prime.longValue();
            }
        }
        Limbs.split(product.negate().mod(q), width, limbs, cofactors, size, size + 1);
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
