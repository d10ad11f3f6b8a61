package org.padiclinalg;

import com.google.common.collect.Comparators;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.padiclinalg.entrywise.EntrywisePolynomial;
import org.padiclinalg.entrywise.EntrywiseSpectrum;
import org.padiclinalg.factor.Factoriser;
import org.padiclinalg.factor.ProvedFactor;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Slope;
import org.padiclinalg.scaled.MonicPolynomials;
import org.padiclinalg.work.Context;

/**
 * A monic factor of a characteristic polynomial, with the digits that all lifts share.
 *
 * @param polynomial the factor
 * @param slope the valuation of its roots, or a lower bound for it
 * @param extension the field that a root generates, if the factor is irreducible in every lift
 */
public record Factor(PadicPolynomial polynomial, Slope slope, Optional<Extension> extension) {
    /** Returns a factor of the scaled matrix as one of p^shift times that. */
    static Factor of(ProvedFactor factor, int shift) {
        PadicPolynomial polynomial = new PadicPolynomial(MonicPolynomials.rescaled(factor.coefficients(), shift));
        return new Factor(polynomial, factor.slope().shifted(shift), factor.extension());
    }

    /** Returns the factors of the characteristic polynomial of a square matrix. */
    static List<Factor> of(PadicMatrix m) {
        if (m.hasOnePrecision()) {
            return atLeast(m);
        }
        EntrywiseSpectrum spectrum = new EntrywiseSpectrum(m.entries(), m.context());
        return spectrum.factors()
                .map(found -> sorted(found.result(), found.shift()))
                .orElseGet(() -> spectrum.factorsByRows()
                        .map(found -> finer(sorted(found.result(), found.shift()), atLeast(m)))
                        .orElseGet(() -> atLeast(m)));
    }

    private static List<Factor> atLeast(PadicMatrix m) {
        return sorted(
                Factoriser.factor(m.scaled().working(m.context(), "maclane"), m.context()),
                m.scaled().shift());
    }

    /** Factors from two proofs may have compatible digits and other roots, so one list is taken whole. */
    private static List<Factor> finer(List<Factor> one, List<Factor> other) {
        Comparator<List<Factor>> byDigits = Comparator.<List<Factor>>comparingInt(List::size)
                .thenComparingLong(list -> list.stream()
                        .flatMap(factor -> factor.polynomial.coefficients().stream())
                        .mapToLong(Padic::precision)
                        .sum());
        return byDigits.compare(one, other) >= 0 ? one : other;
    }

    /** Returns the factors of the polynomial whose coefficients are one row. */
    static List<Factor> ofPolynomial(PadicMatrix row) {
        Context context = row.context().unforced();
        var scaled = EntrywisePolynomial.factor(row.entries(), context);
        List<Factor> found = sorted(scaled.result(), scaled.shift());
        int n = row.columns() - 1;
        // An exact leading coefficient gets digits enough to cost the quotients none.
        int enough = row.largestPrecision()
                - Math.min(0, row.valuation())
                + row.value(0, n).numerator().bitLength();
        Padic lead = Padic.of(row.prime(), Math.min(row.precision(0, n), Math.max(1, enough)), row.value(0, n));
        List<Padic> monic =
                IntStream.range(0, n).mapToObj(k -> row.get(0, k).divide(lead)).toList();
        List<Factor> factors = finer(found, ofCompanion(monic, context));
        return factors.size() == 1 ? List.of(factors.get(0).sharpenedBy(new PadicPolynomial(monic))) : factors;
    }

    /** With t = s / p^k a polynomial is integral, and its lifts at one precision are those of its companion matrix. */
    private static List<Factor> ofCompanion(List<Padic> monic, Context context) {
        int n = monic.size();
        int k = Math.max(
                0,
                IntStream.range(0, n)
                        .map(i -> -Math.floorDiv(monic.get(i).valuation(), n - i))
                        .max()
                        .orElseThrow());
        if (MonicPolynomials.rescaled(monic, k).stream().anyMatch(c -> c.precision() < 1)) {
            return List.of();
        }
        return sorted(
                Factoriser.factor(
                        MonicPolynomials.integral(monic, -k, context.arithmetic())
                                .companion(),
                        context),
                -k);
    }

    private Factor sharpenedBy(PadicPolynomial same) {
        List<Padic> better = IntStream.range(0, same.degree())
                .mapToObj(k -> Comparators.max(
                        polynomial.coefficients().get(k),
                        same.coefficients().get(k),
                        Comparator.comparingInt(Padic::precision)))
                .toList();
        return new Factor(new PadicPolynomial(better), slope, extension);
    }

    /** Returns them by rising slope, and then by degree. */
    static List<Factor> sorted(List<ProvedFactor> factors, int shift) {
        return factors.stream()
                .sorted(Comparator.comparing(
                                (ProvedFactor factor) -> factor.slope().value())
                        .thenComparing(factor -> factor.slope().size()))
                .map(factor -> of(factor, shift))
                .toList();
    }

    /** Tells whether the factor is proved irreducible; if not, it is unresolved. */
    public boolean isIrreducible() {
        return extension.isPresent();
    }

    @Override
    public String toString() {
        return polynomial + " (slope " + (slope.determined() ? "" : ">= ") + slope.value() + ", "
                + extension.map(Extension::toString).orElse("unresolved") + ")";
    }
}
