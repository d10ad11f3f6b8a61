package org.padiclinalg.search;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.eigen.LiftingEigenMethod;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.FloatingPolynomial;
import org.padiclinalg.proof.Circle;
import org.padiclinalg.proof.Factors;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.MatrixCircle;
import org.padiclinalg.proof.PolynomialInput;
import org.padiclinalg.proof.Region;
import org.padiclinalg.proof.Regions;
import org.padiclinalg.proof.Witness;
import org.padiclinalg.work.Context;

/**
 * The witness for the factors of chi: the circles of the eigenvalues, and for each region with more than one a polynomial, its
 * parts, and the circles on which every lift has it.
 *
 * @param circles which give the regions
 * @param evidence for each region that has any
 */
public record FactorSearch(List<Circle> circles, Regions regions, Map<Region, Factors.Evidence> evidence) {
    /** Searches a square matrix. */
    public static FactorSearch of(Input input, Context context) {
        Decomposition decomposition =
                Decomposition.byLeaves(input, input.block(input.largest()), new LiftingEigenMethod(), context);
        MatrixMargins margins = MatrixMargins.of(decomposition, true, context);
        List<MatrixCircle> circles = EigenvalueSearch.circles(decomposition, margins, context);
        return of(decomposition, margins, List.copyOf(circles), Regions.of(new Witness(input, circles)));
    }

    /** Tells whether this witness splits nothing. */
    public boolean isOneFactor() {
        return regions.list().size() == 1
                && evidence.values().stream().allMatch(own -> own.parts().size() == 1);
    }

    /** Searches a polynomial, by the leaves of its companion matrix. */
    public static FactorSearch of(PolynomialInput input, Context context) {
        Block companion = input.polynomial().companion();
        Decomposition decomposition =
                Decomposition.byLeaves(Input.of(companion, 0), companion, new LiftingEigenMethod(), context);
        PolynomialMargins margins = new PolynomialMargins(input);
        List<Circle> circles = EigenvalueSearch.circles(decomposition, margins, context);
        return of(decomposition, margins, circles, Regions.of(input, circles));
    }

    private static FactorSearch of(
            Decomposition decomposition, Margins<?> margins, List<Circle> circles, Regions regions) {
        Map<Region, Factors.Evidence> evidence = new LinkedHashMap<>();
        // The regions come from the outside in, so the last whose disc has a summand is its own.
        BitSet taken = new BitSet();
        for (Region region : Lists.reverse(regions.list())) {
            List<Rational> distances = decomposition.allDistances(region.centre());
            BitSet own = new BitSet();
            IntStream.range(0, distances.size())
                    .filter(l -> !taken.get(l) && region.reaches(distances.get(l)))
                    .forEach(own::set);
            taken.or(own);
            List<Summand> summands = region.size() == 1
                    ? List.of()
                    : own.stream().mapToObj(decomposition.all()::get).toList();
            if (summands.stream().mapToInt(Summand::size).sum() == region.size()) {
                List<Factors.Use> uses = radii(region, summands, own, distances).stream()
                        .flatMap(radius -> margins.uses(region, own, radius).stream())
                        .toList();
                if (!uses.isEmpty()) {
                    evidence.put(region, evidence(decomposition, region, summands, uses));
                }
            }
        }
        return new FactorSearch(circles, regions, evidence);
    }

    /** Returns the circles on which the margin of a region may bend, from its own out to the nearest other eigenvalue. */
    private static SortedSet<Rational> radii(
            Region region, List<Summand> summands, BitSet own, List<Rational> distances) {
        Rational nearest = IntStream.range(0, distances.size())
                .filter(l -> !own.get(l))
                .mapToObj(distances::get)
                .reduce(Rational.ZERO, Comparators::max);
        NavigableSet<Rational> radii = new TreeSet<>(List.of(nearest, region.lower()));
        own.stream().mapToObj(distances::get).forEach(radii::add);
        summands.forEach(summand -> summand.annulus().ifPresent(annulus -> radii.addAll(annulus.bendsOutside())));
        radii.removeIf(radius -> radius.compareTo(nearest) < 0 || radius.compareTo(region.lower()) > 0);
        radii.add(region.radius());
        return radii;
    }

    private static Factors.Evidence evidence(
            Decomposition decomposition, Region region, List<Summand> own, List<Factors.Use> uses) {
        ResidueRing ring = decomposition.ring();
        FloatingPolynomial chi = CharacteristicPolynomial.floating(Blocks.directSum(
                ring,
                own.stream()
                        .map(summand -> summand.minus(region.centre(), ring))
                        .toList()));
        CircleFactors splitter = new CircleFactors(
                chi,
                region.lower(),
                decomposition.input().ring(decomposition.input().largest()));
        Factors.Evidence whole = new Factors.Evidence(List.of(splitter.whole()), uses);
        Rational margin = region.isOutside()
                ? Factors.of(region, whole).orElseThrow().get(0).margin()
                : Rational.ZERO;
        return margin.signum() > 0 ? new Factors.Evidence(splitter.parts(margin), uses) : whole;
    }
}
