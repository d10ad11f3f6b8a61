package org.padiclinalg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.eigen.Spectrum;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Slope;
import org.padiclinalg.scaled.ScaledBlock;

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

    /** Takes the spectrum of the scaled matrix, or of its transpose for left vectors. */
    static Eigensystem of(ScaledBlock m, Spectrum spectrum, Side side) {
        List<Eigenvalue> eigenvalues = new ArrayList<>();
        for (Spectrum.Value value : spectrum.values()) {
            Padic centre = Padic.of(m.unit().ring(), value.centre(), m.shift(), m.shift() + value.precision());
            Block rows = value.vectors().transposed().copy();
            ScaledBlock vectors =
                    m.unit().isZero() ? m.basis(rows) : ScaledBlock.of(rows, 0, Math.max(1, value.precision()));
            int known = m.unit().isZero() ? vectors.precision() : value.vectorPrecision();
            eigenvalues.add(new Eigenvalue(centre, value.multiplicity(), new PadicMatrix(vectors), known));
        }
        eigenvalues.sort(Comparator.comparing((Eigenvalue e) -> e.value().isZero())
                .thenComparingInt(e -> e.value().valuation())
                .thenComparing(e -> e.value().unit())
                .thenComparing(e -> e.value().precision()));
        return new Eigensystem(eigenvalues, m.rescaled(spectrum.outsideByValuation()), side);
    }

    /** Multiplies the eigenvectors out. */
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
                                eigenvalue.value().precision()));
    }

    @Override
    public String toString() {
        return "eigenvalues " + eigenvalues + (outside.isEmpty() ? "" : ", and outside Q_p " + outside);
    }
}
