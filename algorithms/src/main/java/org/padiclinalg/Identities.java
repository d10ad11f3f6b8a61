package org.padiclinalg;

import org.padiclinalg.linear.Subspaces;
import org.padiclinalg.scaled.ScaledArithmetic;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/** Multiplies results out, at the least precision of each matrix and with the settings of M. */
final class Identities {
    private final Context context;

    Identities(PadicMatrix m) {
        context = m.context().unforced();
    }

    ScaledBlock product(PadicMatrix a, PadicMatrix b) {
        return product(a.scaled(), b.scaled());
    }

    ScaledBlock product(ScaledBlock a, ScaledBlock b) {
        return ScaledArithmetic.multiply(a, b, context);
    }

    /** Tells whether a and b are known to agree to this precision. */
    boolean agree(ScaledBlock a, ScaledBlock b, int precision) {
        return ScaledArithmetic.add(a, -1, b, context).valuation() >= precision;
    }

    /** Tells whether a and b agree to all the digits that both have. */
    boolean agree(ScaledBlock a, ScaledBlock b) {
        return agree(a, b, Math.min(a.precision(), b.precision()));
    }

    boolean isOrthonormal(PadicMatrix rows) {
        return Subspaces.isOrthonormal(rows.scaled(), context);
    }

    boolean isUnimodular(PadicMatrix u) {
        return u.rows() == u.columns() && isOrthonormal(u);
    }

    boolean isSimilarity(PadicMatrix m, PadicMatrix t, PadicMatrix u) {
        return isUnimodular(u) && agree(product(m, u), product(u, t), m.precision());
    }
}
