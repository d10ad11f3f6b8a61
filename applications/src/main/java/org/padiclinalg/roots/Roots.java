package org.padiclinalg.roots;

import java.util.List;
import org.padiclinalg.joint.TropicalPoint;

/**
 * All the solutions of a system.
 *
 * @param solutions those over Q_p
 * @param outside the valuations of the others, where an empty one belongs to a zero
 */
public record Roots(List<Root> solutions, List<TropicalPoint> outside) {
    /** Copies the lists. */
    public Roots {
        solutions = List.copyOf(solutions);
        outside = List.copyOf(outside);
    }

    /** Returns the number of solutions over the algebraic closure, with multiplicity. */
    public int degree() {
        return solutions.stream().mapToInt(Root::multiplicity).sum()
                + outside.stream().mapToInt(TropicalPoint::size).sum();
    }
}
