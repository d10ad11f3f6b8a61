package org.padiclinalg.exact;

import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.padiclinalg.progress.Listener;

/**
 * f = c prod f_k^k over Q, with the f_k monic, squarefree and coprime, by Chinese remainders.
 *
 * <p>If f in Z[t] has degree n and leading coefficient c, then c f_k lies in Z[t], and its coefficients are at most 2^n
 * |f| by the Landau-Mignotte bound. The decomposition modulo q is the image of that over Q, unless q is one of the finitely
 * many primes where roots collide, and then its degrees differ. A candidate is squarefree and coprime because it is so
 * modulo q; multiplying it out completes the proof.
 *
 * <p>The gcd over Z of Rings is not used: it takes minutes on coefficients of 10^5 bits, and cannot be interrupted.
 */
final class SquarefreeDecomposition {
    private SquarefreeDecomposition() {}

    /** The degree of each f_k, by k, and the coefficients of the c f_k in that order. */
    private record Image(SortedMap<Integer, Integer> degrees, ChineseRemainders coefficients) {}

    /** Returns the f_k of positive degree, by rising k; f(0) is not zero. */
    static List<SquarefreePart> of(IntegerPolynomial multiple, Listener listener) {
        if (multiple.degree() == 0) {
            return List.of();
        }
        IntegerPolynomial f = multiple.primitivePart();
        int needed = (1 + f.degree() + f.normBits()) / ModularImages.PRIME_BITS + 1;
        Map<SortedMap<Integer, Integer>, List<ChineseRemainders>> byDegrees = new HashMap<>();
        Iterator<BigInteger> primes =
                ModularImages.primesNotDividing(List.of(f.leading())).iterator();
        while (primes.hasNext()) {
            Image image = image(f, primes.next());
            List<ChineseRemainders> alike = byDegrees.computeIfAbsent(image.degrees(), degrees -> new ArrayList<>());
            alike.add(image.coefficients());
            listener.progress("squarefree decomposition", Math.min(alike.size(), needed), needed);
            if (alike.size() == needed) {
                SortedMap<Integer, IntegerPolynomial> parts = lift(image.degrees(), alike);
                if (product(parts).equals(f)) {
                    return parts.entrySet().stream()
                            .map(part -> new SquarefreePart(part.getValue().monic(), part.getKey()))
                            .toList();
                }
            }
        }
        throw new IllegalStateException("roots collide modulo every word prime");
    }

    private static Image image(IntegerPolynomial f, BigInteger q) {
        long[] residues =
                f.coefficients().stream().mapToLong(c -> c.mod(q).longValue()).toArray();
        long leading = residues[f.degree()];
        PolynomialFactorDecomposition<UnivariatePolynomialZp64> found =
                UnivariateSquareFreeFactorization.SquareFreeFactorization(
                        UnivariatePolynomialZp64.create(q.longValueExact(), residues));
        SortedMap<Integer, UnivariatePolynomialZp64> parts = new TreeMap<>();
        for (int i = 0; i < found.size(); i++) {
            parts.merge(found.getExponent(i), found.get(i), UnivariatePolynomialZp64::multiply);
        }
        SortedMap<Integer, Integer> degrees = new TreeMap<>();
        List<BigInteger> coefficients = new ArrayList<>();
        parts.forEach((k, part) -> {
            UnivariatePolynomialZp64 scaled = part.monic().multiply(leading);
            degrees.put(k, scaled.degree());
            IntStream.rangeClosed(0, scaled.degree()).forEach(i -> coefficients.add(BigInteger.valueOf(scaled.get(i))));
        });
        return new Image(degrees, new ChineseRemainders(coefficients, q));
    }

    private static SortedMap<Integer, IntegerPolynomial> lift(
            SortedMap<Integer, Integer> degrees, List<ChineseRemainders> images) {
        List<BigInteger> coefficients = ChineseRemainders.combine(images).symmetric();
        SortedMap<Integer, IntegerPolynomial> parts = new TreeMap<>();
        int start = 0;
        for (Map.Entry<Integer, Integer> degree : degrees.entrySet()) {
            int end = start + degree.getValue() + 1;
            parts.put(degree.getKey(), new IntegerPolynomial(coefficients.subList(start, end)).primitivePart());
            start = end;
        }
        return parts;
    }

    /** A product of primitive polynomials is primitive, by Gauss's lemma, so it can be compared with f as it is. */
    private static IntegerPolynomial product(SortedMap<Integer, IntegerPolynomial> parts) {
        IntegerPolynomial product = new IntegerPolynomial(List.of(BigInteger.ONE));
        for (Map.Entry<Integer, IntegerPolynomial> part : parts.entrySet()) {
            for (int k = 0; k < part.getKey(); k++) {
                product = product.multiply(part.getValue());
            }
        }
        return product;
    }
}
