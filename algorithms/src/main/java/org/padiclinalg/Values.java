package org.padiclinalg;

import java.util.List;
import java.util.Optional;
import org.padiclinalg.entrywise.EntrywiseSpectrum;
import org.padiclinalg.entrywise.EntrywiseSystem;
import org.padiclinalg.entrywise.Optimality;
import org.padiclinalg.linear.LinearSystem;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Slope;
import org.padiclinalg.spectrum.Slopes;

/** The values of a square matrix that have no type of their own. Each takes the better of the least precision and all of them. */
final class Values {
    private Values() {}

    static List<Slope> slopes(PadicMatrix m) {
        List<Slope> atLeast = m.scaled().rescaled(Slopes.of(m.scaled().working(m.context(), "lifting"), m.context()));
        return m.hasOnePrecision() ? atLeast : new EntrywiseSpectrum(m.entries(), m.context()).slopes(atLeast);
    }

    static PadicMatrix inverse(PadicMatrix m) {
        return entrywise(m)
                .map(system -> new PadicMatrix(system.inverse().entries()))
                .orElseGet(() -> new PadicMatrix(new LinearSystem(m.scaled(), m.context()).inverse()));
    }

    static Padic determinant(PadicMatrix m) {
        LinearSystem least = new LinearSystem(m.scaled(), m.context());
        Padic atLeast = least.determinant();
        if (m.hasOnePrecision() || Optimality.ofDeterminant(m.entries(), least)) {
            return atLeast;
        }
        // If some lift may be singular, the constant term of chi still has digits.
        return EntrywiseSpectrum.better(
                atLeast,
                entrywise(m).map(system -> system.determinant().get(0, 0)).orElseGet(() -> {
                    Padic constant = m.characteristicPolynomial().coefficients().get(0);
                    return m.rows() % 2 == 0 ? constant : constant.negate();
                }));
    }

    private static Optional<EntrywiseSystem> entrywise(PadicMatrix m) {
        return m.hasOnePrecision() ? Optional.empty() : EntrywiseSystem.of(m.entries(), 0, m.context());
    }
}
