package org.padiclinalg;

import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.linear.Subspaces;
import org.padiclinalg.scaled.ScaledArithmetic;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/** Multiplies results out, at the least precision of each matrix and with the settings of M. */
final class Identities {
    private final Context context;

    Identities(PadicMatrix m) {
        this(m.context());
    }

    Identities(Context context) {
        this.context = context.unforced();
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
        return isOrthonormal(rows.scaled());
    }

    boolean isOrthonormal(ScaledBlock rows) {
        return Subspaces.isOrthonormal(rows, context);
    }

    boolean isUnimodular(PadicMatrix u) {
        return isUnimodular(u.scaled());
    }

    private boolean isUnimodular(ScaledBlock u) {
        return u.rows() == u.columns() && isOrthonormal(u);
    }

    boolean isSimilarity(PadicMatrix m, PadicMatrix t, PadicMatrix u) {
        return isUnimodular(u) && agree(product(m, u), product(u, t), m.precision());
    }

    boolean isSmithForm(ScaledBlock m, ScaledBlock u, List<Integer> valuations, ScaledBlock v) {
        Block sigma = m.unit().ring().zero(m.rows(), m.columns());
        for (int i = 0; i < valuations.size(); i++) {
            sigma.set(i, i, sigma.ring().modulus().power(valuations.get(i) - m.shift()));
        }
        return isUnimodular(u) && isUnimodular(v) && agree(m, product(product(u, m.rescaled(sigma)), v), m.precision());
    }
}
