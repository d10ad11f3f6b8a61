package org.padiclinalg.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/**
 * The slopes of a semilinear map x -> M σ(x) whose Newton polygon is its Hodge polygon, by Lemma 14. Such a map has no chi, so
 * Lemma 2 does not apply to it.
 *
 * <p>Let M = XDY, with X and Y in GL_n and D diagonal. In the basis X the map has the matrix DA, where A = Y σ(X). If the leading
 * minor of A is a unit at each vertex of the Hodge polygon, the slopes are the valuations in D. Every lift has the same D and the
 * same such minors modulo π.
 */
public final class HodgeNewton {
    private HodgeNewton() {}

    /** Returns the slopes of every lift, if they are the singular valuations. It takes σ on blocks over the residue field. */
    public static Optional<List<Slope>> slopes(Input input, UnaryOperator<Block> sigma) {
        int n = input.size();
        Pluq smith = Pluq.inPlace(input.block(input.least()));
        ResidueRing field = input.ring(1);
        Block a = smith.upper(field).times(smith.columnOrder().apply(sigma.apply(smith.left(field, n))));
        List<Slope> slopes = new ArrayList<>();
        for (int from = 0; from < smith.rank(); ) {
            int to = smith.rankBelow(smith.valuation(from) + 1);
            Pluq minor = Pluq.of(a.block(from, to, from, to));
            if (minor.rank() < to - from) {
                return Optional.empty();
            }
            a.block(to, n, to, n).subtractProduct(a.block(to, n, from, to), minor.solve(a.block(from, to, to, n)));
            slopes.add(new Slope(to - from, Rational.of((long) smith.valuation(from) + input.shift()), true));
            from = to;
        }
        return smith.rank() == n ? Optional.of(slopes) : Optional.empty();
    }
}
