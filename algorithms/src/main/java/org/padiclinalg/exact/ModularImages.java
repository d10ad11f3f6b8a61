package org.padiclinalg.exact;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.number.RationalMatrix;

/** The reductions of a rational matrix modulo word primes. */
final class ModularImages {
    /** Every prime lies between 2^PRIME_BITS and twice that. */
    static final int PRIME_BITS = 61;

    private ModularImages() {}

    /** Returns the first primes that divide no denominator. The test of primality is deterministic. */
    static List<BigInteger> primes(RationalMatrix m, int count) {
        Set<BigInteger> denominators = new HashSet<>();
        for (int i = 0; i < m.rows(); i++) {
            for (int j = 0; j < m.columns(); j++) {
                denominators.add(m.get(i, j).denominator());
            }
        }
        return primesNotDividing(denominators).limit(count).toList();
    }

    /** Returns the primes that divide none of these integers, rising. */
    static Stream<BigInteger> primesNotDividing(Collection<BigInteger> integers) {
        return LongStream.range(1L << PRIME_BITS, 2L << PRIME_BITS)
                .filter(LongMath::isPrime)
                .mapToObj(BigInteger::valueOf)
                .filter(q -> dividesNone(q, integers));
    }

    private static boolean dividesNone(BigInteger q, Collection<BigInteger> integers) {
        Arithmetic.stopIfInterrupted();
        return integers.stream().allMatch(d -> d.mod(q).signum() != 0);
    }

    /** Returns the matrix over F_q, for one of its {@link #primes}. */
    static Block reduce(RationalMatrix m, BigInteger q, Arithmetic arithmetic) {
        return m.scaledInto(arithmetic.ring(q, 1), 0);
    }
}
