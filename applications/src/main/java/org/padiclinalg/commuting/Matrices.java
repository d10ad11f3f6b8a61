package org.padiclinalg.commuting;

import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Settings;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;

/** Matrices with chosen digits, and the settings that a result does not inherit. */
public final class Matrices {
    private Matrices() {}

    /**
     * Returns the settings for a step beside the main work. They have the same threads and engine. They force no backend,
     * which might not hold the modulus of that step, and have no listener.
     */
    public static Settings auxiliary(Settings settings) {
        Settings threaded =
                Settings.defaults().withThreads(settings.arithmetic().threads());
        return settings.arithmetic().engine().map(threaded::withEngine).orElse(threaded);
    }

    /** Returns the lift whose further digits are zero. */
    public static PadicMatrix lifted(PadicMatrix m, int precision) {
        RationalMatrix.Builder entries = new RationalMatrix.Builder();
        for (int e = 0; e < m.rows() * m.columns(); e++) {
            entries.set(e, m.value(e / m.columns(), e % m.columns()));
        }
        return PadicMatrix.of(m.prime(), precision, entries.build(m.rows(), m.columns()));
    }

    /** Returns M - c for an exact c. */
    public static PadicMatrix minus(PadicMatrix m, Rational c) {
        Padic scalar = Padic.of(m.prime(), m.precision(), c);
        if (scalar.isZero()) {
            return m;
        }
        return m.subtract(PadicMatrix.identity(m.prime(), m.precision() - scalar.valuation(), m.rows())
                .multiply(scalar));
    }
}
