package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.polynomial.PolynomialText;
import org.padiclinalg.unramified.UnramifiedRings;

/**
 * The unramified extension Q_q = Q_p[a]/(T), where the monic integer polynomial T is irreducible modulo p. The modulus T is
 * exact, and it is what defines the generator a: two moduli that agree modulo p give different fields here.
 */
public final class UnramifiedField {
    /** The largest degree of a modulus. */
    public static final int MAX_DEGREE = 1000;

    /** The most that the degree times the bits of p may be. Past it, the test of irreducibility alone takes minutes. */
    private static final int MAX_SIZE = 1 << 17;

    private final BigInteger prime;
    private final List<BigInteger> modulus;
    private final UnramifiedRings rings;

    private UnramifiedField(BigInteger prime, List<BigInteger> modulus) {
        checkInput(
                !modulus.isEmpty() && modulus.size() <= MAX_DEGREE,
                "the degree of a modulus must be from 1 to %s, not %s",
                MAX_DEGREE,
                modulus.size());
        checkInput(
                (long) modulus.size() * prime.bitLength() <= MAX_SIZE,
                "a modulus of degree %s is past the limit for a prime of %s bits, which is degree %s: the degree times the bits of p may be at most %s",
                modulus.size(),
                prime.bitLength(),
                MAX_SIZE / Math.max(1, prime.bitLength()),
                MAX_SIZE);
        this.prime = prime;
        this.modulus = List.copyOf(modulus);
        rings = new UnramifiedRings(prime, this.modulus);
    }

    /**
     * Returns the field of a modulus, given from its constant term up and without the leading 1.
     *
     * @throws BadInputException if it is reducible modulo p, or its degree times the bits of p is above 2^17
     */
    public static UnramifiedField of(BigInteger prime, List<BigInteger> modulus) {
        return new UnramifiedField(prime, modulus);
    }

    /** The same for small numbers: {@code of(3, 1, 0)} is Q_3[a]/(a^2 + 1). */
    public static UnramifiedField of(long prime, long... modulus) {
        return of(
                BigInteger.valueOf(prime),
                Arrays.stream(modulus).mapToObj(BigInteger::valueOf).toList());
    }

    /** Returns p. */
    public BigInteger prime() {
        return prime;
    }

    /** Returns the degree over Q_p. */
    public int degree() {
        return modulus.size();
    }

    /** Returns q, the size of the residue field. */
    public BigInteger q() {
        return prime.pow(degree());
    }

    /** Returns the modulus from its constant term up, without the leading 1. */
    public List<BigInteger> modulus() {
        return modulus;
    }

    UnramifiedRings rings() {
        return rings;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UnramifiedField that && prime.equals(that.prime) && modulus.equals(that.modulus);
    }

    @Override
    public int hashCode() {
        return Objects.hash(prime, modulus);
    }

    /** Returns such as {@code Q_3[a]/(a^2 + 1)}. */
    @Override
    public String toString() {
        return "Q_" + prime + "[a]/(" + PolynomialText.monic(modulus, "a") + ")";
    }
}
