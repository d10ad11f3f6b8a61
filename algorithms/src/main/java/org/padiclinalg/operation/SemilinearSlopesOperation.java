package org.padiclinalg.operation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.proof.HodgeNewton;
import org.padiclinalg.proof.Input;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.unramified.Frobenius;
import org.padiclinalg.unramified.Restriction;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.LocalRings;

/** The slopes of a semilinear map over Q_q, as far as all lifts share them. */
public final class SemilinearSlopesOperation {
    private SemilinearSlopesOperation() {}

    /**
     * Returns the slopes of the semilinear map x -> M sigma(x): those of the norm, divided by a. The norm has about the digits
     * of M and a times its slopes, so where it leaves some open, they are read from the map itself, which is linear over Q_p.
     */
    public static List<Slope> of(ScaledBlock m, Context context) {
        int degree = LocalRings.degree(m.unit().ring());
        Optional<List<Slope>> ordinary =
                HodgeNewton.slopes(Input.of(m.working(context, "lifting"), m.shift()), Frobenius::of);
        if (ordinary.isPresent()) {
            return ordinary.get();
        }
        List<Slope> byNorm = slopes(Frobenius.norm(m, false, context), context).stream()
                .map(slope -> new Slope(slope.size(), slope.value().divide(Rational.of(degree)), slope.determined()))
                .toList();
        if (byNorm.stream().allMatch(Slope::determined) || !affordsRestriction(m, context)) {
            return byNorm;
        }
        Block linear = Restriction.semilinear(m.working(context, "lifting"));
        List<Slope> direct = Restriction.slopes(
                SlopesOperation.of(Input.of(linear, 0), context).slopes(), degree);
        // The two lists are of different matrices, and the one that says more is taken whole.
        return Collections.max(
                List.of(byNorm, m.rescaled(direct)),
                Comparator.<List<Slope>>comparingLong(
                                list -> list.stream().filter(Slope::determined).count())
                        .thenComparing(list -> list.get(list.size() - 1).value()));
    }

    private static List<Slope> slopes(ScaledBlock m, Context context) {
        return SlopesOperation.of(Input.of(m.working(context, "lifting"), m.shift()), context)
                .slopes();
    }

    /** Tells whether the budget allows slopes by restriction of scalars, and tells the listener if it does not. */
    private static boolean affordsRestriction(ScaledBlock m, Context context) {
        ResidueRing ring = m.unit().ring();
        boolean affords = context.affords(
                Math.pow((double) m.rows() * LocalRings.degree(ring), 3),
                ring.modulus().value().bitLength());
        if (!affords) {
            context.listener().limited("the last slope is a lower bound, and the input may determine more");
        }
        return affords;
    }
}
