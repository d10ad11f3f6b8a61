package org.padiclinalg.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Exact;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Planted;
import org.padiclinalg.SmallOperators;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.progress.Listener;

class HodgeNewtonTest {
    @Property(tries = 400, seed = "35")
    void acceptsJustWhereTheSlopesAreTheSingularValuations(@ForAll long seed) {
        Planted planted = SmallOperators.planted(seed);
        int n = 1 + planted.random.nextInt(6);
        int[] weights = planted.random.ints(n, 0, 4).toArray();
        PadicMatrix m =
                planted.hidden(Exact.tabulate(n, n, (i, j) -> planted.residue().multiply(planted.power(weights[i]))));
        Rational top = Rational.of(m.precision());
        List<Rational> hodge = m.svd().valuations().stream().map(Rational::of).toList();
        List<Rational> newton = Exact.distances(Exact.charpoly(planted.lift(m)), BigInteger.ZERO, m.prime()).stream()
                .map(r -> Collections.min(List.of(r, top)))
                .toList();
        Optional<List<Slope>> expected = Optional.of(hodge.stream()
                        .distinct()
                        .map(r -> new Slope(Collections.frequency(hodge, r), r, !r.equals(top)))
                        .toList())
                .filter(slopes -> newton.equals(hodge));
        for (ResidueRing ring : planted.rings()) {
            assertThat(HodgeNewton.slopes(Exact.block(ring, Exact.of(m)), Listener.NONE))
                    .as("%s", m)
                    .isEqualTo(expected);
        }
    }

    /** The leading entry of the second step is a unit times p, and only the Schur complement shows that it cancels. */
    @Test
    void refusesAtALaterVertex() {
        for (ResidueRing ring : new Planted(0, 5, 6).rings()) {
            Block m = Exact.block(ring, Exact.of(new long[][] {{1, 1, 0}, {5, 5, 5}, {0, 25, 0}}));
            assertThat(HodgeNewton.slopes(m, Listener.NONE)).isEmpty();
            m.set(1, 1, BigInteger.TEN);
            assertThat(HodgeNewton.slopes(m, Listener.NONE).orElseThrow())
                    .extracting(Slope::value)
                    .containsExactly(Rational.ZERO, Rational.of(1), Rational.of(2));
        }
    }
}
