package org.padiclinalg;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.factor.ProvedFactor;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Slope;
import org.padiclinalg.scaled.MonicPolynomials;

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
