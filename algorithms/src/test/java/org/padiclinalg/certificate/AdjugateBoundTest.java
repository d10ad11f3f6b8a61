package org.padiclinalg.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Exact;
import org.padiclinalg.ExactResolvent;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Planted;
import org.padiclinalg.SmallOperators;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.separation.Cut;
import org.padiclinalg.separation.SlopeCut;
import org.padiclinalg.separation.Survey;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.work.Context;

class AdjugateBoundTest {
    private static AdjugateBound bound(Block m, Cut cut, boolean inside, long cap) {
        long[] caps = new long[m.rows()];
        Arrays.fill(caps, cap);
        Block identity = m.ring().identity(m.rows());
        return new AdjugateBound(
                cut.certificate().map(DirectSum::subspaces).orElse(List.of(new InvariantSubspace(identity, m))),
                cut.certificate().map(DirectSum::dual).orElse(identity),
                cut.certificate().map(DirectSum::condition).orElse(0),
                m.ring().precision(),
                inside,
                caps,
                Listener.NONE);
    }

    @Property(tries = 200, seed = "36")
    void givesTheValuationOfTheExactAdjugateAndLessUnderACap(@ForAll long seed) {
        Planted planted = SmallOperators.planted(seed);
        PadicMatrix m = SmallOperators.nilpotent(planted);
        ExactResolvent exact = ExactResolvent.of(m);
        List<Rational> circles = exact.provedCircles();
        long ample = (long) m.rows() * m.precision();
        for (ResidueRing ring : planted.rings()) {
            Block block = Exact.block(ring, Exact.of(m));
            Cut cut = SlopeCut.of(Survey.of(Enclosure.of(block), Context.DEFAULT));
            Rational innermost =
                    cut.pieces().get(cut.pieces().size() - 1).annulus().outer();
            AdjugateBound outside = bound(block, cut, false, ample);
            AdjugateBound everywhere = bound(block, cut, true, ample);
            AdjugateBound capped = bound(block, cut, true, planted.random.nextInt(m.precision()));
            for (Rational r : circles) {
                assertThat(everywhere.error(r)).as("%s at %s", m, r).contains(exact.error(r));
                capped.error(r).ifPresent(error -> assertThat(error).isLessThanOrEqualTo(exact.error(r)));
                if (r.compareTo(innermost) <= 0) {
                    assertThat(outside.error(r)).as("%s at %s", m, r).contains(exact.error(r));
                }
            }
        }
    }

    /** A nilpotent Jordan block of size 3 has the margin N - 3r. */
    @Test
    void saysNothingOfACircleWithANegativeMargin() {
        for (ResidueRing ring : new Planted(0, 5, 6).rings()) {
            Block block = Exact.block(ring, Planted.jordan(BigInteger.ZERO, 3));
            AdjugateBound bound = bound(block, new Cut(List.of(), Optional.empty()), true, 20);
            assertThat(bound.error(Rational.of(2))).contains(Rational.of(6));
            assertThat(bound.error(Rational.of(21, 10))).isEmpty();
        }
    }
}
