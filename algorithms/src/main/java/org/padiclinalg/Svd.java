package org.padiclinalg;

import java.util.List;
import org.padiclinalg.linear.LinearSystem;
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
        LinearSystem smith = new LinearSystem(m, context);
        return new Svd(new PadicMatrix(smith.left()), smith.valuations(), new PadicMatrix(smith.right()), smith.rank());
    }

    /** Multiplies the factors out. */
    public boolean holdsFor(PadicMatrix m) {
        return new Identities(m).isSmithForm(m.scaled(), u.scaled(), valuations, v.scaled());
    }

    @Override
    public String toString() {
        return "M = U diag(p^" + valuations + ") V, of rank " + rank + "\nU = " + u + "\nV = " + v;
    }
}
