package org.padiclinalg.qr;

import java.math.BigInteger;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.progress.Round;
import org.padiclinalg.similarity.Similarity;

/** What the iterations ask about a window of a Hessenberg matrix. */
final class Windows {
    private Windows() {}

    /** Returns where the last window before {@code to} starts: at a subdiagonal entry of at least this valuation. */
    static int start(Block t, int to, int valuation) {
        int from = to - 1;
        while (from > 0 && t.valuation(from, from - 1) < valuation) {
            from--;
        }
        return from;
    }

    /** Returns the first of these candidates that is a root of the window modulo p. */
    static Optional<ResidueFactor> root(Block window, Iterable<BigInteger> candidates) {
        Polynomial chi = CharacteristicPolynomial.residue(window);
        for (BigInteger candidate : candidates) {
            Polynomial linear = Polynomial.linear(chi.ring(), candidate);
            int multiplicity = 0;
            for (var step = chi.divide(linear);
                    step.remainder().isZero();
                    step = step.quotient().divide(linear)) {
                multiplicity++;
            }
            if (multiplicity > 0) {
                return Optional.of(new ResidueFactor(linear, multiplicity));
            }
        }
        return Optional.empty();
    }

    /** Runs one round, tells the listener, and returns the valuation of the entry at the left of row {@code row}. */
    static int round(
            Similarity similarity, int from, int row, int to, BigInteger shift, boolean simple, Listener listener) {
        QrRound.apply(similarity, from, to, shift);
        int valuation = similarity.t().valuation(row, row - 1);
        listener.round(new Round(shift, row, valuation, simple));
        return valuation;
    }
}
