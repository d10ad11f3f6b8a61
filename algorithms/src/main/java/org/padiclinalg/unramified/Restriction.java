package org.padiclinalg.unramified;

import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.number.Slope;

/**
 * Restriction of scalars: an n by n matrix over Z_q acts on Z_p^(an). Over Z_q that action is the direct sum of the
 * conjugates sigma^k(M), by a basis in GL(Z_q), since the extension is unramified. So it has each slope of M a times as
 * often, and on every circle about zero the same margin.
 */
public final class Restriction {
    private Restriction() {}

    /** Returns the matrix over Z_p of x -> Mx. The coefficient of t^k in x_j has the place kn + j. */
    static Block of(Block m) {
        return of(m, UnramifiedRing.of(m).base().identity(UnramifiedRing.of(m).degree()));
    }

    /** Returns the matrix over Z_p of x -> M sigma(x). */
    static Block semilinear(Block m) {
        return of(m, UnramifiedRing.of(m).frobenius());
    }

    /** Takes the image of each power of t, as a row. */
    private static Block of(Block m, Block images) {
        UnramifiedRing ring = UnramifiedRing.of(m);
        int n = m.rows();
        Block whole = ring.base().zero(ring.degree() * n, ring.degree() * n);
        for (int k = 0; k < ring.degree(); k++) {
            Block multiple = m.copy();
            multiple.scale(ring.scalar(images.row(k)));
            for (int i = 0; i < ring.degree(); i++) {
                whole.block(i * n, (i + 1) * n, k * n, (k + 1) * n).assign(PlaneBlock.planes(multiple)[i]);
            }
        }
        return whole;
    }

    /** Returns the slopes of M from those of its restriction. */
    public static List<Slope> slopes(List<Slope> restricted, int degree) {
        return restricted.stream()
                .map(slope -> new Slope(slope.size() / degree, slope.value(), slope.determined()))
                .toList();
    }
}
