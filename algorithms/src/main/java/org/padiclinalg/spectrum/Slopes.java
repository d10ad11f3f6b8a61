package org.padiclinalg.spectrum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.certificate.DirectSum;
import org.padiclinalg.certificate.Enclosure;
import org.padiclinalg.certificate.HodgeNewton;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.lifting.Fitting;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.separation.Cut;
import org.padiclinalg.separation.Piece;
import org.padiclinalg.separation.SlopeCut;
import org.padiclinalg.separation.Survey;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.Cutoffs;

/** The valuations of the eigenvalues, as far as all lifts share them. */
public final class Slopes {
    private Slopes() {}

    /** Returns the slopes of a square matrix, rising. Only the last may be a lower bound. */
    public static List<Slope> of(Block m, Context context) {
        Fitting fitting = new Fitting(m, context.listenerFor(m));
        int units = fitting.units();
        if (units >= Cutoffs.HODGE_WIDTH
                && 2 * units < m.rows()
                && Pluq.inPlace(Blocks.residue(m)).rank() == units) {
            Optional<List<Slope>> hodge = HodgeNewton.slopes(m, context.listenerFor(m));
            if (hodge.isPresent()) {
                return hodge.get();
            }
        }
        List<Slope> slopes = new ArrayList<>();
        if (units > 0) {
            slopes.add(new Slope(units, Rational.ZERO, true));
        }
        if (units < m.rows()) {
            slopes.addAll(ofSmall(fitting.smallPart().restriction(), context));
        }
        return slopes;
    }

    /** The same for a matrix with a precision for each row. */
    public static List<Slope> of(Enclosure enclosure, Context context) {
        Fitting left = new Fitting(enclosure.matrix().transposed(), context.listenerFor(enclosure.matrix()));
        List<Slope> slopes = new ArrayList<>();
        if (left.units() > 0) {
            slopes.add(new Slope(left.units(), Rational.ZERO, true));
        }
        if (left.units() < enclosure.size()) {
            Enclosure small = DirectSum.quotient(enclosure, left.smallPart());
            slopes.addAll(of(SlopeCut.of(Survey.of(small, context))));
        }
        return slopes;
    }

    /** The same for a matrix that is nilpotent modulo p. Slopes that hold at fewer digits hold at more, so it starts low. */
    public static List<Slope> ofSmall(Block block, Context context) {
        int precision = block.ring().precision();
        for (long wanted = Math.max(
                        1, Cutoffs.FIRST_SLOPE_BITS / block.ring().prime().bitLength());
                ; ) {
            int digits = 6 * wanted < 5L * precision ? (int) wanted : precision;
            Survey survey = Survey.of(Enclosure.of(block.copyIn(block.ring().withPrecision(digits))), context);
            long needed = survey.digitsForEverySlope();
            if (needed < digits) {
                List<Slope> slopes = of(SlopeCut.of(survey.truncated((int) needed)));
                if (slopes.get(slopes.size() - 1).determined()) {
                    return slopes;
                }
            }
            if (digits == precision) {
                return of(SlopeCut.of(survey));
            }
            wanted = needed > digits ? needed : 2L * digits;
        }
    }

    /** Reads the slopes from a cut about zero: a piece that is a circle has one, and the first that is not ends the list. */
    public static List<Slope> of(Cut cut) {
        List<Slope> slopes = new ArrayList<>();
        int rest = cut.pieces().stream().mapToInt(Piece::size).sum();
        for (Piece piece : cut.pieces()) {
            boolean determined = piece.annulus().isCircle();
            slopes.add(
                    new Slope(determined ? piece.size() : rest, piece.annulus().outer(), determined));
            if (!determined) {
                break;
            }
            rest -= piece.size();
        }
        return slopes;
    }

    /** Tells whether no slope is only a bound. */
    public static boolean isComplete(List<Slope> slopes) {
        return slopes.stream().allMatch(Slope::determined);
    }

    /** Returns the one of two proved lists for a matrix that says more. */
    public static List<Slope> better(List<Slope> one, List<Slope> other) {
        Comparator<List<Slope>> order = Comparator.<List<Slope>>comparingLong(
                        list -> list.stream().filter(Slope::determined).count())
                .thenComparing(list -> list.get(list.size() - 1).value());
        return order.compare(one, other) >= 0 ? one : other;
    }
}
