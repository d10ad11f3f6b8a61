package org.padiclinalg.separation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.certificate.Enclosure;
import org.padiclinalg.charpoly.HymanMinors;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.FloatingPolynomial;
import org.padiclinalg.polynomial.Hensel;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;

/**
 * Looks inside a cluster for a smaller disc of positive margin, which the margins need not rule out: they do not always
 * fall towards an eigenvalue.
 *
 * <p>R(t) e_1 = x(t) / chi(t). If an entry of x shows that the margin of a circle is not positive, it shows the same in
 * each disc on that circle where it has no zero. So only common zeros of those entries are followed.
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
    public static Optional<Hole> of(Survey survey, int from) {
        Enclosure enclosure = survey.enclosure();
        for (int radius = from; radius < enclosure.mostDigits(); radius++) {
            Arithmetic.stopIfInterrupted();
            for (BigInteger centre : candidates(survey, radius)) {
                Survey there = Survey.of(enclosure.minus(centre), survey.context());
                if (!there.estimate().gaps().isEmpty()) {
                    Cut cut = SlopeCut.of(there);
                    if (cut.pieces().size() > 1) {
                        return Optional.of(new Hole(centre, cut));
                    }
                }
                Optional<Hole> deeper = of(there, radius + 1);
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
        ResidueRing field = enclosure.ring().withPrecision(1);
        long[] sizes = new long[enclosure.size()];
        long largest = Long.MAX_VALUE;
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
        for (ResidueFactor root : CantorZassenhaus.roots(residuals.get(0))) {
            if (residuals.stream().allMatch(f -> f.mod(root.irreducible()).isZero())) {
                centres.add(zero(witnesses.get(0), radius, root, enclosure.ring()));
            }
        }
        return centres;
    }

    /** Returns the mean of the zeros of f in a disc, since one survey from there covers the whole way down to them. */
    private static BigInteger zero(FloatingPolynomial f, int radius, ResidueFactor root, ResidueRing ring) {
        BigInteger count = BigInteger.valueOf(root.multiplicity());
        BigInteger unit = root.root();
        if (ring.modulus().valuation(count) == 0) {
            Polynomial factor = new Hensel(f.scaled(radius, ring)).lift(root.power());
            unit = ring.divide(
                    ring.reduce(factor.coefficient(factor.degree() - 1).negate()), count);
        }
        return ring.reduce(unit.multiply(ring.modulus().power(radius)));
    }
}
