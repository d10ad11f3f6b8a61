package org.padiclinalg.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.lifting.Fitting;
import org.padiclinalg.number.Rational;
import org.padiclinalg.proof.Coefficients;
import org.padiclinalg.proof.Determinant;
import org.padiclinalg.proof.Frame;
import org.padiclinalg.proof.Hodge;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.MatrixCircle;
import org.padiclinalg.proof.ProvedPolynomial;
import org.padiclinalg.proof.Witness;
import org.padiclinalg.search.MatrixMargins.Effort;
import org.padiclinalg.separation.Enclosure;
import org.padiclinalg.separation.Piece;
import org.padiclinalg.separation.SlopeCut;
import org.padiclinalg.separation.Survey;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.LocalRings;

/**
 * The circles about zero that give the coefficients of chi their digits. Between two slopes the error v_r(χ) + m is concave in
 * r, so the best circles are those on which the margin bends or ends.
 */
public final class CoefficientSearch {
    /** The adjugate takes n^4 operations, for digits beyond the test. It gets this part of the budget, or of the default one. */
    private static final int ADJUGATE_SHARE = 100;

    private final Input input;
    private final Block zero;
    private final List<MatrixCircle> circles = new ArrayList<>();

    /** What is proved so far of each coefficient, and of its terms of order two or more. */
    private final long[] digits;

    private final long[] higher;

    /** The valuations of the terms of first order, as far as they will be computed. No coefficient has more digits. */
    private long[] first;

    private CoefficientSearch(Input input) {
        this.input = input;
        zero = input.ring(1).zero(1, 1);
        digits = Hodge.ofCoefficients(input, 1);
        higher = Hodge.ofCoefficients(input, 2);
        first = Coefficients.firstOrder(input, 0);
    }

    /** Returns what proves the digits of the chi of a square matrix. */
    public static Coefficients.Evidence of(Input input, Context context) {
        // With a unit minor of size n - 1 and one precision, no margin gives more than the Hodge bound.
        if (input.size() == 0
                || (input.hasOnePrecision() && Pluq.inPlace(input.block(1)).rank() >= input.size() - 1)) {
            return Coefficients.Evidence.none(input);
        }
        return new CoefficientSearch(input).search(context);
    }

    private Coefficients.Evidence search(Context context) {
        int n = input.size();
        Block lift = input.block(input.largest());
        Fitting fitting = new Fitting(lift, context.listenerFor(lift));
        List<Piece> pieces = fitting.units() == n
                ? List.of()
                : SlopeCut.of(Survey.of(Enclosure.of(fitting.smallPart().restriction()), context))
                        .pieces();
        Decomposition decomposition = Decomposition.bySlopes(input, fitting, pieces);
        Frame triangular = decomposition.triangularFrame();
        Optional<Determinant> determinant = Optional.empty();
        int adjugate = 0;
        List<Frame> frames = List.of(triangular);
        if (!input.hasOnePrecision()) {
            determinant = Optional.of(DeterminantSearch.of(input));
            digits[0] = Math.max(digits[0], determinant.get().scaledDigits());
            adjugate = adjugateDigits(determinant.get().scaledDigits(), context);
            first = Coefficients.firstOrder(input, adjugate);
            frames = List.of(decomposition.diagonalFrame(), Frame.standard(input), triangular);
        }
        MatrixMargins margins = new MatrixMargins(decomposition, frames, Effort.BUDGET, context);
        // Beyond the spread of the precisions the first term of the resolvent, 1 / t, outweighs all the others.
        Rational from = Rational.of(input.least() - input.largest() - (input.hasOnePrecision() ? 0L : 1L));
        int inside = n;
        long outside = 0;
        if (fitting.units() > 0) {
            bends(margins, from, Rational.ZERO, inside, outside);
            from = Rational.ZERO;
            inside -= fitting.units();
        }
        for (Piece piece : pieces) {
            bends(margins, from, piece.annulus().outer(), inside, outside);
            context.listenerFor(lift).progress("circles", n - inside + piece.size(), n);
            if (piece.annulus().inner().isEmpty()) {
                break;
            }
            from = piece.annulus().inner().get();
            inside -= piece.size();
            outside += Pluq.of(piece.enclosure().matrix()).valuationSum(piece.size());
        }
        if (inside == 0) {
            bends(margins, from, from.add(Rational.of(input.largest())), inside, outside);
        }
        return new Coefficients.Evidence(new Witness(input, circles), Optional.of(triangular), determinant, adjugate);
    }

    /** Returns the digits of the adjugate that can matter, or 0 if it costs too much. */
    private int adjugateDigits(int ofDeterminant, Context context) {
        long wanted = Math.max(1, (long) ofDeterminant + input.largest() - 2L * input.least() + 1);
        ResidueRing field = input.ring(1);
        double words = Math.ceil((double) wanted * field.prime().bitLength() / Long.SIZE);
        double work = Math.pow(input.size(), 4) * Math.pow(words * LocalRings.degree(field), 2);
        return work * ADJUGATE_SHARE <= Math.max(context.budget(), Context.DEFAULT_BUDGET)
                ? Math.toIntExact(wanted)
                : 0;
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

    /** Adds what a circle proves, by Lemma 6, and tells whether a coefficient has gained. */
    private boolean raise(long[] known, long[] ofHigher, Rational valuation, Rational margin, Rational radius) {
        Arrays.setAll(known, k -> Math.max(known[k], Math.min(first[k], ofHigher[k])));
        long[] before = known.clone();
        ProvedPolynomial.raise(known, valuation.add(margin), radius);
        ProvedPolynomial.raise(ofHigher, valuation.add(margin).add(margin), radius);
        Arrays.setAll(known, k -> Math.max(known[k], Math.min(first[k], ofHigher[k])));
        return !Arrays.equals(before, known);
    }
}
