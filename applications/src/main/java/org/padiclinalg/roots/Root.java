package org.padiclinalg.roots;

import java.util.List;
import org.padiclinalg.number.Padic;

/**
 * A solution over Q_p.
 *
 * @param coordinates one for each unknown, with the digits that were asked for, or as many as tell it from the others
 * @param multiplicity 1 for a simple one
 */
public record Root(List<Padic> coordinates, int multiplicity) {
    /** Copies the list. */
    public Root {
        coordinates = List.copyOf(coordinates);
    }
}
