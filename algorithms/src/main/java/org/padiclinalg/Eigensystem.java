package org.padiclinalg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.padiclinalg.certificate.WitnessWriter;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.number.Slope;
import org.padiclinalg.operation.EigenOperation;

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

    /** Takes a square matrix whose right vectors are wanted, and the side that they are on for the user. */
    static Eigensystem of(PadicMatrix m, Side side) {
        EigenMethod method = m.settings().eigenMethod(m.scaled().unit());
        EigenOperation found = EigenOperation.of(m.operand(), method, m.context());
        List<Eigenvalue> eigenvalues = new ArrayList<>();
        for (EigenOperation.Disc disc : found.discs()) {
            eigenvalues.add(new Eigenvalue(
                    disc.value().get(0, 0),
                    disc.multiplicity(),
                    new PadicMatrix(disc.vectors()),
                    disc.vectorPrecision()));
        }
        eigenvalues.sort(Comparator.comparing((Eigenvalue e) -> e.value().isZero())
                .thenComparingInt(e -> e.value().valuation())
                .thenComparing(e -> e.value().unit())
                .thenComparing(e -> e.value().precision()));
        Eigensystem system = new Eigensystem(eigenvalues, found.outside(), side);
        return Minutes.certified(
                m.settings(),
                system,
                () -> new Certificate(
                                "eigen",
                                Claims.input(side == Side.LEFT ? m.transpose() : m),
                                Claims.eigenvalues(system),
                                WitnessWriter.ofCircles(found.witness()))
                        .on(side));
    }

    /** Multiplies the eigenvectors out, to the precision of each value or to the least of M if that is lower. */
    public boolean holdsFor(PadicMatrix m) {
        Identities check = new Identities(m);
        PadicMatrix onRows = side == Side.LEFT ? m : m.transpose();
        return eigenvalues.stream()
                .allMatch(eigenvalue -> check.isOrthonormal(eigenvalue.vectors())
                        && check.agree(
                                check.product(eigenvalue.vectors(), onRows),
                                eigenvalue
                                        .vectors()
                                        .multiply(eigenvalue.value())
                                        .scaled(),
                                Math.min(m.precision(), eigenvalue.value().precision())));
    }

    @Override
    public String toString() {
        return "eigenvalues " + eigenvalues + (outside.isEmpty() ? "" : ", and outside Q_p " + outside);
    }
}
