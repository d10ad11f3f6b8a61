package org.padiclinalg.operation;

import java.util.Optional;
import org.padiclinalg.linear.LinearSystem;
import org.padiclinalg.linear.Subspaces;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.proof.NeumannSeries;
import org.padiclinalg.proof.UniformSystem;
import org.padiclinalg.scaled.EntryDigits;
import org.padiclinalg.work.Context;

/** The inverse, with the digits that all lifts share. */
public final class InverseOperation {
    private InverseOperation() {}

    /**
     * Takes a square matrix.
     *
     * @throws PrecisionException if some lift may be singular
     */
    public static EntryDigits of(Operand m, Context context) {
        Optional<NeumannSeries> series =
                m.uniform() ? Optional.empty() : NeumannSeries.of(m.input(context, Subspaces.METHOD), context);
        return series.map(NeumannSeries::inverse)
                .orElseGet(() -> UniformSystem.inverse(new LinearSystem(m.least(), context)));
    }
}
