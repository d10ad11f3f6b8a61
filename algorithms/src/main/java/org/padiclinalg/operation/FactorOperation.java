package org.padiclinalg.operation;

import static org.padiclinalg.work.Valuations.INFINITE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.proof.Coefficients;
import org.padiclinalg.proof.Factors;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.PolynomialInput;
import org.padiclinalg.proof.ProvedFactor;
import org.padiclinalg.proof.ProvedPolynomial;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.search.CoefficientSearch;
import org.padiclinalg.search.FactorSearch;
import org.padiclinalg.work.Context;

/**
 * The factors over Q_p of the chi of a matrix or of a polynomial, as far as all lifts agree.
 *
 * @param chi what proves the digits of the whole, if a matrix has only one factor
 */
public record FactorOperation(List<ProvedFactor> factors, FactorSearch witness, Optional<Coefficients.Evidence> chi) {
    /** Takes a square matrix. */
    public static FactorOperation of(Input input, Context context) {
        FactorSearch witness = FactorSearch.of(input, context);
        Optional<Coefficients.Evidence> chi =
                witness.isOneFactor() ? Optional.of(CoefficientSearch.of(input, context)) : Optional.empty();
        Supplier<ProvedPolynomial> whole =
                () -> chi.map(Coefficients::of).orElseGet(() -> Coefficients.atLeastPrecision(input));
        return new FactorOperation(Factors.of(witness.regions(), witness.evidence(), whole), witness, chi);
    }

    /** Takes a polynomial. */
    public static FactorOperation of(PolynomialInput input, Context context) {
        FactorSearch witness = FactorSearch.of(input, context);
        return new FactorOperation(
                Factors.of(witness.regions(), witness.evidence(), input::monic), witness, Optional.empty());
    }

    /**
     * Scales the polynomial whose coefficients are one row, from the constant term up, so that every lift is integral.
     *
     * @throws PrecisionException if the leading coefficient cannot be told from zero
     */
    public static PolynomialInput polynomial(EntrywiseMatrix row, Context context) {
        int n = row.columns() - 1;
        if (row.value(0, n).signum() == 0) {
            throw new PrecisionException(
                    "the leading coefficient cannot be told from zero, so the degree is not known; more digits would help");
        }
        long[] valuations = row.valuations()[0];
        long[] precisions = row.precisions(0)[0];
        long shift = IntStream.range(0, n)
                .filter(k -> valuations[k] < INFINITE)
                .mapToLong(k -> Math.floorDiv(valuations[k] - valuations[n], n - k))
                .min()
                .orElse(0);
        long largest = 1;
        long deepest = 0;
        for (int k = 0; k <= n; k++) {
            long scale = valuations[n] + (n - k) * shift;
            largest = precisions[k] < INFINITE ? Math.max(largest, precisions[k] - scale) : largest;
            deepest = valuations[k] < INFINITE ? Math.max(deepest, valuations[k] - scale) : deepest;
        }
        // An exact coefficient may leave small roots with more digits than any other coefficient has.
        long digits =
                Arrays.stream(precisions, 0, n).anyMatch(own -> own == INFINITE) ? 2 * (largest + deepest) : largest;
        ResidueRing ring = context.arithmetic().ring(row.prime(), Math.toIntExact(digits));
        context.announce(ring, "maclane");
        return new PolynomialInput(row, Math.toIntExact(shift), ring);
    }
}
