package org.padiclinalg.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/** Where the eigenvalues of every lift lie, by Lemma 4. Two discs are nested or disjoint, so any circles cut out regions. */
public final class Regions {
    private final List<Region> regions;

    private Regions(ResidueRing ring, int size, int shift, List<Circle> circles) {
        List<Region> discs = new ArrayList<>(List.of(new Region(ring.zero(1, 1), size, shift)));
        for (Circle circle : circles) {
            if (circle.radius().signum() >= 0 && circle.separates()) {
                discs.add(new Region(circle, true, shift));
                discs.add(new Region(circle, false, shift));
            }
        }
        // The sort is stable. Of two equal discs the later is a hole of the earlier, which is then left with nothing.
        discs.sort(Comparator.comparing(Region::radius).thenComparing(disc -> !disc.isClosed()));
        Block centres = Blocks.beside(
                discs.stream().map(disc -> disc.centre().copyIn(ring)).toList());
        for (int k = 1; k < discs.size(); k++) {
            Block differences = centres.columnRange(0, k).copy();
            differences.addScalar(centres.get(0, k).negate());
            int parent = k - 1;
            while (differences.valuation(0, parent) < ring.precision()
                    && !discs.get(parent).reaches(Rational.of(differences.valuation(0, parent)))) {
                parent--;
            }
            discs.get(parent).cutOut(discs.get(k));
        }
        regions = discs.stream().filter(disc -> disc.size() > 0).toList();
    }

    /** Returns the regions of a matrix. */
    public static Regions of(Witness witness) {
        Input input = witness.input();
        return new Regions(input.ring(input.largest()), input.size(), input.shift(), List.copyOf(witness.circles()));
    }

    /** Returns those of the roots of a polynomial, from some of its circles. */
    public static Regions of(PolynomialInput input, List<Circle> circles) {
        return new Regions(input.polynomial().ring(), input.polynomial().degree(), input.shift(), circles);
    }

    /** Returns the regions that have eigenvalues. They are disjoint, and no lift has an eigenvalue elsewhere. */
    public List<Region> list() {
        return regions;
    }

    /** Returns the slopes, rising. The least one that is only a bound ends the list, and stands for all that are left. */
    public List<Slope> slopes() {
        Optional<Rational> bound = regions.stream()
                .map(Region::slope)
                .filter(slope -> !slope.determined())
                .map(Slope::value)
                .min(Comparator.naturalOrder());
        List<Slope> slopes = sum(regions.stream()
                .map(Region::slope)
                .filter(slope -> bound.isEmpty() || slope.value().compareTo(bound.get()) < 0));
        int rest = regions.stream().mapToInt(Region::size).sum()
                - slopes.stream().mapToInt(Slope::size).sum();
        return Stream.concat(slopes.stream(), bound.map(value -> new Slope(rest, value, false)).stream())
                .toList();
    }

    /** Returns the valuations of the eigenvalues that lie outside the field of the entries in every lift, rising. */
    public List<Slope> outside() {
        return sum(regions.stream().filter(Region::isOutside).map(Region::slope));
    }

    private static List<Slope> sum(Stream<Slope> slopes) {
        Map<Slope, Integer> sizes =
                new TreeMap<>(Comparator.comparing(Slope::value).thenComparing(slope -> !slope.determined()));
        slopes.forEach(slope -> sizes.merge(slope, slope.size(), Integer::sum));
        return sizes.entrySet().stream()
                .map(sum -> new Slope(
                        sum.getValue(), sum.getKey().value(), sum.getKey().determined()))
                .toList();
    }
}
