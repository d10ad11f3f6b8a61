package org.padiclinalg.unramified;

import com.google.common.collect.Comparators;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.eigen.Eigenvectors;
import org.padiclinalg.eigen.Spectrum;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.spectrum.Leaf;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.LocalRings;

/**
 * The eigenvalues in Q_q of a matrix over Z_q, with their precision proved.
 *
 * <p>The margin is positive except on some regions, each of which holds an eigenvalue of any one lift. So the circles about
 * the {@link RootApproximations} meet every region that has a point of Q_q. Roots whose way down ends at the same circle
 * form one disc.
 */
public final class UnramifiedSpectrum {
    private final Block m;
    private final Context context;
    private final List<Found> leaves = new ArrayList<>();
    private final Map<BigInteger, List<Band>> bands = new HashMap<>();
    private final Map<Disc, List<RootApproximations.Roots>> discs = new LinkedHashMap<>();

    /** The closed disc v(t - centre) >= radius, whose centre has no more digits than it needs. */
    private record Disc(BigInteger centre, Rational radius) {}

    /** A leaf, with its right eigenvectors unless it lies outside Q_q. */
    private record Found(
            Leaf.Kind kind, BigInteger centre, Rational depth, int size, Slope slope, Optional<Spectrum.Value> value)
            implements Leaf {}

    private UnramifiedSpectrum(Block m, Context context) {
        this.m = m;
        this.context = context;
        List<RootApproximations.Roots> roots = m.rows() == 0 ? List.of() : RootApproximations.of(m, context);
        for (int i = 0; i < roots.size(); i++) {
            place(roots.get(i));
            context.listenerFor(m).progress("eigenvectors", i + 1, roots.size());
        }
        discs.forEach((disc, inside) -> add(
                disc.radius(),
                Eigenvectors.inDisc(
                        m,
                        Collections.max(inside, Comparator.comparing(RootApproximations.Roots::depth))
                                .centre(),
                        disc.radius().floor().intValueExact(),
                        inside.stream().mapToInt(RootApproximations.Roots::size).sum())));
    }

    /** Takes a square matrix. The centres are scalars of its ring, and the vectors are on the right. */
    public static Spectrum of(Block m, Context context) {
        List<Found> leaves = new UnramifiedSpectrum(m, context).leaves;
        return new Spectrum(
                leaves.stream().flatMap(leaf -> leaf.value().stream()).toList(),
                leaves.stream()
                        .filter(leaf -> leaf.kind() == Leaf.Kind.OUTSIDE)
                        .map(Found::slope)
                        .toList());
    }

    /** Returns the same as leaves. */
    public static List<Leaf> leaves(Block m, Context context) {
        return List.copyOf(new UnramifiedSpectrum(m, context).leaves);
    }

    private Rational valuation(BigInteger centre, Rational depth) {
        return Comparators.min(depth, Rational.of(LocalRings.valuation(m.ring(), centre)));
    }

    private void add(Rational depth, Spectrum.Value value) {
        Spectrum.normalise(value.vectors());
        Rational valuation = valuation(value.centre(), depth);
        leaves.add(new Found(
                value.multiplicity() == 1 ? Leaf.Kind.SIMPLE : Leaf.Kind.CLUSTER,
                value.centre(),
                depth,
                value.multiplicity(),
                new Slope(value.multiplicity(), valuation, !valuation.equals(depth)),
                Optional.of(value)));
    }

    private void addOutside(RootApproximations.Roots roots) {
        Slope slope = new Slope(roots.size(), valuation(roots.centre(), roots.depth()), true);
        leaves.add(new Found(Leaf.Kind.OUTSIDE, roots.centre(), roots.depth(), roots.size(), slope, Optional.empty()));
    }

    private void place(RootApproximations.Roots roots) {
        // The unit circle has the margin N.
        if (roots.depth().signum() == 0) {
            addOutside(roots);
            return;
        }
        if (roots.size() == 1 && addIfIsolated(roots.centre())) {
            return;
        }
        Band band = bands
                .computeIfAbsent(
                        roots.centre(), centre -> UnramifiedSlopes.bands(Blocks.minusScalar(m, centre), context))
                .stream()
                .filter(candidate -> candidate
                        .inner()
                        .map(inner -> inner.compareTo(roots.depth()) >= 0)
                        .orElse(true))
                .findFirst()
                .orElseThrow();
        // A circle of fractional valuation has no point of Q_q, and on a stable one no root has a next digit in F_q.
        if (band.stable() || (band.isCircle() && !band.outer().isInteger())) {
            addOutside(roots);
        } else {
            BigInteger digits = LocalRings.residueClass(
                    m.ring(), roots.centre(), band.outer().ceiling().intValueExact());
            discs.computeIfAbsent(new Disc(digits, band.outer()), disc -> new ArrayList<>())
                    .add(roots);
        }
    }

    /**
     * Let M - c have the primitive kernel vectors y and x, with kappa = v(yx), and the next singular valuation s. If
     * N > 2 kappa + s, the margin is positive on the circles between kappa + s and N - kappa.
     */
    private boolean addIfIsolated(BigInteger centre) {
        int precision = m.ring().precision();
        Block shifted = Blocks.minusScalar(m, centre);
        Pluq smith = Pluq.of(shifted);
        int next = m.rows() == 1 ? 0 : smith.valuation(m.rows() - 2);
        if (next == precision) {
            return false;
        }
        Block right = smith.kernel(1);
        int condition = Pluq.inPlace(shifted.transposed())
                .kernel(1)
                .transposed()
                .times(right)
                .valuation(0, 0);
        int digits = precision - condition;
        if (digits <= condition + next) {
            return false;
        }
        add(Rational.of(digits), new Spectrum.Value(centre, digits, 1, right, digits - next));
        return true;
    }
}
