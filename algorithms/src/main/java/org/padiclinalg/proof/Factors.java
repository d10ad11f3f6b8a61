package org.padiclinalg.proof;

import static com.google.common.base.Preconditions.checkArgument;
import static org.padiclinalg.work.Valuations.INFINITE;

import com.google.common.collect.Comparators;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.NewtonPolygon;
import org.padiclinalg.polynomial.Polynomial;

/** The factors of chi that belong to the eigenvalues of one region, by Lemmas 10 and 11. Below, x is t less its centre. */
public final class Factors {
    private Factors() {}

    /**
     * A circle about the centre of the region, with the rows of its frame whose block has the eigenvalues of the region.
     *
     * @param rows for a polynomial, none
     */
    public record Use(Circle circle, List<Integer> rows) {}

    /**
     * A proposed factor. Its coefficients are taken as exact.
     *
     * @param polynomial monic, in x
     * @param inverse if the region has several factors, a polynomial whose product with the others is nearly π^exponent modulo
     *     this one
     */
    public record Part(Polynomial polynomial, Polynomial inverse, int exponent) {}

    /** The witness for one region: parts whose product is near its factor, and the circles that show it. */
    public record Evidence(List<Part> parts, List<Use> uses) {}

    /**
     * Returns the factors of all the regions, given evidence for some. The one with the fewest digits is also the quotient of
     * the whole by the others, which may have more.
     *
     * @param whole gives chi. It is asked only if that may help
     */
    public static List<ProvedFactor> of(
            Regions regions, Map<Region, Evidence> evidence, Supplier<ProvedPolynomial> whole) {
        List<ProvedFactor> factors = new ArrayList<>();
        for (Region region : regions.list()) {
            factors.addAll(Optional.ofNullable(evidence.get(region))
                    .flatMap(own -> of(region, own))
                    .orElseGet(() -> List.of(of(region))));
        }
        List<ProvedFactor> sorted = new ArrayList<>(factors);
        sorted.sort(Comparator.comparingLong(factor -> factor.polynomial().leastDigits()));
        List<ProvedPolynomial> others =
                sorted.stream().skip(1).map(ProvedFactor::polynomial).toList();
        if (sorted.size() == 1
                || (sorted.size() > 1
                        && sorted.get(0).polynomial().degree() > 1
                        && sorted.get(0).polynomial().leastDigits()
                                < others.get(0).leastDigits())) {
            factors.set(
                    factors.indexOf(sorted.get(0)),
                    sorted.get(0).and(whole.get().dividedBy(others)));
        }
        return factors;
    }

    /** Returns the one factor of a region of which nothing is known but where it lies. */
    private static ProvedFactor of(Region region) {
        return new ProvedFactor(
                byRadius(region, region.size()).about(region.centre()),
                Polynomial.monomial(region.centre().ring(), region.size()),
                Rational.ZERO,
                region);
    }

    /** Returns a factor for each part, unless the evidence is too weak to split the region. */
    public static Optional<List<ProvedFactor>> of(Region region, Evidence evidence) {
        List<Part> parts = evidence.parts();
        checkArgument(
                parts.stream()
                                .map(Part::polynomial)
                                .allMatch(f -> f.degree() > 0
                                        && f.coefficient(f.degree()).equals(BigInteger.ONE))
                        && parts.stream()
                                        .mapToInt(part -> part.polynomial().degree())
                                        .sum()
                                == region.size(),
                "the parts of a region are not monic, or their degrees do not add up to its size");
        Polynomial whole = parts.stream()
                .map(Part::polynomial)
                .reduce(Polynomial::multiply)
                .orElseThrow();
        Rational radius = region.lower();
        long[] digits = new long[region.size()];
        for (Use use : evidence.uses()) {
            margin(region, whole, use)
                    .ifPresent(m -> raise(digits, m, use.circle().radius()));
        }
        // No more digits are claimed than the parts were given to, which bounds the work.
        Arrays.setAll(digits, k -> Math.min(digits[k], whole.ring().precision()));
        Rational margin = NewtonPolygon.gauss(digits, radius).subtract(radius.multiply(Rational.of(digits.length)));
        if (parts.size() == 1) {
            return Optional.of(List.of(proved(region, whole, digits, margin)));
        }
        List<ProvedFactor> factors = new ArrayList<>();
        for (Part part : parts) {
            Optional<Rational> loss =
                    loss(whole, part, radius).filter(s -> s.add(s).compareTo(margin) < 0);
            if (loss.isEmpty()) {
                return Optional.empty();
            }
            long[] own = new long[part.polynomial().degree()];
            raise(own, margin.subtract(loss.get()), radius);
            factors.add(proved(region, part.polynomial(), own, margin.subtract(loss.get())));
        }
        return Optional.of(factors);
    }

    private static ProvedFactor proved(Region region, Polynomial f, long[] digits, Rational margin) {
        ProvedPolynomial centred = byRadius(region, f.degree()).and(new ProvedPolynomial(f, digits, region.shift()));
        return new ProvedFactor(centred.about(region.centre()), f, Comparators.max(Rational.ZERO, margin), region);
    }

    /** If every root has v(x) >= r, the coefficient j places below the top has a valuation of at least jr. */
    private static ProvedPolynomial byRadius(Region region, int degree) {
        long[] digits = new long[degree];
        raise(digits, Rational.ZERO, region.lower());
        return new ProvedPolynomial(Polynomial.monomial(region.centre().ring(), degree), digits, region.shift());
    }

    /** Notes that a monic polynomial with its roots on or inside a circle is known there to a margin. */
    public static void raise(long[] digits, Rational margin, Rational radius) {
        ProvedPolynomial.raise(
                digits, radius.multiply(Rational.of(digits.length)).add(margin), radius);
    }

    private static boolean hasRootsWithin(Polynomial f, Rational radius) {
        return f.gauss(radius).equals(radius.multiply(Rational.of(f.degree())));
    }

    /** Lemma 10: returns the margin to which the factor of the region is f, on the circle of a use, if that is positive. */
    private static Optional<Rational> margin(Region region, Polynomial f, Use use) {
        Circle circle = use.circle();
        Rational r = circle.radius();
        if (!circle.separates()
                || region.distance(circle.centre()).compareTo(Rational.of(INFINITE)) < 0
                || Rational.of(f.ring().precision()).compareTo(r.multiply(Rational.of(f.degree()))) <= 0
                || !hasRootsWithin(f, r)
                || !picksOut(region, f.leadingForm(r), circle)) {
            return Optional.empty();
        }
        return circle.divisor(Ints.toArray(use.rows()))
                .map(divisor -> {
                    Polynomial multiple = divisor.polynomial();
                    Polynomial remainder = multiple.mod(f.in(multiple.ring()));
                    return Comparators.min(divisor.margin(), remainder.gauss(r).subtract(multiple.gauss(r)));
                })
                .filter(m -> m.signum() > 0);
    }

    /** Tells whether a factor of D of this leading form is coprime to the rest of D, and has just the region's eigenvalues. */
    private static boolean picksOut(Region region, Polynomial leading, Circle circle) {
        int order = circle.radius().compareTo(region.lower());
        int zeros = leading.degree() - leading.withoutZeroRoots().degree();
        if (order <= 0 && circle.form().closed() == region.size()) {
            return true;
        }
        if (order < 0) {
            return circle.form().inside() == region.size() && zeros == region.size();
        }
        return region.isClosed()
                && circle.radius().equals(region.radius())
                && (circle.radius().isInteger()
                        ? region.isRootless() && CantorZassenhaus.roots(leading).isEmpty()
                        : zeros == 0);
    }

    /**
     * Returns the s of Lemma 11 for one part F of a product FG. If HG = π^h (1 + ε) modulo F with v_r(ε) > 0, the inverse of G
     * modulo F has the valuation v_r(H) - h, and s is by how much that is below -v_r(G).
     */
    public static Optional<Rational> loss(Polynomial whole, Part part, Rational radius) {
        Polynomial f = part.polynomial();
        Rational exponent = Rational.of(part.exponent());
        if (part.exponent() < 0 || part.exponent() >= f.ring().precision() || !hasRootsWithin(f, radius)) {
            return Optional.empty();
        }
        Polynomial cofactor = whole.divide(f).quotient();
        Polynomial power = Polynomial.of(f.ring(), f.ring().modulus().power(part.exponent()));
        Polynomial error = part.inverse().multiply(cofactor.mod(f)).mod(f).subtract(power);
        return error.gauss(radius).compareTo(exponent) > 0
                ? Optional.of(exponent.subtract(part.inverse().gauss(radius))
                        .subtract(radius.multiply(Rational.of(cofactor.degree()))))
                : Optional.empty();
    }
}
