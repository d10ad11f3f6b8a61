package org.padiclinalg.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.padiclinalg.Settings;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.commuting.Part;
import org.padiclinalg.joint.TropicalPoint;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;

/** Turns the joint eigenvalues of the multiplication matrices, at one precision, into proved solutions if they are enough. */
final class RootProof {
    private final List<MultivariatePolynomial> equations;
    private final int unknowns;
    private final int target;
    private final int multiplicity;
    private final Settings settings;
    private final List<Part.Point> points;
    private final List<Part.Outside> outside;

    /** Each joint eigenvalue counts for so many solutions. The settings are for Newton's iteration. */
    RootProof(
            List<MultivariatePolynomial> equations,
            Part spectrum,
            int unknowns,
            int target,
            int multiplicity,
            Settings settings) {
        this.multiplicity = multiplicity;
        this.settings = settings;
        this.equations = equations;
        this.unknowns = unknowns;
        this.target = target;
        this.points = spectrum.points();
        this.outside = spectrum.outside();
    }

    boolean hasCluster() {
        return points.stream().anyMatch(point -> point.size() > 1);
    }

    /** A solution of multiplicity m keeps about 1/m of the digits. A cluster with far fewer comes from a lack of them. */
    boolean hasWideCluster(int working) {
        return points.stream()
                .anyMatch(point -> point.size() > 1
                        && point.values().stream().anyMatch(value -> 2L * point.size() * value.precision() < working));
    }

    /** Returns each set of unknowns that seem to be zero in solutions outside Q_p. */
    List<List<Integer>> seemingZeros() {
        return outside.stream()
                .map(part -> IntStream.range(0, unknowns)
                        .filter(j -> part.valuations().get(j).isEmpty())
                        .boxed()
                        .toList())
                .filter(zeros -> !zeros.isEmpty())
                .distinct()
                .toList();
    }

    /** Returns in how many solutions these unknowns may all be zero. If they are zero in as many, they are in each of those. */
    int mayVanish(List<Integer> zeros) {
        return points.stream()
                        .filter(point -> zeros.stream()
                                .allMatch(j -> point.values().get(j).isZero()))
                        .mapToInt(Part::size)
                        .sum()
                + outside.stream()
                        .filter(part -> zeros.stream()
                                .allMatch(j -> part.valuations().get(j).isEmpty()))
                        .mapToInt(Part::size)
                        .sum();
    }

    /**
     * Takes the seeming zeros as proved, and a way to find the one value of an unknown in a cluster. The roots have all the
     * digits that are known, and are for {@link #together}.
     */
    Optional<Roots> conclude(BiFunction<Integer, Padic, Optional<Padic>> onlyValue) {
        Optional<NewtonIteration> hensel = equations.size() == unknowns && multiplicity == 1
                ? Optional.of(new NewtonIteration(equations, settings))
                : Optional.empty();
        List<Root> roots = new ArrayList<>();
        for (Part.Point point : points) {
            List<Padic> values = point.values();
            if (point.size() > 1) {
                values = IntStream.range(0, unknowns)
                        .boxed()
                        .flatMap(j -> onlyValue.apply(j, point.values().get(j)).stream())
                        .toList();
            } else if (hensel.isPresent()) {
                values = hensel.get().lift(values, target).orElse(values);
            }
            if (values.size() < unknowns || values.stream().anyMatch(value -> value.precision() < target)) {
                return Optional.empty();
            }
            roots.add(new Root(values, multiplicity * point.size()));
        }
        return Optional.of(new Roots(
                roots,
                outside.stream()
                        .map(part -> new TropicalPoint(multiplicity * part.size(), part.valuations()))
                        .toList()));
    }

    /** Unites disjoint sets of solutions. Returns nothing if the digits do not tell two apart. */
    static Optional<Roots> together(List<Roots> parts, int target) {
        Map<List<Optional<Rational>>, Integer> sizes = new LinkedHashMap<>();
        parts.forEach(
                part -> part.outside().forEach(point -> sizes.merge(point.valuations(), point.size(), Integer::sum)));
        List<TropicalPoint> others = sizes.entrySet().stream()
                .map(entry -> new TropicalPoint(entry.getValue(), entry.getKey()))
                .toList();
        return trimmed(parts.stream().flatMap(part -> part.solutions().stream()).toList(), target)
                .map(solutions -> new Roots(solutions, others));
    }

    /** Cuts each root to the target, or to the digits that tell it from the others. Returns nothing if two look alike. */
    private static Optional<List<Root>> trimmed(List<Root> roots, int target) {
        int[] digits = new int[roots.size()];
        Arrays.fill(digits, target);
        for (int a = 0; a < roots.size(); a++) {
            Arithmetic.stopIfInterrupted();
            for (int b = 0; b < a; b++) {
                OptionalInt apart = firstDifference(roots.get(a), roots.get(b));
                if (apart.isEmpty()) {
                    return Optional.empty();
                }
                digits[a] = Math.max(digits[a], apart.getAsInt() + 1);
                digits[b] = Math.max(digits[b], apart.getAsInt() + 1);
            }
        }
        Comparator<Root> byValue = Comparator.comparing(
                root -> root.coordinates().stream().map(Padic::value).toArray(Rational[]::new), Arrays::compare);
        return Optional.of(IntStream.range(0, roots.size())
                .mapToObj(k -> new Root(
                        roots.get(k).coordinates().stream()
                                .map(x -> x.truncate(digits[k]))
                                .toList(),
                        roots.get(k).multiplicity()))
                .sorted(byValue)
                .toList());
    }

    private static OptionalInt firstDifference(Root a, Root b) {
        return IntStream.range(0, a.coordinates().size())
                .mapToObj(j -> a.coordinates().get(j).subtract(b.coordinates().get(j)))
                .filter(difference -> !difference.isZero())
                .mapToInt(Padic::valuation)
                .min();
    }
}
