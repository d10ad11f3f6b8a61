package org.padiclinalg.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.proof.Factors;
import org.padiclinalg.proof.Frame;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.MatrixCircle;
import org.padiclinalg.proof.Region;
import org.padiclinalg.search.Envelope.Line;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.LocalRings;

/** The circles of a matrix. Each question goes to a {@link Gap}, which starts from the frames here. */
final class MatrixMargins implements Margins<MatrixCircle> {
    /** A pair of stable lattices and their frame cost about so many products of matrices. */
    static final int PRODUCTS = 12;

    private final Decomposition decomposition;
    private final Input input;
    private final Context context;
    private final Effort effort;

    /** The first is that of the summands. The last may be one that was made for another circle. */
    private final List<Frame> frames;

    private final int given;
    private double spent;

    /** What is done where the frames do not settle a question. */
    enum Effort {
        /** Nothing, since the caller has another way. */
        FRAMES,
        /** Stable lattices, as far as the budget allows. */
        BUDGET,
        /** Stable lattices, of which few can be needed. */
        ALL
    }

    MatrixMargins(Decomposition decomposition, List<Frame> frames, Effort effort, Context context) {
        this.decomposition = decomposition;
        this.frames = new ArrayList<>(frames);
        this.effort = effort;
        this.context = context;
        input = decomposition.input();
        given = frames.size();
    }

    /** Starts from the cheapest frame of the summands that loses nothing. With one precision only a hole needs another. */
    static MatrixMargins of(Decomposition decomposition, boolean diagonal, Context context) {
        boolean one = decomposition.input().hasOnePrecision();
        Frame frame = one && !diagonal ? decomposition.partialFrame() : decomposition.diagonalFrame();
        return new MatrixMargins(decomposition, List.of(frame), one ? Effort.ALL : Effort.BUDGET, context);
    }

    Decomposition decomposition() {
        return decomposition;
    }

    List<Frame> frames() {
        return frames;
    }

    /** Adds a frame to those of a gap, and offers it to the next gap. */
    void adopt(Frame frame, List<Frame> ofGap) {
        ofGap.add(frame);
        frames.subList(given, frames.size()).clear();
        frames.add(frame);
    }

    /**
     * Returns a line above the margin in a gap, given which of all the summands are inside it. The term in 1 / (t - c) is the
     * projector onto those, which has an entry of valuation at most 0. If it has rank one, its lightest loop is an error on the
     * diagonal of the first frame. With no eigenvalue inside, the resolvent itself has such an entry.
     */
    Line firstBound(BitSet inside) {
        List<Integer> sizes = Stream.concat(
                        Stream.of(decomposition.restSize()).filter(size -> size > 0),
                        decomposition.summands().stream().map(Summand::size))
                .toList();
        int first = inside.nextSetBit(0);
        if (input.hasOnePrecision() || inside.cardinality() != 1 || sizes.get(first) > 1) {
            return Line.of(input.largest(), inside.isEmpty() ? 0 : -1, 1);
        }
        int place = sizes.subList(0, first).stream().mapToInt(Integer::intValue).sum();
        return Line.of(frames.get(0).error(place, place), -1, 1);
    }

    boolean isExhaustive() {
        return effort != Effort.FRAMES;
    }

    /** Charges one pair of lattices to the budget, and tells whether it allows them. */
    boolean affordsLattices() {
        ResidueRing ring = decomposition.ring();
        spent += PRODUCTS * Math.pow(input.size(), 3) * Math.pow(LocalRings.degree(ring), 2);
        return effort == Effort.ALL
                || context.affords(spent, ring.modulus().value().bitLength());
    }

    void reportLimit() {
        if (isExhaustive()) {
            context.listener()
                    .limited("the best basis was not found for every circle, and the input may determine more");
        }
    }

    Gap gap(Block centre, Rational from, Rational to) {
        return new Gap(this, centre, from, to);
    }

    /** Returns a gap that is so narrow that it has no eigenvalue, and ends at this radius. */
    private Gap gapUpTo(Block centre, Rational radius) {
        return gap(centre, radius, radius);
    }

    @Override
    public Optional<MatrixCircle> positive(Block centre, Rational radius) {
        return gapUpTo(centre, radius).positive(radius);
    }

    @Override
    public Optional<MatrixCircle> deepest(Block centre, Rational from, Rational to) {
        return gap(centre, from, to).deepest();
    }

    /** The first frame must be the diagonal one. A frame of stable lattices has the eigenvalues inside in its last columns. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public List<Factors.Use> uses(Region region, BitSet own, Rational radius) {
        BitSet rows = new BitSet();
        List<Summand> all = decomposition.all();
        for (int l = 0, at = 0; l < all.size(); at += all.get(l++).size()) {
            rows.set(at, at + all.get(l).size(), own.get(l));
        }
        List<Factors.Use> uses = new ArrayList<>(
                use(frames.get(0), region, radius, rows).stream().toList());
        if (radius.equals(region.radius())) {
            Optional<MatrixCircle> circle = region.isClosed() && !input.hasOnePrecision()
                    ? gapUpTo(region.centre(), radius).sharpest(radius)
                    : region.circle().map(MatrixCircle.class::cast);
            circle.filter(found -> found.frame() != frames.get(0)).ifPresent(found -> {
                BitSet last = new BitSet();
                last.set(input.size() - found.form().closed(), input.size());
                use(found.frame(), region, radius, last).ifPresent(uses::add);
            });
        }
        return uses;
    }

    private Optional<Factors.Use> use(Frame frame, Region region, Rational radius, BitSet rows) {
        return Potentials.of(frame, region.centre(), radius, input.size() + 1L)
                .flatMap(potentials -> potentials.local(rows))
                .map(circle -> new Factors.Use(circle, rows.stream().boxed().toList()));
    }
}
