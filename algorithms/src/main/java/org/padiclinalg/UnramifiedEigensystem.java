package org.padiclinalg;

import com.google.common.collect.Comparators;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.eigen.Spectrum;
import org.padiclinalg.entrywise.EntrywiseExtension;
import org.padiclinalg.entrywise.Optimality;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.scaled.Lifts;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.unramified.UnramifiedSpectrum;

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
        UnramifiedEigensystem atLeast = atLeast(m, side);
        if (m.hasOnePrecision() || atLeast.isOptimalFor(m)) {
            return atLeast;
        }
        EntrywiseExtension entrywise = new EntrywiseExtension(m.lifts(), m.context());
        return entrywise
                .spectrum()
                .map(found -> of(m, found, entrywise.centres(), entrywise.shift(), 0, side))
                .orElse(atLeast);
    }

    private static UnramifiedEigensystem atLeast(UnramifiedMatrix m, Side side) {
        Block block = m.scaled().working(m.context(), "hessenberg");
        // Any vector suits a zero matrix, to all its digits.
        return of(
                m,
                UnramifiedSpectrum.of(block, m.context()),
                block.ring(),
                m.scaled().shift(),
                block.isZero() ? m.precision() : 0,
                side);
    }

    /** Tells whether every eigenvalue in Q_q is simple, and depends fully on an entry of the least precision. */
    private boolean isOptimalFor(UnramifiedMatrix m) {
        if (eigenvalues.stream().anyMatch(e -> e.multiplicity() > 1 || e.vectorPrecision() < 1)) {
            return false;
        }
        List<Value> left = eigenvalues.isEmpty() ? List.of() : atLeast(m.transpose(), side).eigenvalues;
        Lifts lifts = m.lifts();
        return left.size() == eigenvalues.size()
                && IntStream.range(0, left.size())
                        .allMatch(i ->
                                left.get(i).value().equals(eigenvalues.get(i).value())
                                        && Optimality.ofEigenvalue(
                                                lifts,
                                                left.get(i).vectors().scaled(),
                                                eigenvalues.get(i).vectors().scaled()));
    }

    /** Takes the spectrum of p^-shift M, with its centres in a ring, and the least digits that its vectors have. */
    private static UnramifiedEigensystem of(
            UnramifiedMatrix m, Spectrum spectrum, ResidueRing ring, int shift, int vectorDigits, Side side) {
        List<Value> values = new ArrayList<>();
        for (Spectrum.Value found : spectrum.values()) {
            Block centre = ring.zero(1, 1);
            centre.set(0, 0, found.centre());
            values.add(new Value(
                    UnramifiedNumber.of(m.field(), ScaledBlock.of(centre, shift, shift + found.precision())),
                    found.multiplicity(),
                    m.result(ScaledBlock.of(
                            found.vectors().transposed().copy(), 0, Ints.max(1, vectorDigits, found.precision()))),
                    Math.max(vectorDigits, found.vectorPrecision())));
        }
        values.sort(Comparator.comparing(
                Value::value,
                Comparator.comparing((UnramifiedNumber x) -> x.valuation() == x.precision())
                        .thenComparingInt(UnramifiedNumber::valuation)
                        .thenComparing(
                                UnramifiedNumber::values,
                                Comparators.lexicographical(Comparator.<Rational>naturalOrder()))
                        .thenComparingInt(UnramifiedNumber::precision)));
        return new UnramifiedEigensystem(
                values,
                spectrum.outsideByValuation().stream()
                        .map(slope -> slope.shifted(shift))
                        .toList(),
                side);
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
