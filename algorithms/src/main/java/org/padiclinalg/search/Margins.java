package org.padiclinalg.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.number.Rational;
import org.padiclinalg.proof.Circle;
import org.padiclinalg.proof.Factors;
import org.padiclinalg.proof.Region;

/**
 * Finds circles of positive margin about integral points, which are blocks of one entry.
 *
 * @param <C> the kind of circle
 */
interface Margins<C extends Circle> {
    /** Returns a circle of this radius that separates, if there is one. */
    Optional<C> positive(Block centre, Rational radius);

    /** Returns the deepest one between two radii that have no eigenvalue in between. */
    Optional<C> deepest(Block centre, Rational from, Rational to);

    /** Returns circles of this radius for the factor of a region, which has the eigenvalues of some of all the summands. */
    List<Factors.Use> uses(Region region, BitSet own, Rational radius);
}
