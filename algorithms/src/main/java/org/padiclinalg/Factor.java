package org.padiclinalg;

import java.util.Optional;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Slope;

/**
 * A monic factor of a characteristic polynomial, with the digits that all lifts share.
 *
 * @param polynomial the factor
 * @param slope the valuation of its roots, or a lower bound for it
 * @param extension the field that a root generates, if the factor is irreducible in every lift
 */
public record Factor(PadicPolynomial polynomial, Slope slope, Optional<Extension> extension) {
    /** Tells whether the factor is proved irreducible; if not, it is unresolved. */
    public boolean isIrreducible() {
        return extension.isPresent();
    }
}
