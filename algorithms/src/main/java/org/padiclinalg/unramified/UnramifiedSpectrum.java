package org.padiclinalg.unramified;

import org.padiclinalg.work.Context;
import org.padiclinalg.arithmetic.Block;
import java.math.BigInteger;
import java.util.Collections;
import java.util.ArrayList;
import java.util.Map;
import java.util.Comparator;
import com.google.common.collect.Comparators;
import org.padiclinalg.elimination.Pluq;
import java.util.List;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.eigen.Eigenvectors;
import org.padiclinalg.eigen.Spectrum;
import java.util.HashMap;
import org.padiclinalg.number.Slope;
import org.padiclinalg.number.Rational;
import java.util.LinkedHashMap;

/**
 * The eigenvalues in Q_q of a matrix over Z_q, with their precision proved.
 *
 * <p>The margin is positive except on some regions, each of which holds an eigenvalue of any one lift. So the circles about
 * the {@link RootApproximations} meet every region that has a point of Q_q. Roots whose way down ends at the same circle
 * form one disc.
 */
public final class UnramifiedSpectrum {
    private final Block m;
    private final UnramifiedRing ring;
    private final Context context;
    private final Spectrum spectrum = new Spectrum(new ArrayList<>(), new ArrayList<>());
    private final Map<BigInteger, List<Band>> bands = new HashMap<>();
    private final Map<Disc, List<RootApproximations.Leaf>> discs = new LinkedHashMap<>();

    /** The closed disc v(t - centre) >= radius, whose centre has no more digits than it needs. */
    private record Disc(BigInteger centre, Rational radius) {}

    private UnramifiedSpectrum(Block m, Context context) {
        this.m = m;
        this.context = context;
        ring = UnramifiedRing.of(m);
    }

    /** Takes a square matrix. The centres are scalars of its ring, and the vectors are on the right. */
    public static Spectrum of(Block m, Context context) {
        UnramifiedSpectrum search = new UnramifiedSpectrum(m, context);
        List<RootApproximations.Leaf> leaves = m.rows() == 0 ? List.of() : RootApproximations.of(m, context);
        for (int i = 0; i < leaves.size(); i++) {
            search.place(leaves.get(i));
            context.listenerFor(m).progress("eigenvectors", i + 1, leaves.size());
        }
        search.discs.forEach((disc, inside) -> search.add(Eigenvectors.inDisc(m,
                Collections.max(inside, Comparator.comparing(RootApproximations.Leaf::depth)).centre(),
                disc.radius().floor().intValueExact(),
                inside.stream().mapToInt(RootApproximations.Leaf::size).sum())));
        return search.spectrum;
    }

    private void add(Spectrum.Value value) {
        Spectrum.normalise(value.vectors());
        spectrum.values().add(value);
    }

    private void place(RootApproximations.Leaf leaf) {
        // The unit circle has the margin N.
        if (leaf.depth().signum() == 0) {
            spectrum.outside().add(new Slope(leaf.size(), Rational.ZERO, true));
            return;
        }
        if (leaf.size() == 1 && addIfIsolated(leaf.centre())) {
            return;
        }
        Band band = bands.computeIfAbsent(leaf.centre(), centre -> UnramifiedSlopes.bands(Blocks.minusScalar(m, centre), context)).stream()
                .filter(candidate -> candidate.inner().map(inner -> inner.compareTo(leaf.depth()) >= 0).orElse(true))
                .findFirst()
                .orElseThrow();
        // A circle of fractional valuation has no point of Q_q, and on a stable one no root has a next digit in F_q.
        if (band.stable() || (band.isCircle() && !band.outer().isInteger())) {
            spectrum.outside().add(new Slope(leaf.size(), Comparators.min(leaf.depth(), Rational.of(ring.valuation(leaf.centre()))), true));
        } else {
            BigInteger digits = ring.atPrecision(band.outer().ceiling().intValueExact()).convert(leaf.centre(), ring);
            discs.computeIfAbsent(new Disc(digits, band.outer()), disc -> new ArrayList<>()).add(leaf);
        }
    }

    /**
     * Let M - c have the primitive kernel vectors y and x, with kappa = v(yx), and the next singular valuation s. If
     * N > 2 kappa + s, the margin is positive on the circles between kappa + s and N - kappa.
     */
    private boolean addIfIsolated(BigInteger centre) {
        Block shifted = Blocks.minusScalar(m, centre);
        Pluq smith = Pluq.of(shifted);
        int next = m.rows() == 1 ? 0 : smith.valuation(m.rows() - 2);
        if (next == ring.precision()) {
            return false;
        }
        Block right = smith.kernel(1);
        int condition = Pluq.inPlace(shifted.transposed()).kernel(1).transposed().times(right).valuation(0, 0);
        int digits = ring.precision() - condition;
        if (digits <= condition + next) {
            return false;
        }
        add(new Spectrum.Value(centre, digits, 1, right, digits - next));
        return true;
    }
}
