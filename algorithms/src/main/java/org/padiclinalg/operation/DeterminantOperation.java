package org.padiclinalg.operation;

import org.padiclinalg.linear.Subspaces;
import org.padiclinalg.proof.Determinant;
import org.padiclinalg.search.DeterminantSearch;
import org.padiclinalg.work.Context;

/** The determinant, with just the digits that all lifts share. */
public final class DeterminantOperation {
    private DeterminantOperation() {}

    /** Takes a square matrix. */
    public static Determinant of(Operand m, Context context) {
        return DeterminantSearch.of(m.input(context, Subspaces.METHOD));
    }
}
