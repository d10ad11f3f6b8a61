package org.padiclinalg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.padiclinalg.proof.Examples.input;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Exact;
import org.padiclinalg.Seeds;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/** Lemma 14, for the identity as σ, where the slopes are those of χ. */
class HodgeNewtonTest {
    @Test
    void acceptsJustWhereTheSlopesAreTheSingularValuations() {
        Set<Boolean> seen = new HashSet<>();
        Seeds.forEach(400, seed -> {
            Proposal x = new Proposal(seed);
            int shift = x.random.nextInt(3);
            int[] weights = x.random.ints(x.n, 0, 4).toArray();
            BigInteger[][] m = Exact.tabulate(
                    x.n, x.n, (i, j) -> BigInteger.valueOf(x.random.nextInt(99)).multiply(x.p.pow(weights[i])));
            long[] singular = x.singular(m, 4);
            List<Rational> hodge =
                    Arrays.stream(singular).mapToObj(Rational::of).toList();
            boolean same = singular[x.n - 1] < 4
                    && Exact.distances(Exact.charpoly(m), BigInteger.ZERO, x.p).equals(hodge);
            List<Slope> slopes = hodge.stream()
                    .distinct()
                    .map(r -> new Slope(Collections.frequency(hodge, r), r, true).shifted(shift))
                    .toList();
            assertThat(HodgeNewton.slopes(Input.of(Exact.block(x.input.ring(4), m), shift), UnaryOperator.identity()))
                    .isEqualTo(same ? Optional.of(slopes) : Optional.empty());
            seen.add(same);
        });
        assertThat(seen).hasSize(2);
    }

    /** The leading entry of the second step is a unit times p, and only the Schur complement shows that it cancels. */
    @Test
    void refusesAtALaterVertex() {
        assertThat(HodgeNewton.slopes(input(6, "1 1 0; 5 5 5; 0 25 0"), UnaryOperator.identity()))
                .isEmpty();
        assertThat(HodgeNewton.slopes(input(6, "1 1 0; 5 10 5; 0 25 0"), UnaryOperator.identity())
                        .orElseThrow())
                .extracting(Slope::value)
                .containsExactly(Rational.ZERO, Rational.of(1), Rational.of(2));
    }
}
