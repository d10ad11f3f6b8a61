package org.padiclinalg;

import java.util.List;
import org.padiclinalg.number.Slope;

/**
 * All the eigenvalues of a matrix.
 *
 * @param eigenvalues every eigenvalue that some lift has in Q_p lies in one of these; by valuation, then by value, zero last
 * @param outside the valuations of all the others, rising
 * @param side the side of the eigenvectors
 */
public record Eigensystem(List<Eigenvalue> eigenvalues, List<Slope> outside, Side side) {
    /** Copies the lists. */
    public Eigensystem {
        eigenvalues = List.copyOf(eigenvalues);
        outside = List.copyOf(outside);
    }

    /** Multiplies the eigenvectors out. */
    public boolean holdsFor(PadicMatrix m) {
        PadicMatrix onRows = side == Side.LEFT ? m : m.transpose();
        return eigenvalues.stream()
                .allMatch(eigenvalue -> eigenvalue.vectors().isOrthonormal()
                        && Checks.agree(
                                eigenvalue.vectors().multiply(onRows),
                                eigenvalue.vectors().multiply(eigenvalue.value()),
                                eigenvalue.value().precision()));
    }
}
