package org.padiclinalg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.eigen.Spectrum;
import org.padiclinalg.factor.Factoriser;
import org.padiclinalg.factor.ProvedFactor;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.spectrum.Coefficients;
import org.padiclinalg.spectrum.Projector;
import org.padiclinalg.spectrum.Slopes;

/** Values that hold for every lift, taken from the scaled matrix back to the given one. */
final class Spectra {
    private Spectra() {}

    static PadicPolynomial characteristicPolynomial(PadicMatrix m) {
        return scaled(Coefficients.of(m.working("hessenberg"), m.settings().context()), m.shift());
    }

    /** Multiplies the roots by p^shift. */
    private static PadicPolynomial scaled(List<Padic> coefficients, int shift) {
        int d = coefficients.size();
        return new PadicPolynomial(IntStream.range(0, d)
                .mapToObj(i -> coefficients.get(i).shifted(Math.multiplyExact(shift, d - i)))
                .toList());
    }

    static List<Factor> factor(PadicMatrix m) {
        return sorted(Factoriser.factor(m.working("maclane"), m.settings().context()), m.shift());
    }

    static List<Factor> sorted(List<ProvedFactor> factors, int shift) {
        return factors.stream()
                .sorted(Comparator.comparing(
                                (ProvedFactor factor) -> factor.slope().value())
                        .thenComparing(factor -> factor.slope().size()))
                .map(factor -> scaled(factor, shift))
                .toList();
    }

    static Factor scaled(ProvedFactor factor, int shift) {
        return new Factor(scaled(factor.coefficients(), shift), factor.slope().shifted(shift), factor.extension());
    }

    static List<Slope> slopes(PadicMatrix m) {
        return shifted(Slopes.of(m.working("lifting"), m.settings().context()), m.shift());
    }

    static List<Slope> shifted(List<Slope> slopes, int shift) {
        return slopes.stream().map(slope -> slope.shifted(shift)).toList();
    }

    static Projection project(PadicMatrix m, Rational bound) {
        Rational scaled = bound.subtract(Rational.of(m.shift()));
        Projector found = Projector.of(
                        m.working("lifting"), scaled, m.settings().context())
                .orElseThrow(() -> new PrecisionException("at O(" + m.prime() + "^" + m.precision()
                        + ") the slopes up to " + bound + " cannot be told from those above; more digits would help"));
        // Every lift has the same projector onto nothing or everything, so scaling M must not cost it digits.
        boolean trivial = found.part().dimension() == 0 || found.part().dimension() == m.rows();
        int digits = trivial ? Math.max(found.precision(), m.precision()) : found.precision();
        return new Projection(
                PadicMatrix.basis(found.part().basis().transposed()),
                m.rescaled(found.part().restriction()),
                PadicMatrix.scaled(found.scaled(), -found.denominator(), digits));
    }

    static Eigensystem eigen(PadicMatrix m, Side side) {
        EigenMethod method = m.settings().eigenMethod(m.unit());
        Block a = (side == Side.LEFT ? m.transpose() : m).working(method.name());
        Spectrum spectrum = Spectrum.of(a, method, m.settings().context());
        List<Eigenvalue> eigenvalues = new ArrayList<>();
        for (Spectrum.Value value : spectrum.values()) {
            Padic centre = Padic.of(a.ring(), value.centre(), m.shift(), m.shift() + value.precision());
            PadicMatrix vectors =
                    PadicMatrix.scaled(value.vectors().transposed().copy(), 0, Math.max(1, value.precision()));
            eigenvalues.add(new Eigenvalue(centre, value.multiplicity(), vectors, value.vectorPrecision()));
        }
        eigenvalues.sort(Comparator.comparing((Eigenvalue e) -> e.value().isZero())
                .thenComparingInt(e -> e.value().valuation())
                .thenComparing(e -> e.value().unit())
                .thenComparing(e -> e.value().precision()));
        Map<Rational, Integer> counts = new TreeMap<>();
        spectrum.outside().forEach(slope -> counts.merge(slope.value(), slope.size(), Integer::sum));
        List<Slope> outside = new ArrayList<>();
        counts.forEach((valuation, count) -> outside.add(new Slope(count, valuation, true).shifted(m.shift())));
        return new Eigensystem(eigenvalues, outside, side);
    }
}
