package org.padiclinalg.unramified;

import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.arithmetic.ResidueRing;
import java.util.List;
import org.padiclinalg.certificate.Annulus;
import org.padiclinalg.certificate.Enclosure;
import java.util.function.Predicate;
import org.padiclinalg.separation.Piece;
import org.padiclinalg.entrywise.EntrywiseSpectrum;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.number.Slope;
import org.padiclinalg.arithmetic.Block;
import java.util.ArrayList;
import org.padiclinalg.spectrum.Slopes;
import org.padiclinalg.separation.Survey;
import java.util.function.IntBinaryOperator;
import org.padiclinalg.number.Rational;
import org.padiclinalg.work.LocalRings;
import org.padiclinalg.work.Cutoffs;
import org.padiclinalg.separation.SlopeCut;
import org.padiclinalg.work.Context;
import java.util.Optional;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.lifting.Fitting;

/** The valuations of the eigenvalues of a matrix over Q_q, as far as all lifts share them. */
public final class UnramifiedSlopes {
    private UnramifiedSlopes() {}

    /** Returns the slopes of a square matrix, rising. Only the last may be a lower bound. */
    public static List<Slope> of(ScaledBlock m, Context context) {
        if (m.rows() == 0) {
            return List.of();
        }
        Block block = m.working(context, "lifting");
        int degree = LocalRings.degree(block.ring());
        if (degree <= Cutoffs.RESTRICTED_DEGREE) {
            return m.rescaled(Restriction.slopes(Slopes.of(Restriction.of(block), context), degree));
        }
        List<Slope> slopes = new ArrayList<>();
        int rest = m.rows();
        for (Band band : byCharpoly(block, Band::isCircle, context)) {
            slopes.add(new Slope(band.isCircle() ? band.size() : rest, band.outer(), band.isCircle()));
            if (!band.isCircle()) {
                break;
            }
            rest -= band.size();
        }
        return m.rescaled(slopes);
    }

    /**
     * Returns the slopes of the semilinear map x -> M sigma(x): those of the norm, divided by a. The norm has about the digits
     * of M and a times its slopes, so where it leaves some open, they are read from the map itself, which is linear over Q_p.
     */
    public static List<Slope> semilinear(ScaledBlock m, Context context) {
        int degree = LocalRings.degree(m.unit().ring());
        List<Slope> byNorm = of(Frobenius.norm(m, false, context), context).stream()
                .map(slope -> new Slope(slope.size(), slope.value().divide(Rational.of(degree)), slope.determined()))
                .toList();
        if (isComplete(byNorm) || !affordsRestriction(m, context)) {
            return byNorm;
        }
        Block linear = Restriction.semilinear(m.working(context, "lifting"));
        return better(byNorm, m.rescaled(Restriction.slopes(Slopes.of(linear, context), degree)));
    }

    /**
     * Improves the slopes at the least precision by the precision of each entry.
     *
     * @param lift the entries at the largest precision
     */
    public static List<Slope> entrywise(ScaledBlock lift, IntBinaryOperator precisions, List<Slope> atLeast, Context context) {
        if (isComplete(atLeast) || !affordsRestriction(lift, context)) {
            return atLeast;
        }
        int n = lift.rows();
        int degree = LocalRings.degree(lift.unit().ring());
        ScaledBlock restricted = lift.rescaled(Restriction.of(lift.unit()));
        EntrywiseMatrix entries = new EntrywiseMatrix(lift.prime(), degree * n, degree * n, lift.precision(),
                (i, j) -> new EntrywiseMatrix.Entry(restricted.value(i, j), Math.min(precisions.applyAsInt(i % n, j % n), lift.precision())));
        List<Slope> repeated = atLeast.stream().map(slope -> new Slope(degree * slope.size(), slope.value(), slope.determined())).toList();
        return Restriction.slopes(new EntrywiseSpectrum(entries, context).slopes(repeated), degree);
    }

    private static boolean isComplete(List<Slope> slopes) {
        return slopes.stream().allMatch(Slope::determined);
    }

    private static boolean affordsRestriction(ScaledBlock m, Context context) {
        ResidueRing ring = m.unit().ring();
        boolean affords = context.affords(Math.pow((double) m.rows() * LocalRings.degree(ring), 3), ring.modulus().value().bitLength());
        if (!affords) {
            context.listener().limited("the last slope is a lower bound, and the input may determine more");
        }
        return affords;
    }

    /** Takes two proved lists, of which the first ends in a bound. */
    private static List<Slope> better(List<Slope> first, List<Slope> second) {
        Slope open = first.get(first.size() - 1);
        Slope other = second.get(second.size() - 1);
        boolean further = other.size() < open.size() || (other.size() == open.size() && other.value().compareTo(open.value()) > 0);
        return other.determined() || further ? second : first;
    }

    /** Returns the annuli off which the margin is positive, from the outside in. */
    static List<Band> bands(Block m, Context context) {
        int degree = LocalRings.degree(m.ring());
        if (degree > Cutoffs.RESTRICTED_DEGREE) {
            return byCharpoly(m, Band::stable, context);
        }
        Fitting fitting = new Fitting(Restriction.of(m), Listener.NONE);
        List<Band> bands = new ArrayList<>();
        if (fitting.units() > 0) {
            bands.add(new Band(fitting.units() / degree, Rational.ZERO, Optional.of(Rational.ZERO), true));
        }
        if (fitting.units() < degree * m.rows()) {
            for (Piece piece : SlopeCut.of(Survey.of(Enclosure.of(fitting.smallPart().restriction()), context)).pieces()) {
                Annulus annulus = piece.annulus();
                bands.add(new Band(piece.size() / degree, annulus.outer(), annulus.inner(), annulus.isStable()));
            }
        }
        return bands;
    }

    /** The adjugate is computed only if the Hodge bound leaves a band that is not settled. */
    private static List<Band> byCharpoly(Block m, Predicate<Band> settled, Context context) {
        ProvedCharpoly chi = new ProvedCharpoly(m, context);
        if (!chi.bands().stream().allMatch(settled)) {
            chi.sharpen();
        }
        return chi.bands();
    }
}
