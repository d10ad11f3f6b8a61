package org.padiclinalg;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.certificate.WitnessWriter;
import org.padiclinalg.factor.Irreducibility;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.operation.FactorOperation;
import org.padiclinalg.proof.Coefficients;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.PolynomialInput;

/**
 * A monic factor of a characteristic polynomial, with the digits that all lifts share.
 *
 * @param polynomial the factor
 * @param slope the valuation of its roots, or a lower bound for it
 * @param extension the field that a root generates, if the factor is irreducible in every lift
 */
public record Factor(PadicPolynomial polynomial, Slope slope, Optional<Extension> extension) {
    /** Returns the factors of the characteristic polynomial of a square matrix. */
    static List<Factor> of(PadicMatrix m) {
        Input input = m.operand().input(m.context(), "maclane");
        FactorOperation found = FactorOperation.of(input, m.context());
        List<Factor> factors = sorted(found);
        return Minutes.certified(
                m.settings(),
                factors,
                () -> new Certificate(
                        "factor",
                        Claims.input(m),
                        Claims.factors(factors),
                        WitnessWriter.ofFactors(
                                input,
                                found.witness().circles(),
                                found.witness().evidence(),
                                found.chi())));
    }

    /** Returns the factors of the polynomial whose coefficients are one row. */
    static List<Factor> ofPolynomial(PadicMatrix row) {
        PolynomialInput input = FactorOperation.polynomial(row.entries(), row.context());
        FactorOperation found = FactorOperation.of(input, row.context());
        List<Factor> factors = sorted(found);
        return Minutes.certified(
                row.settings(),
                factors,
                () -> new Certificate(
                                "factor",
                                Claims.input(row),
                                Claims.factors(factors),
                                WitnessWriter.ofFactors(
                                        input,
                                        found.witness().circles(),
                                        found.witness().evidence()))
                        .ofPolynomial());
    }

    /** Returns the polynomial of p^shift times an irreducible block, whose roots all have one valuation. */
    static Factor ofBlock(Block block, int shift, Extension field) {
        PadicPolynomial chi = PadicPolynomial.of(Coefficients.of(Coefficients.Evidence.none(Input.of(block, shift))));
        Padic constant = chi.coefficients().get(0);
        return new Factor(
                chi,
                new Slope(chi.degree(), Rational.of(constant.valuation(), chi.degree()), !constant.isZero()),
                Optional.of(field));
    }

    /** Returns them by rising slope, and then by degree. */
    private static List<Factor> sorted(FactorOperation found) {
        return found.factors().stream()
                .map(factor ->
                        new Factor(PadicPolynomial.of(factor.polynomial()), factor.slope(), Irreducibility.of(factor)))
                .sorted(Comparator.comparing((Factor factor) -> factor.slope.value())
                        .thenComparing(factor -> factor.slope.size()))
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
