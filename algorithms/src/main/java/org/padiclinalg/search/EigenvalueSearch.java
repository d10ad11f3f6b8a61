package org.padiclinalg.search;

import com.google.common.collect.Comparators;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.number.Rational;
import org.padiclinalg.proof.Circle;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.Witness;
import org.padiclinalg.separation.SpectralTree.Kind;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.LocalRings;

/**
 * The circles that separate the eigenvalues as far as the test allows. The leaves of one lift at the largest precision separate
 * at least as much, so each leaf is followed outwards to the first circle about it that has a positive margin.
 *
 * @param <C> the kind of circle
 */
public final class EigenvalueSearch<C extends Circle> {
    private final Decomposition decomposition;
    private final Margins<C> margins;
    private final Radii radii;
    private final ResidueRing ring;

    /** What each question has given. Leaves that are near each other ask the same ones. */
    private final Map<List<Object>, Optional<C>> answers = new HashMap<>();

    private final Set<C> circles = new LinkedHashSet<>();

    private EigenvalueSearch(Decomposition decomposition, Margins<C> margins) {
        this.decomposition = decomposition;
        this.margins = margins;
        radii = new Radii(decomposition.input().size());
        ring = decomposition.input().ring(decomposition.input().largest());
    }

    /** Separates the residues of a square matrix by a method, and then the eigenvalues within each. */
    public static Witness of(Input input, EigenMethod method, Context context) {
        Decomposition decomposition = Decomposition.byLeaves(input, input.block(input.largest()), method, context);
        return new Witness(input, circles(decomposition, MatrixMargins.of(decomposition, false, context), context));
    }

    static <C extends Circle> List<C> circles(Decomposition decomposition, Margins<C> margins, Context context) {
        EigenvalueSearch<C> search = new EigenvalueSearch<>(decomposition, margins);
        if (decomposition.restSize() > 0) {
            search.positive(search.ring.zero(1, 1), Rational.ZERO).ifPresent(search.circles::add);
        }
        List<Summand> leaves = decomposition.summands();
        for (int l = 0; l < leaves.size(); l++) {
            search.enclose(leaves.get(l));
            context.listenerFor(leaves.get(l).columns()).progress("circles", l + 1, leaves.size());
        }
        return List.copyOf(search.circles);
    }

    /** Two centres have the same circle if they agree up to its radius. */
    private List<Object> key(Block centre, Rational from, Rational to) {
        BigInteger point = centre.copyIn(ring).get(0, 0);
        return List.of(LocalRings.residueClass(ring, point, to.ceiling().intValueExact()), from, to);
    }

    private Optional<C> positive(Block centre, Rational radius) {
        return answers.computeIfAbsent(key(centre, radius, radius), key -> margins.positive(centre, radius));
    }

    private void enclose(Summand leaf) {
        if (leaf.kind() == Kind.OUTSIDE && isOutside(leaf)) {
            return;
        }
        // Just inside the circle about zero on which the leaf lies, its slope is determined, so that is a stop too.
        NavigableSet<Rational> stops = new TreeSet<>(List.of(Rational.ZERO, leaf.depth()));
        stops.add(Comparators.min(leaf.depth(), Rational.of(leaf.centre().valuation(0, 0))));
        new HashSet<>(decomposition.distances(leaf.centre()))
                .forEach(distance -> stops.add(Comparators.min(leaf.depth(), distance)));
        for (Rational to : stops.tailSet(Rational.ZERO, false).descendingSet()) {
            Rational from = Objects.requireNonNull(stops.lower(to));
            Optional<C> circle = answers.computeIfAbsent(
                    key(leaf.centre(), from, to), key -> margins.deepest(leaf.centre(), from, to));
            if (circle.isPresent()) {
                circles.add(circle.get());
                return;
            }
        }
    }

    /** A circle of fractional valuation has no point of the field, so it is enough that the eigenvalues stay on it. */
    private boolean isOutside(Summand leaf) {
        Optional<C> on = positive(leaf.centre(), leaf.depth());
        on.ifPresent(circles::add);
        if (on.isPresent() || leaf.depth().isInteger()) {
            return on.isPresent();
        }
        Optional<C> outer = positive(leaf.centre(), radii.below(leaf.depth()));
        Optional<C> inner = outer.flatMap(found -> positive(leaf.centre(), radii.above(leaf.depth())));
        inner.ifPresent(found -> circles.addAll(List.of(outer.orElseThrow(), found)));
        return inner.isPresent();
    }
}
