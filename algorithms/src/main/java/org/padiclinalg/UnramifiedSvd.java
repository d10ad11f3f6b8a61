package org.padiclinalg;

import java.util.List;

/**
 * M = U diag(p^valuations) V + O(p^N), with U and V in GL(Z_q), as in an {@link Svd}.
 *
 * @param u the left factor, square
 * @param valuations as many as the shorter side of M, rising; N where the singular value cannot be told from zero
 * @param v the right factor, square
 * @param rank how many valuations are below N
 */
public record UnramifiedSvd(UnramifiedMatrix u, List<Integer> valuations, UnramifiedMatrix v, int rank) {
    /** Copies the list. */
    public UnramifiedSvd {
        valuations = List.copyOf(valuations);
    }

    /** Multiplies the factors out. */
    public boolean holdsFor(UnramifiedMatrix m) {
        return new Identities(m.context()).isSmithForm(m.scaled(), u.scaled(), valuations, v.scaled());
    }
}
