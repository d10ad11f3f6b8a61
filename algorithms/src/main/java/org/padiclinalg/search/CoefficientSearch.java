package org.padiclinalg.search;

import static org.padiclinalg.work.Valuations.INFINITE;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.lifting.Fitting;
import org.padiclinalg.number.Rational;
import org.padiclinalg.proof.Coefficients;
import org.padiclinalg.proof.Determinant;
import org.padiclinalg.proof.FirstOrder;
import org.padiclinalg.proof.Frame;
import org.padiclinalg.proof.Hodge;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.MatrixCircle;
import org.padiclinalg.proof.ProvedPolynomial;
import org.padiclinalg.proof.Witness;
import org.padiclinalg.search.MatrixMargins.Effort;
import org.padiclinalg.separation.Annulus;
import org.padiclinalg.separation.Enclosure;
import org.padiclinalg.separation.Piece;
import org.padiclinalg.separation.SlopeCut;
import org.padiclinalg.separation.Survey;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.Cutoffs;
import org.padiclinalg.work.LocalRings;

/**
 * The circles about zero that give the coefficients of chi their digits. Between two slopes the error v_r(χ) + m is concave in
 * r, so the best circles are those on which the margin bends or ends.
 */
public final class CoefficientSearch {
    /** The adjugate takes n^4 operations, for digits beyond the test. It gets this part of the budget, or of the default one. */
    private static final int ADJUGATE_SHARE = 100;

    private final Input input;
    private final Context context;
    private final Block zero;
    private final List<MatrixCircle> circles = new ArrayList<>();

    /** What is proved so far of each coefficient, and of its terms of order two or more. */
    private final long[] digits;

    private final long[] higher;

    /** Bounds on the terms of first order, and the most digits that each coefficient is known to be able to have. */
    private final long[] first;

    private final long[] ceilings;

    private Optional<FirstOrder> firstOrder = Optional.empty();

    private CoefficientSearch(Input input, Context context) {
        this.input = input;
        this.context = context;
        zero = input.ring(1).zero(1, 1);
        digits = Hodge.ofCoefficients(input, 1);
        higher = Hodge.ofCoefficients(input, 2);
        first = new long[input.size()];
        digits[input.size() - 1] = FirstOrder.of(input, 0).bound(input.size() - 1);
        ceilings = new long[input.size()];
        Arrays.fill(ceilings, INFINITE);
    }

    /** Returns what proves the digits of the chi of a square matrix. */
    public static Coefficients.Evidence of(Input input, Context context) {
        // With a unit minor of size n - 1 and one precision, no margin gives more than the Hodge bound.
        if (input.size() == 0 || (input.hasOnePrecision() && Hodge.ofCoefficients(input, 1)[0] == input.least())) {
            return Coefficients.Evidence.none(input);
        }
        return new CoefficientSearch(input, context).search();
    }

    private Coefficients.Evidence search() {
        Block lift = input.block(input.largest());
        Fitting fitting = new Fitting(lift, context.listenerFor(lift));
        List<Piece> pieces = fitting.units() == input.size()
                ? List.of()
                : SlopeCut.of(Survey.of(Enclosure.of(fitting.smallPart().restriction()), context))
                        .pieces();
        Decomposition decomposition = Decomposition.bySlopes(input, fitting, pieces);
        Frame triangular = decomposition.triangularFrame();
        Supplier<Frame> ofSummands = Suppliers.memoize(decomposition::diagonalFrame);
        Optional<Determinant> determinant = Optional.empty();
        List<Frame> frames = List.of(triangular);
        if (!input.hasOnePrecision()) {
            determinant = Optional.of(DeterminantSearch.of(input));
            digits[0] = Math.max(digits[0], determinant.get().scaledDigits());
            frames = List.of(ofSummands.get(), Frame.standard(input), triangular);
            expandAdjugate();
        }
        // The determinant is optimal, by Lemma 5 or Lemma 7.
        ceilings[0] = digits[0];
        if (firstOrder.isEmpty() && pieces.size() >= Cutoffs.ADJUGATE_SLOPES) {
            expandAdjugate(decomposition, ofSummands);
        }
        walk(new MatrixMargins(decomposition, frames, Effort.BUDGET, context));
        return new Coefficients.Evidence(new Witness(input, circles), Optional.of(triangular), determinant, firstOrder);
    }

    private double words(long count) {
        ResidueRing field = input.ring(1);
        return Math.ceil((double) count * field.prime().bitLength() / Long.SIZE) * LocalRings.degree(field);
    }

    /** Takes the terms of first order of a small matrix. An error in one entry changes chi by just its term of first order. */
    private void expandAdjugate() {
        long wanted = Math.max(1, digits[0] + input.largest() - 2L * input.least() + 1);
        double work = Math.pow(input.size(), 4) * Math.pow(words(wanted), 2);
        if (work * ADJUGATE_SHARE <= Math.max(context.budget(), Context.DEFAULT_BUDGET)) {
            firstOrder = Optional.of(FirstOrder.of(input, Math.toIntExact(wanted)));
            Arrays.setAll(first, firstOrder.get()::bound);
            Arrays.setAll(ceilings, k -> first[k] < wanted + input.least() ? first[k] : INFINITE);
        }
    }

    /**
     * Takes them in the frame of the summands, if that costs less than a stable lattice for each slope. No one frame has the
     * true margin on all the circles of a U_p, but twice the margin in that one mostly exceeds it.
     */
    private void expandAdjugate(Decomposition decomposition, Supplier<Frame> ofSummands) {
        int n = input.size();
        List<Summand> all = decomposition.all();
        long wanted = input.largest()
                + all.stream()
                        .mapToLong(own -> own.size() * (own.depth().floor().longValueExact() + 1))
                        .sum();
        double ofBlocks =
                n * all.stream().mapToDouble(own -> Math.pow(own.size(), 3)).sum() * Math.pow(words(wanted), 2);
        double ofLattices = all.size()
                * MatrixMargins.PRODUCTS
                * Math.pow(n, 3)
                * Math.pow(words(decomposition.ring().precision()), 2);
        if (ofBlocks > ofLattices
                || !context.affords(
                        Math.pow(n, 4) * words(decomposition.ring().precision() - input.largest() + 1L), 1)) {
            return;
        }
        Frame frame = ofSummands.get();
        all.forEach(own ->
                Potentials.of(frame, zero, own.depth(), 2).map(Potentials::best).ifPresent(circles::add));
        circles.forEach(circle -> raise(digits, higher, circle.valuation(), circle.margin(), circle.radius()));
        FirstOrder terms = FirstOrder.of(frame, Math.toIntExact(wanted + frame.condition()), few -> {});
        firstOrder = Optional.of(terms);
        long[] rest = Coefficients.ofOrderTwo(new Witness(input, circles), terms.frame());
        for (int k = 1; k < n; k++) {
            digits[k] = Math.max(digits[k], Math.min(terms.bound(k), rest[k]));
            ceilings[k] = terms.bound(k) < Math.min(rest[k], wanted + input.least()) ? terms.bound(k) : INFINITE;
        }
    }

    /** Takes the gaps from the outside in, up to the first summand that may have the eigenvalue 0. */
    private void walk(MatrixMargins margins) {
        int n = input.size();
        Decomposition decomposition = margins.decomposition();
        // Beyond the spread of the precisions the first term of the resolvent, 1 / t, outweighs all the others.
        Rational from = Rational.of(input.least() - input.largest() - (input.hasOnePrecision() ? 0L : 1L));
        int inside = n;
        long outside = 0;
        if (decomposition.restSize() > 0) {
            bends(margins, from, Rational.ZERO, inside, outside);
            from = Rational.ZERO;
            inside -= decomposition.restSize();
        }
        for (Summand summand : decomposition.summands()) {
            bends(margins, from, summand.depth(), inside, outside);
            context.listenerFor(summand.columns()).progress("circles", n - inside + summand.size(), n);
            Optional<Rational> inner = summand.annulus().flatMap(Annulus::inner);
            if (inner.isEmpty()) {
                return;
            }
            from = inner.get();
            inside -= summand.size();
            outside += Pluq.of(summand.matrix()).valuationSum(summand.size());
        }
        bends(margins, from, from.add(Rational.of(input.largest())), inside, outside);
    }

    /** Takes a gap with so many eigenvalues inside, and the valuation of the product of the others. */
    private void bends(MatrixMargins margins, Rational from, Rational to, int inside, long outside) {
        UnaryOperator<Rational> ofChi =
                radius -> radius.multiply(Rational.of(inside)).add(Rational.of(outside));
        margins.gap(zero, from, to)
                .bends(
                        (radius, margin) -> raise(digits.clone(), higher.clone(), ofChi.apply(radius), margin, radius),
                        circle -> {
                            if (raise(digits, higher, circle.valuation(), circle.margin(), circle.radius())) {
                                circles.add(circle);
                            }
                            return circle.valuation().compareTo(ofChi.apply(circle.radius())) >= 0;
                        });
    }

    /** Adds what a circle proves, by Lemma 6, and tells whether a coefficient has gained that could. */
    private boolean raise(long[] known, long[] ofHigher, Rational valuation, Rational margin, Rational radius) {
        Arrays.setAll(known, k -> Math.max(known[k], Math.min(first[k], ofHigher[k])));
        long[] before = known.clone();
        ProvedPolynomial.raise(known, valuation.add(margin), radius);
        ProvedPolynomial.raise(ofHigher, valuation.add(margin).add(margin), radius);
        Arrays.setAll(known, k -> Math.min(ceilings[k], Math.max(known[k], Math.min(first[k], ofHigher[k]))));
        return IntStream.range(0, known.length).anyMatch(k -> known[k] > before[k]);
    }
}
