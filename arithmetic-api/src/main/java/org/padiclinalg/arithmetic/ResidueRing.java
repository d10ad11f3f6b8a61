package org.padiclinalg.arithmetic;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The ring Z/p^N on one backend; F_p is the case N = 1. A scalar crosses the interface as an integer in [0, p^N), called
 * a residue. Rings are immutable and shared between threads.
 */
public abstract class ResidueRing {
    private final Backend backend;
    private final Modulus modulus;
    private final Arithmetic arithmetic;

    /** Set by whichever thread needs it first; it is immutable. */
    private @Nullable Barrett barrett;

    /** Takes the arguments of {@link Backend#ring}. */
    protected ResidueRing(Backend backend, Modulus modulus, Arithmetic arithmetic) {
        this.backend = backend;
        this.modulus = modulus;
        this.arithmetic = arithmetic;
    }

    /** Returns a block with this layout, on new storage for {@code rows * columns} zeros. */
    protected abstract Block allocate(Layout layout);

    /** Returns a new zero matrix. */
    public final Block zero(int rows, int columns) {
        return allocate(Layout.byRows(rows, columns));
    }

    /** Returns a new identity matrix. */
    public final Block identity(int size) {
        Block identity = zero(size, size);
        identity.diagonal().addScalar(BigInteger.ONE);
        return identity;
    }

    /** Returns the backend that made this ring. */
    public final Backend backend() {
        return backend;
    }

    /** Returns p^N. */
    public final Modulus modulus() {
        return modulus;
    }

    /** Returns the lookup that made this ring. */
    public final Arithmetic arithmetic() {
        return arithmetic;
    }

    /** Returns p. */
    public final BigInteger prime() {
        return modulus.prime();
    }

    /** Returns N. */
    public final int precision() {
        return modulus.precision();
    }

    /** Returns this ring if it has that precision, and otherwise the automatic choice for it. */
    public final ResidueRing withPrecision(int digits) {
        return digits == precision() ? this : arithmetic.ring(prime(), digits);
    }

    /** Returns the residue of any integer. */
    public BigInteger reduce(BigInteger x) {
        BigInteger q = modulus.value();
        if (x.signum() < 0) {
            BigInteger opposite = reduceNatural(x.negate(), q);
            return opposite.signum() == 0 ? opposite : q.subtract(opposite);
        }
        return reduceNatural(x, q);
    }

    private BigInteger reduceNatural(BigInteger x, BigInteger q) {
        if (x.compareTo(q) < 0) {
            return x;
        }
        if (modulus.isBinary()) {
            return x.and(modulus.largest());
        }
        if (q.bitLength() <= Long.SIZE) {
            return x.mod(q);
        }
        Barrett reducer = barrett;
        if (reducer == null) {
            reducer = new Barrett(q);
            barrett = reducer;
        }
        return reducer.reduce(x);
    }

    /** Returns the inverse of a unit, or throws {@link ArithmeticException}. */
    public BigInteger inverse(BigInteger unit) {
        if (precision() == 1 || modulus.value().bitLength() <= Block.WORD_BITS) {
            return unit.modInverse(modulus.value());
        }
        // Newton's iteration is many times faster than Euclid's algorithm.
        ResidueRing half = withPrecision((precision() + 1) / 2);
        BigInteger y = half.inverse(half.reduce(unit));
        return reduce(y.multiply(reduce(BigInteger.TWO.subtract(unit.multiply(y)))));
    }

    /** Returns a residue q with {@code q * b = a}; the valuation of b must be below N and at most that of a. */
    public final BigInteger divide(BigInteger a, BigInteger b) {
        int valuation = modulus.valuation(b);
        if (valuation == 0) {
            return reduce(a.multiply(inverse(b)));
        }
        BigInteger power = modulus.power(valuation);
        return reduce(a.divide(power).multiply(inverse(b.divide(power))));
    }

    @Override
    public final String toString() {
        return "Z/" + modulus + " on " + backend.name();
    }
}
