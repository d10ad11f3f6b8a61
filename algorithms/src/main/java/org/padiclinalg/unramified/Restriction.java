package org.padiclinalg.unramified;

import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.number.Slope;

/**
 * Restriction of scalars: the semilinear map x -> M sigma(x) on Z_q^n is linear on Z_p^(an). Its a-th power is the norm of M,
 * which acts there with each of its slopes a times as often.
 */
public final class Restriction {
    private Restriction() {}

    /** Returns the matrix of that map over Z_p. The coefficient of t^k in x_j has the place kn + j. */
    public static Block semilinear(Block m) {
        UnramifiedRing ring = UnramifiedRing.of(m);
        int n = m.rows();
        Block whole = ring.base().zero(ring.degree() * n, ring.degree() * n);
        for (int k = 0; k < ring.degree(); k++) {
            Block multiple = m.copy();
            multiple.scale(ring.scalar(ring.frobenius().row(k)));
            for (int i = 0; i < ring.degree(); i++) {
                whole.block(i * n, (i + 1) * n, k * n, (k + 1) * n).assign(PlaneBlock.planes(multiple)[i]);
            }
        }
        return whole;
    }

    /** Returns the slopes of the semilinear map from those of its restriction. */
    public static List<Slope> slopes(List<Slope> restricted, int degree) {
        return restricted.stream()
                .map(slope -> new Slope(slope.size() / degree, slope.value(), slope.determined()))
                .toList();
    }
}
