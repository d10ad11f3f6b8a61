package org.padiclinalg;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * The part of M whose slopes are at most a bound. With the bound 0 it is the ordinary, or unit-root, part.
 *
 * @param basis orthonormal rows B that span it, exact for some lift
 * @param restriction R, with M B^T = B^T R + O(p^N)
 * @param projector onto this part along the other slopes, acting on columns; its digits hold for every lift
 */
public record Projection(PadicMatrix basis, PadicMatrix restriction, PadicMatrix projector) {
    /** Returns the images of some vectors, which are the rows of a matrix, as rows. */
    public PadicMatrix apply(PadicMatrix vectors) {
        checkArgument(
                vectors.columns() == projector.rows(),
                "the vectors have %s entries, but the matrix has %s rows",
                vectors.columns(),
                projector.rows());
        return vectors.multiply(projector.transpose());
    }

    /** Multiplies out M B^T = B^T R, and checks that the projector fixes the basis and commutes with M. */
    public boolean holdsFor(PadicMatrix m) {
        PadicMatrix columns = basis.transpose();
        return basis.isOrthonormal()
                && (basis.rows() == 0
                        || Checks.agree(m.multiply(columns), columns.multiply(restriction), m.precision()))
                && Checks.agree(projector.multiply(columns), columns)
                && Checks.agree(projector.multiply(projector), projector)
                && Checks.agree(projector.multiply(m), m.multiply(projector));
    }
}
