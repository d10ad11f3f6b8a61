package org.padiclinalg.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.lifting.Fitting;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.proof.Frame;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.MatrixCircle;
import org.padiclinalg.proof.Regions;
import org.padiclinalg.proof.Witness;
import org.padiclinalg.search.MatrixMargins.Effort;
import org.padiclinalg.separation.Cut;
import org.padiclinalg.separation.Enclosure;
import org.padiclinalg.separation.SlopeCut;
import org.padiclinalg.separation.Survey;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.similarity.Similarity;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.Cutoffs;
import org.padiclinalg.work.LocalRings;

/** The circles about zero that fix the slopes. */
public final class SlopeSearch {
    private final Input input;
    private final Context context;
    private final Block lift;
    private final Fitting fitting;

    /**
     * A witness, with the cut of the small eigenvalues that it came from.
     *
     * @param form takes a number of leading slopes, and gives LU = UT with a block for each and one for the others
     */
    public record Found(Witness witness, IntFunction<Similarity> form) {}

    /** Starts with the eigenvalues modulo p of a square matrix. */
    public SlopeSearch(Input input, Context context) {
        this.input = input;
        this.context = context;
        lift = input.block(input.largest());
        fitting = new Fitting(lift, context.listenerFor(lift));
    }

    /** Returns the first witness that determines every slope, or else one that proves all that the test does. */
    public Witness quickest() {
        if (fitting.units() == input.size()) {
            return withAllDigits().witness();
        }
        return bySmithForm().orElseGet(this::byRisingDigits);
    }

    /** Returns a witness from a cut with all the digits of the input. */
    public Found withAllDigits() {
        return fromSurvey(fitting.units() == input.size() ? Optional.empty() : Optional.of(survey(input.largest())));
    }

    private Found fromSurvey(Optional<Survey> survey) {
        Optional<Cut> cut = survey.map(SlopeCut::of);
        Decomposition decomposition =
                Decomposition.bySlopes(input, fitting, cut.map(Cut::pieces).orElse(List.of()));
        return new Found(circles(MatrixMargins.of(decomposition, false, context)), count -> form(cut, count));
    }

    private Survey survey(int digits) {
        return Survey.of(Enclosure.of(Blocks.atPrecision(fitting.smallPart().restriction(), digits)), context);
    }

    /**
     * If the Newton polygon is the Hodge polygon, the left factor of the Smith form is a frame in which the potentials are zero.
     * No margin is above N - r, so with one precision nothing is lost if the last circle is just outside O(π^N).
     */
    private Optional<Witness> bySmithForm() {
        int units = fitting.units();
        // Over Z_q the many small steps of a survey cost more than a Smith form of any shape.
        boolean cheaper =
                LocalRings.degree(lift.ring()) > 1 || (units >= Cutoffs.HODGE_WIDTH && 2 * units < input.size());
        if (!cheaper || Pluq.inPlace(Blocks.residue(lift)).rank() > units) {
            return Optional.empty();
        }
        Pluq smith = Pluq.of(lift, context.listenerFor(lift));
        int n = input.size();
        if (smith.rank() < n && !input.hasOnePrecision()) {
            return Optional.empty();
        }
        int[] others =
                IntStream.range(smith.rank(), n).map(smith.rowOrder()::source).toArray();
        Frame frame = Frame.of(input, smith.left(lift.ring(), smith.rank()), others, 0)
                .orElseThrow();
        List<MatrixCircle> circles = new ArrayList<>();
        for (int valuation :
                IntStream.range(0, n).map(smith::valuation).distinct().toArray()) {
            Rational radius =
                    valuation < input.largest() ? Rational.of(valuation) : new Radii(n).below(Rational.of(valuation));
            MatrixCircle circle = new MatrixCircle(
                    frame, lift.ring().zero(1, 1), radius, radius.denominator().longValueExact(), new long[n]);
            if (!circle.separates()) {
                return Optional.empty();
            }
            circles.add(circle);
        }
        Witness witness = new Witness(input, circles);
        List<Slope> slopes = Regions.of(witness).slopes();
        Slope last = slopes.get(slopes.size() - 1);
        boolean complete =
                last.determined() || last.value().equals(Rational.of((long) input.largest() + input.shift()));
        return complete ? Optional.of(witness) : Optional.empty();
    }

    /** Slopes that hold at fewer digits hold at more. So surveys start low, and guess how many digits fix every slope. */
    private Witness byRisingDigits() {
        int largest = input.largest();
        for (long wanted = Math.max(
                        1, Cutoffs.FIRST_SLOPE_BITS / lift.ring().prime().bitLength());
                ; ) {
            int digits = 6 * wanted < 5L * largest ? (int) wanted : largest;
            Survey survey = survey(digits);
            long needed = survey.digitsForEverySlope();
            if (needed < digits) {
                Input fewer = input.truncated((int) needed);
                Decomposition decomposition = Decomposition.bySlopes(
                        fewer,
                        fitting,
                        SlopeCut.of(survey.truncated((int) needed)).pieces());
                Frame frame = fewer.hasOnePrecision() ? decomposition.partialFrame() : decomposition.diagonalFrame();
                Witness witness = circles(new MatrixMargins(decomposition, List.of(frame), Effort.FRAMES, context));
                if (Regions.of(witness).slopes().stream().allMatch(slope -> slope.determined())) {
                    return witness;
                }
            }
            if (digits == largest) {
                return fromSurvey(Optional.of(survey)).witness();
            }
            wanted = needed > digits ? needed : 2L * digits;
        }
    }

    /** A slope needs a positive margin on its circle, or on both sides. The first that has neither gets the deepest bound. */
    private static Witness circles(MatrixMargins margins) {
        Decomposition decomposition = margins.decomposition();
        Input input = decomposition.input();
        Block zero = input.ring(1).zero(1, 1);
        Radii radii = new Radii(input.size());
        List<MatrixCircle> circles = new ArrayList<>();
        Rational previous = Rational.ZERO;
        if (decomposition.restSize() > 0) {
            margins.positive(zero, previous)
                    .or(() -> margins.positive(zero, radii.above(Rational.ZERO)))
                    .ifPresent(circles::add);
            if (circles.isEmpty()) {
                return new Witness(input, circles);
            }
        }
        for (Summand summand : decomposition.summands()) {
            Rational slope = summand.depth();
            boolean circle = summand.annulus().orElseThrow().isCircle();
            Optional<MatrixCircle> found = circle ? margins.positive(zero, slope) : Optional.empty();
            if (found.isEmpty()) {
                Optional<MatrixCircle> outer = margins.deepest(zero, previous, slope);
                outer.ifPresent(circles::add);
                found = outer.filter(own -> circle && own.radius().equals(radii.below(slope)))
                        .flatMap(own -> margins.positive(zero, radii.above(slope)));
            }
            if (found.isEmpty()) {
                break;
            }
            circles.add(found.get());
            previous = slope;
        }
        return new Witness(input, circles);
    }

    /** The units and the small eigenvalues are a direct sum over Z_p, so their bases side by side are orthonormal. */
    private Similarity form(Optional<Cut> cut, int leading) {
        if (cut.isEmpty() || leading == 0) {
            return Similarity.identity(lift);
        }
        InvariantSubspace units = fitting.unitPart();
        InvariantSubspace small = fitting.smallPart();
        Similarity inner = cut.get()
                .form(small.restriction(), leading - Math.min(1, units.dimension()))
                .similarity();
        return new Similarity(
                Blocks.directSum(lift.ring(), List.of(units.restriction(), inner.t())),
                Blocks.beside(List.of(
                        units.basis(),
                        units.dimension() == 0 ? inner.u() : small.basis().times(inner.u()))));
    }
}
