package org.padiclinalg.unramified;

import java.util.Optional;
import org.padiclinalg.number.Rational;

/**
 * An annulus about zero in which every lift has the same number of eigenvalues.
 *
 * @param size that number
 * @param outer a lower bound on their valuations
 * @param inner an upper bound, if there is one
 * @param stable whether it is one circle on which the first digits of the eigenvalues are fixed too
 */
record Band(int size, Rational outer, Optional<Rational> inner, boolean stable) {
    boolean isCircle() {
        return inner.equals(Optional.of(outer));
    }
}
