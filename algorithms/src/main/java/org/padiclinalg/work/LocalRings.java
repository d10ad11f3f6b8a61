package org.padiclinalg.work;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;

/** The few operations that differ between Z/p^N and an {@link ExtensionRing}. An algorithm that uses them serves both. */
public final class LocalRings {
    private LocalRings() {}

    /** Returns a ring that stands to this Z/p^N as the model stands to its own. */
    public static ResidueRing like(ResidueRing model, ResidueRing base) {
        return model instanceof ExtensionRing extension ? extension.over(base) : base;
    }

    /** Returns the same ring at another precision. */
    public static ResidueRing withPrecision(ResidueRing ring, int digits) {
        return digits == ring.precision() ? ring : like(ring, ring.withPrecision(digits));
    }

    /** Returns the valuation of a scalar, capped at N. */
    public static int valuation(ResidueRing ring, BigInteger scalar) {
        return ring instanceof ExtensionRing extension
                ? extension.coefficients(scalar).leastValuation().valuation()
                : ring.modulus().valuation(scalar);
    }

    /** Returns a scalar of one ring as one of the same ring at another precision. */
    public static BigInteger convert(BigInteger scalar, ResidueRing from, ResidueRing to) {
        if (from instanceof ExtensionRing source && to instanceof ExtensionRing target) {
            Block row = source.coefficients(scalar);
            return target.scalar(IntStream.range(0, row.columns())
                    .mapToObj(k -> row.get(0, k))
                    .toArray(BigInteger[]::new));
        }
        return to.reduce(scalar);
    }

    /** Returns what tells the class of a scalar modulo p^digits from the others. */
    public static BigInteger residueClass(ResidueRing ring, BigInteger scalar, int digits) {
        return digits <= 0 ? BigInteger.ZERO : convert(scalar, ring, withPrecision(ring, digits));
    }

    /** Returns the degree of the residue field over F_p. */
    public static int degree(ResidueRing ring) {
        return ring instanceof ExtensionRing extension ? extension.degree() : 1;
    }

    /** Returns a scalar that is nearly uniform modulo p. */
    public static BigInteger random(ResidueRing ring, Random random) {
        BigInteger[] coefficients = new BigInteger[degree(ring)];
        Arrays.setAll(coefficients, i -> new BigInteger(ring.prime().bitLength() + Byte.SIZE, random));
        return ring instanceof ExtensionRing extension ? extension.scalar(coefficients) : coefficients[0];
    }
}
