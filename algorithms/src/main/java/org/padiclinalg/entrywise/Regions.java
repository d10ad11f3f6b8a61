package org.padiclinalg.entrywise;

import com.google.common.collect.Comparators;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.eigen.Spectrum;
import org.padiclinalg.factor.Factoriser;
import org.padiclinalg.factor.ProvedFactor;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.spectrum.Leaf;
import org.padiclinalg.spectrum.Leaf.Kind;
import org.padiclinalg.spectrum.SpectralTree;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.LocalRings;

/**
 * The eigenvalues that a matrix determines. The leaves of one lift, at the largest precision, separate at
 * least as much. Each of them is followed down to the deepest circle of positive margin, and the leaves that end at
 * the same circle become one disc. Everything is of the scaled lift.
 */
final class Regions<L extends Leaf> {
    private final Lift lift;
    private final Block block;
    private final Radii radii;
    private final List<L> leaves;
    private final Map<List<Object>, Disc> discs = new LinkedHashMap<>();

    /** The leaves outside Q_p that every lift has, with the margin of their circle. */
    private final Map<L, Rational> outside = new LinkedHashMap<>();

    /** The leaves in the open disc v(t - centre) > radius, but not in a deeper one. */
    private record Disc(BigInteger centre, Rational radius, List<Leaf> leaves) {
        int size() {
            return leaves.stream().mapToInt(Leaf::size).sum();
        }

        /** Returns a lower bound on v(t - centre). */
        Rational bound() {
            return Radii.nextValuation(radius, size());
        }
    }

    private Regions(Lift lift, BiFunction<Block, Context, List<L>> finder) {
        this.lift = lift;
        block = lift.block(lift.digits());
        radii = new Radii(lift.size());
        leaves = finder.apply(block, lift.context());
    }

    /** Returns nothing if the budget is too small. */
    static Optional<Regions<SpectralTree>> of(Lift lift) {
        return finding(lift, Factoriser::leaves);
    }

    /** The same, given the way to the leaves at one precision. */
    static <L extends Leaf> Optional<Regions<L>> finding(Lift lift, BiFunction<Block, Context, List<L>> finder) {
        return Circles.mayAfford(lift)
                ? followed(new Regions<>(lift, finder), valuation -> Circles.of(lift, valuation))
                : Optional.empty();
    }

    /** Takes a way to the margins, given the largest valuation that chi has on a circle that will be asked about. */
    static Optional<Regions<SpectralTree>> of(Lift lift, LongFunction<Optional<? extends Margins>> margins) {
        return followed(new Regions<>(lift, Factoriser::leaves), margins);
    }

    private static <L extends Leaf> Optional<Regions<L>> followed(
            Regions<L> regions, LongFunction<Optional<? extends Margins>> margins) {
        Optional<? extends Margins> circles = margins.apply(
                regions.leaves.stream().mapToLong(regions::valuationOfChi).max().orElse(0));
        circles.ifPresent(found -> regions.leaves.forEach(leaf -> regions.follow(leaf, found)));
        return circles.filter(found -> !found.isLimited()).map(found -> regions);
    }

    /** Returns where the way to one leaf meets another. */
    private Rational distance(Leaf leaf, Leaf other) {
        Rational centres =
                Rational.of(LocalRings.valuation(block.ring(), leaf.centre().subtract(other.centre())));
        return Comparators.min(centres, Comparators.min(leaf.depth(), other.depth()));
    }

    /** Bounds the valuation of chi on the way to a leaf. The roots of a cluster may lie anywhere inside it. */
    private long valuationOfChi(Leaf leaf) {
        return leaves.stream()
                .mapToLong(other -> {
                    Rational met = distance(leaf, other);
                    boolean inside = other.kind() == Kind.CLUSTER && met.equals(other.depth());
                    return other.size() * ((inside ? leaf.depth() : met).floor().longValueExact() + 1);
                })
                .sum();
    }

    private void follow(L leaf, Margins circles) {
        Rational depth = leaf.depth();
        UnaryOperator<Rational> margin = radius -> circles.margin(leaf.centre(), radius);
        if (leaf.kind() == Kind.OUTSIDE) {
            Rational on = margin.apply(depth);
            // A circle of fractional valuation has no point of Q_p, so it is enough that the roots stay on it.
            if (on.signum() > 0
                    || (!depth.isInteger()
                            && margin.apply(radii.below(depth)).signum() > 0
                            && margin.apply(radii.above(depth)).signum() > 0)) {
                outside.put(leaf, Comparators.max(on, Rational.ZERO));
                return;
            }
        }
        NavigableSet<Rational> stops = new TreeSet<>(List.of(Rational.of(-1)));
        leaves.forEach(other -> stops.add(distance(leaf, other)));
        // Just beyond the circle about zero on which the leaf lies, its slope is determined.
        stops.add(Comparators.min(depth, Rational.of(LocalRings.valuation(block.ring(), leaf.centre()))));
        Optional<Rational> radius = Optional.empty();
        // No entry is larger than 1, so the circles outside the unit disc have a positive margin, and the search ends
        // there.
        for (Rational to = depth; radius.isEmpty(); to = stops.lower(to)) {
            Rational from = Objects.requireNonNull(stops.lower(Objects.requireNonNull(to)));
            boolean alone = to.equals(depth) && from.isInteger() && from.signum() >= 0 && isAloneBeyond(leaf, from);
            radius = radii.deepest(
                    from,
                    to,
                    alone
                            ? circles.nearSimpleEigenvalue(
                                    leaf.centre(), from.numerator().intValueExact())
                            : margin);
            if (circles.isLimited()) {
                return;
            }
        }
        Rational found = radius.get();
        BigInteger digits = LocalRings.residueClass(
                block.ring(), leaf.centre(), found.floor().intValueExact() + 1);
        discs.computeIfAbsent(List.of(digits, found), key -> new Disc(leaf.centre(), found, new ArrayList<>()))
                .leaves
                .add(leaf);
    }

    private boolean isAloneBeyond(Leaf leaf, Rational radius) {
        return leaf.kind() == Kind.SIMPLE
                && leaves.stream()
                        .allMatch(other -> other.equals(leaf)
                                || (distance(leaf, other).compareTo(radius) <= 0
                                        && (other.kind() != Kind.CLUSTER
                                                || distance(leaf, other).compareTo(other.depth()) < 0)));
    }

    /** Returns the eigenvalues, with right vectors of the lift. */
    Spectrum spectrum() {
        List<Spectrum.Value> values = discs.values().stream()
                .map(disc ->
                        lift.value(block, disc.centre(), disc.bound().floor().intValueExact(), disc.size()))
                .toList();
        return new Spectrum(values, outside.keySet().stream().map(Leaf::slope).toList());
    }

    /** Returns a factor for each disc, and the factors of each circle. */
    static List<ProvedFactor> factors(Regions<SpectralTree> regions) {
        Block block = regions.block;
        List<ProvedFactor> factors = new ArrayList<>();
        regions.outside.forEach((leaf, margin) -> factors.addAll(Factoriser.ofCircle(leaf, margin)));
        for (Disc disc : regions.discs.values()) {
            Rational ofCentre = Rational.of(LocalRings.valuation(block.ring(), disc.centre()));
            boolean determined = ofCentre.compareTo(disc.bound()) < 0;
            Slope slope = new Slope(disc.size(), determined ? ofCentre : disc.bound(), determined);
            factors.add(Factoriser.ofDisc(block.ring(), disc.centre(), disc.bound(), slope));
        }
        return factors;
    }
}
