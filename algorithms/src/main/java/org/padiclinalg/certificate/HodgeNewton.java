package org.padiclinalg.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.work.LocalRings;

/**
 * Proves that the Newton polygon is the Hodge polygon, from one Smith form.
 *
 * <p>M = X D Y with X and Y in GL_n(Z_p) is similar to DA, where A = YX. At a vertex k of the Hodge polygon, just one
 * principal minor of DA can be as large as that polygon allows, and it is if the leading k by k minor of A is a unit.
 * Every lift has the same D, up to N, and the same such minors modulo p.
 */
public final class HodgeNewton {
    private HodgeNewton() {}

    /** Returns the slopes of every lift of a square matrix, if they are its singular valuations. */
    public static Optional<List<Slope>> slopes(Block m, Listener listener) {
        return slopes(m, UnaryOperator.identity(), listener);
    }

    /** The same for the semilinear map x -> M sigma(x), for which A = Y sigma(X). It takes sigma on blocks modulo p. */
    public static Optional<List<Slope>> slopes(Block m, UnaryOperator<Block> sigma, Listener listener) {
        int n = m.rows();
        Pluq smith = Pluq.of(m, listener);
        ResidueRing field = LocalRings.withPrecision(m.ring(), 1);
        Block a = smith.upper(field).times(smith.columnOrder().apply(sigma.apply(smith.left(field, n))));
        List<Slope> slopes = new ArrayList<>();
        for (int from = 0; from < smith.rank(); ) {
            int to = smith.rankBelow(smith.valuation(from) + 1);
            Pluq corner = Pluq.of(a.block(from, to, from, to));
            if (corner.rank() < to - from) {
                return Optional.empty();
            }
            a.block(to, n, to, n).subtractProduct(a.block(to, n, from, to), corner.solve(a.block(from, to, to, n)));
            slopes.add(new Slope(to - from, Rational.of(smith.valuation(from)), true));
            from = to;
        }
        if (smith.rank() < n) {
            slopes.add(new Slope(n - smith.rank(), Rational.of(m.ring().precision()), false));
        }
        return Optional.of(slopes);
    }
}
