package org.padiclinalg.joint;

import java.util.List;
import java.util.Optional;
import org.padiclinalg.number.Rational;

/**
 * Points with a coordinate outside Q_p, whose coordinates have the same valuations.
 *
 * @param size how many there are, with multiplicity
 * @param valuations one for each coordinate. An empty one is not determined in a joint spectrum, and belongs to a zero in
 *     the solutions of a system.
 */
public record TropicalPoint(int size, List<Optional<Rational>> valuations) {
    /** Copies the list. */
    public TropicalPoint {
        valuations = List.copyOf(valuations);
    }
}
