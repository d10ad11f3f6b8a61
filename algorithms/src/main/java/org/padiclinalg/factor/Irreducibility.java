package org.padiclinalg.factor;

import java.math.BigInteger;
import java.util.Optional;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.proof.ProvedFactor;
import org.padiclinalg.proof.Region;

/** Whether a proved factor is irreducible in every lift. This step is not in a certificate. */
public final class Irreducibility {
    private Irreducibility() {}

    /**
     * Returns e and f, if it is. A factor of degree b whose roots have a valuation with the denominator b is irreducible. Any other
     * is so if a chain of MacLane valuations shows that with a value below its error, since each valuation of the chain is at least
     * the Gauss valuation on which the error is known.
     */
    public static Optional<Extension> of(ProvedFactor factor) {
        int degree = factor.polynomial().degree();
        Region region = factor.region();
        Rational radius = region.lower();
        if (degree == 1
                || (radius.denominator().equals(BigInteger.valueOf(degree))
                        && region.isOutside()
                        && region.isOnOneCircle())) {
            return Optional.of(new Extension(degree, 1));
        }
        if (factor.margin().signum() <= 0 || !region.isOutside()) {
            return Optional.empty();
        }
        long floor = radius.floor().longValueExact();
        Rational error = radius.subtract(Rational.of(floor))
                .multiply(Rational.of(degree))
                .add(factor.margin());
        Polynomial f = factor.centred();
        Polynomial scaled =
                f.dilated(-floor, degree, f.ring().withPrecision(error.ceiling().intValueExact()));
        return MacLane.examine(scaled, error) instanceof Verdict.Irreducible found && found.value.compareTo(error) < 0
                ? Optional.of(found.extension())
                : Optional.empty();
    }
}
