package org.padiclinalg.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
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

/** The valuations of the eigenvalues, as far as all lifts share them. */
public final class Slopes {
    /** The first try has about this many bits, which one word holds. */
    private static final int FIRST_BITS = 48;

    /** From this many equal slopes on, a Smith form is mostly products, and far cheaper than a Hessenberg form. */
    private static final int WIDE_STEP = 8;

    private Slopes() {}

    /** Returns the slopes of a square matrix, rising. Only the last may be a lower bound. */
    public static List<Slope> of(Block m, Context context) {
        Fitting fitting = new Fitting(m, context.listenerFor(m));
        int units = fitting.units();
        if (units >= WIDE_STEP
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

    /** The same for a matrix that is nilpotent modulo p. Slopes that hold at fewer digits hold at more, so it starts low. */
    public static List<Slope> ofSmall(Block block, Context context) {
        int precision = block.ring().precision();
        int digits = Math.max(1, FIRST_BITS / block.ring().prime().bitLength());
        while (3L * digits < 2L * precision) {
            Survey survey = new Survey(Enclosure.of(block.copyIn(block.ring().withPrecision(digits))), context);
            int fixed = survey.likelySlopes();
            if (fixed == block.rows()) {
                List<Slope> slopes = of(SlopeCut.of(survey));
                if (slopes.get(slopes.size() - 1).determined()) {
                    return slopes;
                }
            }
            // The digits that a slope needs grow about in proportion to its place.
            long guess = fixed < 2 ? 4L * digits : 9L * digits * block.rows() / (8L * fixed);
            digits = (int) Math.min(precision, Math.max(guess, 3L * digits / 2 + 1));
        }
        return of(SlopeCut.of(new Survey(Enclosure.of(block), context)));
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
}
