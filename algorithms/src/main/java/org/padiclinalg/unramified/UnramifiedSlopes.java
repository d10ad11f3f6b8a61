package org.padiclinalg.unramified;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.certificate.Annulus;
import org.padiclinalg.certificate.Enclosure;
import org.padiclinalg.certificate.HodgeNewton;
import org.padiclinalg.lifting.Fitting;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.separation.Piece;
import org.padiclinalg.separation.SlopeCut;
import org.padiclinalg.separation.Survey;
import org.padiclinalg.spectrum.Slopes;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.Cutoffs;
import org.padiclinalg.work.LocalRings;

/** The valuations of the eigenvalues of a matrix over Q_q, as far as all lifts share them. */
public final class UnramifiedSlopes {
    private UnramifiedSlopes() {}

    /** Returns the slopes of a square matrix, rising. Only the last may be a lower bound. */
    public static List<Slope> of(ScaledBlock m, Context context) {
        return m.rows() == 0 ? List.of() : m.rescaled(of(m.working(context, "lifting"), context));
    }

    /** The same for an integral matrix with at least one row. */
    public static List<Slope> of(Block block, Context context) {
        int degree = LocalRings.degree(block.ring());
        if (degree <= Cutoffs.RESTRICTED_DEGREE) {
            return Restriction.slopes(Slopes.of(Restriction.of(block), context), degree);
        }
        List<Slope> slopes = new ArrayList<>();
        int rest = block.rows();
        for (Band band : byCharpoly(block, Band::isCircle, context)) {
            slopes.add(new Slope(band.isCircle() ? band.size() : rest, band.outer(), band.isCircle()));
            if (!band.isCircle()) {
                break;
            }
            rest -= band.size();
        }
        return slopes;
    }

    /**
     * Returns the slopes of the semilinear map x -> M sigma(x): those of the norm, divided by a. The norm has about the digits
     * of M and a times its slopes, so where it leaves some open, they are read from the map itself, which is linear over Q_p.
     */
    public static List<Slope> semilinear(ScaledBlock m, Context context) {
        int degree = LocalRings.degree(m.unit().ring());
        Optional<List<Slope>> ordinary = HodgeNewton.slopes(m.working(context, "lifting"), Frobenius::of, Listener.NONE)
                .filter(Slopes::isComplete);
        if (ordinary.isPresent()) {
            return m.rescaled(ordinary.get());
        }
        List<Slope> byNorm = of(Frobenius.norm(m, false, context), context).stream()
                .map(slope -> new Slope(slope.size(), slope.value().divide(Rational.of(degree)), slope.determined()))
                .toList();
        if (Slopes.isComplete(byNorm) || !affordsRestriction(m, context)) {
            return byNorm;
        }
        Block linear = Restriction.semilinear(m.working(context, "lifting"));
        return Slopes.better(byNorm, m.rescaled(Restriction.slopes(Slopes.of(linear, context), degree)));
    }

    /** Tells whether the budget allows slopes by restriction of scalars, and tells the listener if it does not. */
    public static boolean affordsRestriction(ScaledBlock m, Context context) {
        ResidueRing ring = m.unit().ring();
        boolean affords = context.affords(
                Math.pow((double) m.rows() * LocalRings.degree(ring), 3),
                ring.modulus().value().bitLength());
        if (!affords) {
            context.listener().limited("the last slope is a lower bound, and the input may determine more");
        }
        return affords;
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
            for (Piece piece : SlopeCut.of(
                            Survey.of(Enclosure.of(fitting.smallPart().restriction()), context))
                    .pieces()) {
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
