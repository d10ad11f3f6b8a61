package org.padiclinalg.separation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Exact;
import org.padiclinalg.ExactResolvent;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Planted;
import org.padiclinalg.SmallOperators;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.certificate.Enclosure;
import org.padiclinalg.number.Rational;
import org.padiclinalg.work.Context;

class SlopeCutTest {
    /** Modulo 2 the random vector of the estimate often misses the worst error, and so admits gaps that are none. */
    @Test
    void cutsJustTheGapsWithAMarginWhateverTheEstimateAdmits() {
        int refused = 0;
        int refusedBesideOthers = 0;
        for (int seed = 0; seed < 600; seed++) {
            Planted planted = new Planted(seed, 2, 4 + seed % 12);
            PadicMatrix m = SmallOperators.nilpotent(planted);
            ExactResolvent exact = ExactResolvent.of(m);
            List<Rational> slopes = exact.slopes();
            List<Integer> gaps = exact.provedCircles().stream()
                    .filter(r -> !slopes.contains(r))
                    .map(r -> (int)
                            slopes.stream().filter(s -> s.compareTo(r) < 0).count())
                    .filter(outside -> outside % m.rows() != 0)
                    .distinct()
                    .toList();
            for (ResidueRing ring : planted.rings()) {
                Survey survey = Survey.of(Enclosure.of(Exact.block(ring, Exact.of(m))), Context.DEFAULT);
                int[] ends = SlopeCut.of(survey).pieces().stream()
                        .mapToInt(Piece::size)
                        .toArray();
                Arrays.parallelPrefix(ends, Integer::sum);
                assertThat(Arrays.stream(ends, 0, ends.length - 1).boxed())
                        .as("%s", m)
                        .isEqualTo(gaps);
                if (survey.estimate().gaps().size() > gaps.size()) {
                    refused++;
                    refusedBesideOthers += gaps.isEmpty() ? 0 : 1;
                }
            }
        }
        assertThat(refusedBesideOthers)
                .as("the seeds must reach both cases")
                .isPositive()
                .isLessThan(refused);
    }
}
