package org.padiclinalg;

import org.padiclinalg.arithmetic.Block;
import java.util.ArrayList;
import java.util.Comparator;
import com.google.common.collect.Comparators;
import java.util.List;
import org.padiclinalg.unramified.UnramifiedSpectrum;
import org.padiclinalg.eigen.Spectrum;
import org.padiclinalg.number.Slope;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.number.Rational;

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

    static UnramifiedEigensystem of(UnramifiedMatrix m, Side side) {
        ScaledBlock scaled = side == Side.LEFT ? m.scaled().transposed() : m.scaled();
        Block block = scaled.working(m.context(), "hessenberg");
        Spectrum spectrum = UnramifiedSpectrum.of(block, m.context());
        List<Value> values = new ArrayList<>();
        for (Spectrum.Value found : spectrum.values()) {
            Block centre = block.ring().zero(1, 1);
            centre.set(0, 0, found.centre());
            // Any vector suits a zero matrix, to all its digits.
            int ofZero = block.isZero() ? m.precision() : 0;
            values.add(new Value(
                    UnramifiedNumber.of(m.field(), ScaledBlock.of(centre, scaled.shift(), scaled.shift() + found.precision())),
                    found.multiplicity(),
                    m.result(ScaledBlock.of(found.vectors().transposed().copy(), 0, Math.max(ofZero, Math.max(1, found.precision())))),
                    Math.max(ofZero, found.vectorPrecision())));
        }
        values.sort(Comparator.comparing(Value::value, Comparator.comparing((UnramifiedNumber x) -> x.valuation() == x.precision())
                .thenComparingInt(UnramifiedNumber::valuation)
                .thenComparing(UnramifiedNumber::values, Comparators.lexicographical(Comparator.<Rational>naturalOrder()))
                .thenComparingInt(UnramifiedNumber::precision)));
        return new UnramifiedEigensystem(values, scaled.rescaled(spectrum.outsideByValuation()), side);
    }

    /** Multiplies the eigenvectors out, to the precision of each value. */
    public boolean holdsFor(UnramifiedMatrix m) {
        Identities check = new Identities(m.context());
        ScaledBlock onRows = side == Side.LEFT ? m.scaled() : m.scaled().transposed();
        return eigenvalues.stream().allMatch(found -> check.isOrthonormal(found.vectors().scaled())
                && check.agree(check.product(found.vectors().scaled(), onRows), found.vectors().multiply(found.value()).scaled(), found.value().precision()));
    }
}
