package org.padiclinalg.search;

import org.padiclinalg.proof.Determinant;
import org.padiclinalg.proof.Input;

/** The witness for a determinant. Only one with no significant digit, of a matrix with many precisions, needs any. */
public final class DeterminantSearch {
    private DeterminantSearch() {}

    /** Returns the determinant of a square matrix, with just the digits that all lifts share. */
    public static Determinant of(Input input) {
        return Determinant.of(input).orElseGet(() -> Determinant.of(input, IndependentAssignment.scaling(input)));
    }
}
