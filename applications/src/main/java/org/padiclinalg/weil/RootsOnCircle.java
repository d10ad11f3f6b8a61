package org.padiclinalg.weil;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decides, in exact arithmetic, whether every complex root of a monic integer polynomial has the absolute value sqrt(Q). */
final class RootsOnCircle {
    private RootsOnCircle() {}

    /**
     * Without its real roots +-sqrt(Q), such a polynomial is x^m h(x + Q/x), where all the roots of h are real and lie strictly
     * between -2 sqrt(Q) and 2 sqrt(Q). Sturm's theorem counts the distinct ones.
     */
    static boolean holds(DensePolynomial f, BigInteger norm) {
        BigInteger root = norm.sqrt();
        List<DensePolynomial> real = root.pow(2).equals(norm)
                ? List.of(DensePolynomial.monic(List.of(root)), DensePolynomial.monic(List.of(root.negate())))
                : List.of(DensePolynomial.monic(List.of(norm.negate(), BigInteger.ZERO)));
        DensePolynomial rest = f;
        for (DensePolynomial factor : real) {
            for (var quotient = rest.divide(factor); quotient.isPresent(); quotient = rest.divide(factor)) {
                rest = quotient.get();
            }
        }
        return ofTraces(rest, norm)
                .filter(h -> hasRootsWithin(h, norm.shiftLeft(2)))
                .isPresent();
    }

    /** Returns h, by taking x^(m-k) (x^2 + Q)^k from the top. */
    private static Optional<DensePolynomial> ofTraces(DensePolynomial f, BigInteger norm) {
        int m = f.degree() / 2;
        List<DensePolynomial> powers = new ArrayList<>(List.of(DensePolynomial.of(BigInteger.ONE)));
        for (int k = 1; k <= m; k++) {
            powers.add(powers.get(k - 1).multiply(DensePolynomial.of(norm, BigInteger.ZERO, BigInteger.ONE)));
        }
        BigInteger[] h = new BigInteger[m + 1];
        DensePolynomial rest = f;
        for (int k = m; k >= 0; k--) {
            h[k] = rest.get(m + k);
            rest = rest.combine(BigInteger.ONE, h[k].negate(), m - k, powers.get(k));
        }
        return rest.degree() < 0 ? Optional.of(DensePolynomial.of(h)) : Optional.empty();
    }

    private static boolean hasRootsWithin(DensePolynomial h, BigInteger square) {
        List<DensePolynomial> chain = new ArrayList<>(List.of(h));
        for (DensePolynomial next = h.derivative(); next.degree() >= 0; ) {
            DensePolynomial last = chain.get(chain.size() - 1);
            chain.add(next);
            next = last.sturmRemainder(next);
        }
        // The last member is the gcd of h and its derivative.
        return changes(chain, -1, square) - changes(chain, 1, square)
                == h.degree() - chain.get(chain.size() - 1).degree();
    }

    private static long changes(List<DensePolynomial> chain, int end, BigInteger square) {
        int[] signs = chain.stream()
                .mapToInt(f -> f.signAt(end, square))
                .filter(sign -> sign != 0)
                .toArray();
        return IntStream.range(1, signs.length)
                .filter(i -> signs[i] != signs[i - 1])
                .count();
    }
}
