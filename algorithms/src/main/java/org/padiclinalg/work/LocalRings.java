package org.padiclinalg.work;

import org.padiclinalg.arithmetic.ResidueRing;
import java.math.BigInteger;
import java.util.Random;
import java.util.Arrays;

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
                ? extension.valuation(scalar)
                : ring.modulus().valuation(scalar);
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
