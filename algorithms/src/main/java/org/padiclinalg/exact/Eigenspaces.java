package org.padiclinalg.exact;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.polynomial.Polynomial;

/**
 * Tells when a precision shows the true eigenspace of an eigenvalue of a rational matrix M.
 *
 * <p>Let g be a squarefree monic polynomial over Q with the root λ, scaled with M to be integral at p. Let s be the largest
 * finite singular valuation of g(M). <b>Claim.</b> Every finite singular valuation of M - λ is at most s + v(g'(λ)). For if
 * (M - λ)x = O(p^d), then g(M)x = O(p^d), so x is within O(p^(d-s)) of the kernel of g(M). On that kernel the projector onto
 * the eigenspace of λ is an integral polynomial in M divided by g'(λ).
 *
 * <p>Which singular values of g(M) are finite is decided by its rank over Q.
 */
public final class Eigenspaces {
    private final RationalMatrix m;
    private final List<Rational> g;
    private final Arithmetic arithmetic;
    private final int rank;

    /** Takes g from its constant term up, without the leading 1. */
    Eigenspaces(RationalMatrix m, List<Rational> g, Arithmetic arithmetic) {
        this.m = m;
        this.g = g;
        this.arithmetic = arithmetic;
        rank = rankOverQ();
    }

    /**
     * The rank r over Q is the largest rank modulo a prime. If a minor of size r + 1 vanishes modulo primes whose product
     * exceeds Hadamard's bound, it is zero.
     */
    private int rankOverQ() {
        int n = m.rows();
        BigInteger ofMatrix = BigInteger.ONE;
        BigInteger largest = BigInteger.ONE;
        for (int e = 0; e < n * n; e++) {
            ofMatrix = lcm(ofMatrix, m.get(e / n, e % n).denominator());
            largest = largest.max(m.get(e / n, e % n).numerator().abs());
        }
        BigInteger ofPolynomial = g.stream().map(Rational::denominator).reduce(BigInteger.ONE, Eigenspaces::lcm);
        long ofPower =
                largest.multiply(ofMatrix).multiply(BigInteger.valueOf(n)).bitLength();
        long ofCoefficient =
                g.stream().mapToLong(c -> c.numerator().bitLength()).max().orElseThrow() + ofPolynomial.bitLength();
        // A row of g(M), cleared of denominators, has entries whose absolute values add up to less than 2^bits.
        long bits = g.size() * (ofPower + 1) + ofCoefficient + 1;
        Iterator<BigInteger> primes =
                ModularImages.primesNotDividing(List.of(ofMatrix, ofPolynomial)).iterator();
        int most = 0;
        for (long covered = 0; covered <= (most + 1) * bits; covered += ModularImages.PRIME_BITS) {
            most = Math.max(
                    most,
                    Pluq.inPlace(image(arithmetic.ring(primes.next(), 1), 0)).rank());
        }
        return most;
    }

    private static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.multiply(b.divide(a.gcd(b)));
    }

    /** Returns the polynomial whose roots are those of g times p^scale. */
    private Polynomial scaled(ResidueRing ring, int scale) {
        BigInteger[] coefficients = new BigInteger[g.size() + 1];
        coefficients[g.size()] = BigInteger.ONE;
        for (int k = 0; k < g.size(); k++) {
            Rational c = g.get(k).multiply(Rational.of(ring.prime().pow(scale * (g.size() - k))));
            coefficients[k] = ring.divide(c.numerator(), c.denominator());
        }
        return Polynomial.of(ring, coefficients);
    }

    private Block image(ResidueRing ring, int scale) {
        return scaled(ring, scale).evaluate(m.scaledInto(ring, scale));
    }

    /** Tells whether every vector that M - λ kills to the digits of λ is near a true eigenvector, for a root λ of g. */
    public boolean isShownBy(Padic eigenvalue) {
        int scale = m.denominatorDigits(eigenvalue.prime());
        int digits = eigenvalue.precision() + scale;
        if (digits < 1) {
            return false;
        }
        ResidueRing ring = arithmetic.ring(eigenvalue.prime(), digits);
        Pluq smith = Pluq.inPlace(image(ring, scale));
        BigInteger root = eigenvalue.shifted(scale).value().numerator();
        int derivative = scaled(ring, scale).taylor(root, 2).valuation(1);
        return smith.rank() == rank && (rank == 0 ? 0 : smith.valuation(rank - 1)) + derivative < digits;
    }
}
