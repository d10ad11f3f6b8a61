package org.padiclinalg;

import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.linear.Subspaces;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/**
 * M = U diag(p^valuations) V + O(p^N), with U and V in GL(Z_p): the Smith form.
 *
 * @param u the left factor, square
 * @param valuations as many as the shorter side of M, rising; N where the singular value cannot be told from zero
 * @param v the right factor, square
 * @param rank the pnumerical rank: how many valuations are below N
 */
public record Svd(PadicMatrix u, List<Integer> valuations, PadicMatrix v, int rank) {
    /** Copies the list. */
    public Svd {
        valuations = List.copyOf(valuations);
    }

    static Svd of(ScaledBlock m, Context context) {
        Pluq smith = Pluq.inPlace(m.working(context, Subspaces.METHOD));
        List<Integer> valuations = IntStream.range(0, Math.min(m.rows(), m.columns()))
                .mapToObj(i -> smith.valuation(i) + m.shift())
                .toList();
        Block v = smith.columnOrder().undo(smith.upper().transposed()).transposed();
        return new Svd(new PadicMatrix(m.basis(smith.left())), valuations, new PadicMatrix(m.basis(v)), smith.rank());
    }

    /** Multiplies the factors out. */
    public boolean holdsFor(PadicMatrix m) {
        ScaledBlock scaled = m.scaled();
        Block sigma = scaled.unit().ring().zero(m.rows(), m.columns());
        for (int i = 0; i < valuations.size(); i++) {
            sigma.set(i, i, sigma.ring().modulus().power(valuations.get(i) - scaled.shift()));
        }
        Identities check = new Identities(m);
        ScaledBlock product = check.product(check.product(u.scaled(), scaled.rescaled(sigma)), v.scaled());
        return check.isUnimodular(u) && check.isUnimodular(v) && check.agree(scaled, product, m.precision());
    }

    @Override
    public String toString() {
        return "M = U diag(p^" + valuations + ") V, of rank " + rank + "\nU = " + u + "\nV = " + v;
    }
}
