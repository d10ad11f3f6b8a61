package org.padiclinalg;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.padiclinalg.certificate.WitnessWriter;
import org.padiclinalg.eigen.ClassicalEigenMethod;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.operation.EigenOperation;
import org.padiclinalg.scaled.ScaledBlock;

/**
 * All the eigenvalues of a matrix over Q_q, as in an {@link Eigensystem}.
 *
 * @param eigenvalues every eigenvalue that some lift has in Q_q lies in one of these; by valuation, then by value, zero last
 * @param outside the valuations of all the others, rising
 * @param side the side of the eigenvectors
 */
public record UnramifiedEigensystem(List<Value> eigenvalues, List<Slope> outside, Side side) {
    /**
     * An eigenvalue in Q_q, or a cluster that may hold one.
     *
     * @param value a disc in which every lift has this many eigenvalues
     * @param multiplicity 1 for a simple eigenvalue
     * @param vectors orthonormal eigenvectors as rows, with enough digits that Mx = value x holds to the value's precision
     * @param vectorPrecision how many of their digits the input determines; for a cluster, the digits of their span
     */
    public record Value(UnramifiedNumber value, int multiplicity, UnramifiedMatrix vectors, int vectorPrecision) {}

    /** Copies the lists. */
    public UnramifiedEigensystem {
        eigenvalues = List.copyOf(eigenvalues);
        outside = List.copyOf(outside);
    }

    /** Takes a square matrix whose right vectors are wanted, and the side that they are on for the user. */
    static UnramifiedEigensystem of(UnramifiedMatrix m, Side side) {
        // Lifting takes a step for each digit, and over Z_q even a small step is dear.
        EigenMethod method = new ClassicalEigenMethod();
        EigenOperation found = EigenOperation.of(m.operand(), method, m.context());
        List<Value> values = new ArrayList<>();
        for (EigenOperation.Disc disc : found.discs()) {
            values.add(new Value(
                    UnramifiedNumber.of(m.field(), disc.value()),
                    disc.multiplicity(),
                    m.result(disc.vectors()),
                    disc.vectorPrecision()));
        }
        values.sort(Comparator.comparing(
                Value::value,
                Comparator.comparing((UnramifiedNumber x) -> x.valuation() == x.precision())
                        .thenComparingInt(UnramifiedNumber::valuation)
                        .thenComparing(
                                UnramifiedNumber::values,
                                Comparators.lexicographical(Comparator.<Rational>naturalOrder()))
                        .thenComparingInt(UnramifiedNumber::precision)));
        UnramifiedEigensystem system = new UnramifiedEigensystem(values, found.outside(), side);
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
    public boolean holdsFor(UnramifiedMatrix m) {
        Identities check = new Identities(m.context());
        ScaledBlock onRows = side == Side.LEFT ? m.scaled() : m.scaled().transposed();
        return eigenvalues.stream()
                .allMatch(found -> check.isOrthonormal(found.vectors().scaled())
                        && check.agree(
                                check.product(found.vectors().scaled(), onRows),
                                found.vectors().multiply(found.value()).scaled(),
                                Math.min(m.precision(), found.value().precision())));
    }
}
