package org.padiclinalg.search;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.number.Rational;
import org.padiclinalg.proof.Circle;
import org.padiclinalg.proof.Frame;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.MatrixCircle;
import org.padiclinalg.search.Envelope.Line;
import org.padiclinalg.work.Valuations;

/**
 * The circles about one centre between two eigenvalues. There the margin is a concave function of the radius. Frames bound it
 * from below, and cycles through the known {@link Terms} bound it from above by lines. Until the two agree on what is asked,
 * {@link StableLattices} adds terms, and at last a frame.
 */
final class Gap {
    private final MatrixMargins margins;
    private final Block centre;
    private final Rational from;
    private final Rational to;
    private final Input input;
    private final Radii radii;
    private final Envelope upper;
    private final List<Frame> frames;
    private final Supplier<Terms> terms;

    /** Which of all the summands are inside. */
    private final BitSet inside = new BitSet();

    /** Whether nothing more can be learnt: the budget is spent, or the lift has an eigenvalue within the gap. */
    private boolean stuck;

    /** Takes the radii at its ends. The eigenvalues with v(λ - c) >= to are inside, and all others have v(λ - c) <= from. */
    Gap(MatrixMargins margins, Block centre, Rational from, Rational to) {
        this.margins = margins;
        this.centre = centre;
        this.from = from;
        this.to = to;
        input = margins.decomposition().input();
        radii = new Radii(input.size());
        frames = new ArrayList<>(margins.frames());
        terms = Suppliers.memoize(() -> new Terms(input.precisions()));
        List<Rational> distances = margins.decomposition().allDistances(centre);
        IntStream.range(0, distances.size())
                .filter(l -> distances.get(l).compareTo(to) >= 0)
                .forEach(inside::set);
        upper = new Envelope(margins.firstBound(inside));
    }

    /** Returns the frames that have been tried or made. */
    List<Frame> frames() {
        return frames;
    }

    /** Returns a circle of this radius with a positive margin, if there is one. */
    Optional<MatrixCircle> positive(Rational radius) {
        return upper.least(radius).signum() > 0 ? reach(radius, Optional.empty(), Circle::separates) : Optional.empty();
    }

    /** Returns the deepest circle of positive margin. It lies just outside the zero of a falling line. */
    Optional<MatrixCircle> deepest() {
        Optional<MatrixCircle> known = inFrames(radii.below(upper.firstFallingZero(to)), Circle::separates)
                .filter(circle -> circle.radius().compareTo(from) > 0);
        if (known.isPresent()) {
            return known;
        }
        // Mostly the frames lose nothing, and the terms that they show at their own deepest circle are enough to see
        // it.
        known = deepestInFrames();
        known.ifPresent(circle -> learnFromFrames(circle.radius()));
        while (!stuck) {
            Rational radius = radii.below(upper.firstFallingZero(to));
            if (radius.compareTo(from) <= 0 || upper.least(radius).signum() <= 0) {
                break;
            }
            Optional<MatrixCircle> found = positive(radius);
            if (found.isPresent()) {
                return found;
            }
        }
        return known;
    }

    private Optional<MatrixCircle> deepestInFrames() {
        Frame frame = frames.get(0);
        return radii.deepest(
                        from,
                        to,
                        radius -> best(frame, radius).map(Circle::margin).orElse(Rational.ZERO))
                .flatMap(radius -> inFrames(radius, Circle::separates));
    }

    /**
     * Proves the margin on each circle where it bends or ends and is not negative, as far as that is of use.
     *
     * @param gains tells whether a margin on a circle would add to what is known
     * @param found hears of every circle that is tried, and tells whether its frame loses nothing in v_r(χ)
     */
    void bends(BiPredicate<Rational, Rational> gains, Predicate<MatrixCircle> found) {
        Set<List<Rational>> tried = new HashSet<>();
        for (int lines = 0; lines < upper.size(); ) {
            lines = upper.size();
            for (Rational radius : upper.corners(from, to)) {
                Rational level = upper.least(radius);
                if (lines == upper.size()
                        && level.signum() >= 0
                        && gains.test(radius, level)
                        && tried.add(List.of(radius, level))) {
                    reach(
                            radius,
                            Optional.of(level),
                            circle -> (found.test(circle) && isRounded(circle, level)) || !gains.test(radius, level));
                }
            }
        }
    }

    private boolean isRounded(MatrixCircle circle, Rational level) {
        return Valuations.floor(circle.margin(), circle.scale()) >= Valuations.floor(level, circle.scale());
    }

    /** Returns a circle of this radius with the true margin, if that is positive. */
    Optional<MatrixCircle> sharpest(Rational radius) {
        Optional<MatrixCircle> found = Optional.empty();
        while (found.isEmpty() && !stuck && upper.least(radius).signum() > 0) {
            Rational level = upper.least(radius);
            found = reach(radius, Optional.of(level), circle -> circle.separates() && isRounded(circle, level));
        }
        return found;
    }

    private Optional<MatrixCircle> best(Frame frame, Rational radius) {
        return Potentials.of(frame, centre, radius, 2).map(Potentials::best);
    }

    private Optional<MatrixCircle> inFrames(Rational radius, Predicate<MatrixCircle> enough) {
        for (Frame frame : frames) {
            Optional<MatrixCircle> circle = best(frame, radius).filter(enough);
            if (circle.isPresent()) {
                return circle;
            }
        }
        return Optional.empty();
    }

    /** Notes the terms that the frames show just beside a circle. */
    private void learnFromFrames(Rational radius) {
        for (Rational beside : radii.genericBeside(radius)) {
            if (beside.compareTo(from) > 0 && beside.compareTo(to) < 0) {
                frames.stream()
                        .flatMap(frame -> best(frame, beside).stream())
                        .max(Comparator.comparing(Circle::margin))
                        .ifPresent(terms.get()::addLeading);
            }
        }
    }

    /**
     * Returns a circle that is enough. Otherwise a new line shows that the margin is below the level, or the search is stuck.
     * Each round adds a term, and there are only so many.
     *
     * @param level the margin that would be enough; if there is none, any positive one is
     */
    private Optional<MatrixCircle> reach(Rational radius, Optional<Rational> level, Predicate<MatrixCircle> enough) {
        Optional<MatrixCircle> found = inFrames(radius, enough);
        // A cycle has at most n steps, so a positive mean is above 1 / (n + 1) in the units of the radius.
        BigInteger units = radius.denominator()
                .multiply(level.map(Rational::denominator).orElse(BigInteger.valueOf(input.size() + 1L)));
        if (found.isPresent() || !margins.isExhaustive() || !Potentials.fits(input, input.largest(), radius, units)) {
            return found.or(this::giveUp);
        }
        long scale = units.longValueExact();
        long r = Valuations.floor(radius, scale);
        long margin = level.map(m -> Valuations.floor(m, scale)).orElse(1L);
        if (isRefuted(r, margin, scale)) {
            return Optional.empty();
        }
        learnFromFrames(radius);
        for (int known = -1; !isRefuted(r, margin, scale); ) {
            if (known == terms.get().count() || !margins.affordsLattices()) {
                return giveUp();
            }
            known = terms.get().count();
            Terms.OnCircle bounds = terms.get().new OnCircle(r, margin, scale);
            long[] beta = bounds.errorPotentials();
            StableLattices lattices = new StableLattices(margins.decomposition(), centre, r, scale, beta, terms.get());
            // The inside is mostly the smaller side, and its terms alone often refute the level.
            boolean stable = lattices.add(inside, true);
            if (stable && isRefuted(r, margin, scale)) {
                break;
            }
            stuck = !stable || !lattices.add(inside, false);
            if (stuck) {
                break;
            }
            if (bounds.isClosed(beta, lattices.alpha())) {
                Optional<Frame> frame = lattices.frame();
                frame.ifPresent(own -> margins.adopt(own, frames));
                return frame.flatMap(own -> best(own, radius)).filter(enough).or(this::giveUp);
            }
        }
        return Optional.empty();
    }

    /** Tells whether a cycle through the known terms is below a margin on a circle, and then adds its line. */
    private boolean isRefuted(long r, long margin, long scale) {
        Optional<Line> line = terms.get().new OnCircle(r, margin, scale).refutation();
        line.ifPresent(upper::add);
        return line.isPresent();
    }

    private Optional<MatrixCircle> giveUp() {
        stuck = true;
        margins.reportLimit();
        return Optional.empty();
    }
}
