package org.padiclinalg;

import java.util.List;
import org.padiclinalg.arithmetic.Block;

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

    /** Multiplies the factors out. */
    public boolean holdsFor(PadicMatrix m) {
        Block sigma = m.unit().ring().zero(m.rows(), m.columns());
        for (int i = 0; i < valuations.size(); i++) {
            sigma.set(i, i, sigma.ring().modulus().power(valuations.get(i) - m.shift()));
        }
        return Checks.isUnimodular(u)
                && Checks.isUnimodular(v)
                && Checks.agree(m, u.multiply(m.rescaled(sigma)).multiply(v), m.precision());
    }
}
