package org.padiclinalg.separation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.Exact;
import org.padiclinalg.ExactResolvent;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Planted;
import org.padiclinalg.SmallOperators;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.work.Context;

class SlopeCutTest {
    /** Here a gap that is none spoils the bounds beside a true one, which happens once in 1,500 seeds. */
    private static final int[] SPOILT = {1072, 1404, 3404, 5453};

    /** Modulo 2 the random vector of the estimate often misses the worst error, and so admits gaps that are none. */
    @ParameterizedTest
    @ValueSource(ints = {0, 4})
    void cutsJustTheGapsWithAMarginWhateverTheEstimateAdmits(int moreSurveys) {
        int refused = 0;
        int refusedBesideOthers = 0;
        for (int seed : Ints.concat(IntStream.range(0, 600).toArray(), SPOILT)) {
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
                int[] ends = SlopeCut.of(survey, moreSurveys).pieces().stream()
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
