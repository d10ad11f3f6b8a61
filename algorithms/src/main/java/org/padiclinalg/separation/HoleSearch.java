package org.padiclinalg.separation;

import static org.padiclinalg.work.Valuations.INFINITE;

import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.charpoly.HymanMinors;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.FloatingPolynomial;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.polynomial.SimpleRoots;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.LocalRings;

/**
 * Looks inside a cluster for a smaller disc of positive margin, which the margins need not rule out: they do not always
 * fall towards an eigenvalue.
 *
 * <p>R(t) e_1 = x(t) / chi(t). Suppose that an entry of x shows that the margin of a circle is not positive. On the way from
 * there to an eigenvalue chi falls at least as fast as a linear factor, so the margin can rise only where that entry has two
 * zeros. Only the common double zeros of those entries are followed.
 */
public final class HoleSearch {
    private HoleSearch() {}

    /**
     * A cut about another centre.
     *
     * @param centre relative to the old one
     * @param cut of the block less that centre
     */
    public record Hole(BigInteger centre, Cut cut) {}

    /** Searches the circles from this valuation on, in a block that has no cut about zero. */
    public static Optional<Hole> of(Enclosure enclosure, int from, Context context) {
        if (from >= enclosure.mostDigits()) {
            return Optional.empty();
        }
        // A hole is one for every matrix of the enclosure, and a random one has no other deep cluster to follow.
        return search(Survey.of(enclosure.randomised(), context), enclosure, from);
    }

    private static Optional<Hole> search(Survey survey, Enclosure enclosure, int from) {
        for (int radius = from; radius < enclosure.mostDigits(); radius++) {
            Arithmetic.stopIfInterrupted();
            for (BigInteger centre : candidates(survey, radius)) {
                Survey there = survey.minus(centre);
                if (!there.estimate().gaps().isEmpty()) {
                    Cut cut = SlopeCut.of(Survey.of(enclosure.minus(centre), survey.context()));
                    if (cut.pieces().size() > 1) {
                        return Optional.of(new Hole(centre, cut));
                    }
                }
                Optional<Hole> deeper = search(there, enclosure.minus(centre), radius + 1);
                if (deeper.isPresent()) {
                    return deeper.map(hole -> new Hole(centre.add(hole.centre()), hole.cut()));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns a point in each disc on this circle that is not ruled out. */
    private static List<BigInteger> candidates(Survey survey, int radius) {
        Enclosure enclosure = survey.enclosure();
        HymanMinors minors = survey.minors(0);
        Rational circle = Rational.of(radius);
        ResidueRing field = LocalRings.withPrecision(enclosure.ring(), 1);
        long[] sizes = new long[enclosure.size()];
        long largest = INFINITE;
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = minors.scale(i) + minors.entry(i).gauss(radius);
            largest = Math.min(largest, sizes[i]);
        }
        // An entry must outweigh chi, and also the rounding errors.
        long bound = Math.min(
                minors.chi().gauss(radius) - enclosure.leastDigits(),
                largest + minors.digits() - enclosure.mostDigits());
        List<FloatingPolynomial> witnesses = new ArrayList<>();
        for (int i = 0; i < sizes.length; i++) {
            if (sizes[i] <= bound) {
                witnesses.add(minors.entry(i));
            }
        }
        int zeros = witnesses.isEmpty() ? 1 : 2;
        if (witnesses.isEmpty()) {
            witnesses.add(minors.chi());
        }
        if (!witnesses.stream().allMatch(witness -> witness.hasSlope(radius))) {
            return List.of();
        }
        List<Polynomial> residuals = witnesses.stream()
                .map(witness -> witness.residual(circle, field))
                .toList();
        List<BigInteger> centres = new ArrayList<>();
        // Until x has fallen by this many digits, the rounding errors are those of a lift.
        ResidueRing ring = LocalRings.withPrecision(field, minors.digits() - enclosure.mostDigits());
        long margin = largest + enclosure.leastDigits() - minors.chi().gauss(radius);
        FloatingPolynomial dominant = minors.entry(Longs.indexOf(sizes, largest));
        for (ResidueFactor root : CantorZassenhaus.roots(residuals.get(0))) {
            if (residuals.stream()
                            .allMatch(f -> f.mod(root.irreducible().pow(zeros)).isZero())
                    && mayRise(dominant.scaled(radius, ring), minors.chi().scaled(radius, ring), root, margin)) {
                centres.add(deepestZero(minors, enclosure, radius, root.irreducible()));
            }
        }
        return centres;
    }

    /**
     * Follows the roots of chi into one disc of the unit circle, for as long as one entry of x keeps the margin from being
     * positive. This costs far less than a survey, and most common zeros are ones that x merely shares with chi.
     */
    private static boolean mayRise(Polynomial entry, Polynomial chi, ResidueFactor digit, long margin) {
        Polynomial x = magnified(entry, digit);
        Polynomial f = magnified(chi, digit);
        int digits = chi.ring().precision() - Math.max(x.content(), f.content());
        if (digits < 1 || margin + x.content() > 0) {
            return true;
        }
        long inside = margin + x.content() - f.content();
        ResidueRing ring = LocalRings.withPrecision(chi.ring(), digits);
        Polynomial nextEntry = x.divideByPrimePower(x.content()).in(ring);
        Polynomial nextChi = f.divideByPrimePower(f.content()).in(ring);
        return CantorZassenhaus.roots(nextChi).stream()
                .anyMatch(root -> nextEntry
                                .in(LocalRings.withPrecision(ring, 1))
                                .mod(root.irreducible().pow(2))
                                .isZero()
                        && mayRise(nextEntry, nextChi, root, inside));
    }

    /** Returns f(digit + pu). */
    private static Polynomial magnified(Polynomial f, ResidueFactor digit) {
        Polynomial shifted =
                f.taylor(digit.root(f.ring()), Math.min(f.degree() + 1, f.ring().precision()));
        BigInteger[] coefficients = new BigInteger[shifted.degree() + 1];
        Arrays.setAll(
                coefficients,
                i -> shifted.coefficient(i).multiply(f.ring().modulus().power(i)));
        return Polynomial.of(f.ring(), coefficients);
    }

    /**
     * Returns a point of a disc from which one survey covers most of the way down. The nearer some eigenvalues are to each
     * other, the later a Krylov sequence tells them apart, so it is a zero of the smallest trailing minor that has one there.
     */
    private static BigInteger deepestZero(HymanMinors minors, Enclosure enclosure, int radius, Polynomial digit) {
        ResidueRing ring = enclosure.ring();
        BigInteger unit = digit.root(ring);
        for (int i = enclosure.size() - 2; i >= -1; i--) {
            FloatingPolynomial minor = i < 0 ? minors.chi() : minors.entry(i);
            Polynomial.Division division =
                    minor.residual(Rational.of(radius), digit.ring()).divide(digit);
            if (division.remainder().isZero()) {
                if (!division.quotient().mod(digit).isZero()) {
                    unit = new SimpleRoots(ring, minor.scaledCoefficients(radius, ring)).lift(digit.root());
                }
                break;
            }
        }
        return ring.reduce(unit.multiply(ring.modulus().power(radius)));
    }
}
