package org.padiclinalg.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Drawn;
import org.padiclinalg.Eigenvalue;
import org.padiclinalg.Exact;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Seeds;
import org.padiclinalg.TrueMargins;
import org.padiclinalg.eigen.ClassicalEigenMethod;
import org.padiclinalg.eigen.LiftingEigenMethod;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.MatrixCircle;
import org.padiclinalg.proof.Witness;
import org.padiclinalg.scaled.ScaledBlock;

/**
 * Theorem 15 for whole operations. Each result has every digit that a circle with a positive true margin gives, and rests on no
 * circle with more than its true margin. Neither bound knows of a route or a cutoff.
 */
class NothingIsLostTest {
    /** Far smaller than the distance between two places where a margin bends or ends. */
    private static final Rational LITTLE = Rational.of(1, 1009);

    private final Set<String> seen = new HashSet<>();

    /** Returns the matrix, and for some seeds also one over Q_q with the same margins about zero. */
    private static List<Operand> overBothFields(Drawn drawn, long seed) {
        return seed % 4 == 1 && !drawn.matrix().hasExactEntry()
                ? List.of(drawn.operand(), drawn.twisted(seed))
                : List.of(drawn.operand());
    }

    /** Returns the circles that pass the test, on and beside the eigenvalues and the multiples of 1/2 and 1/3. */
    private static List<Rational> passing(TrueMargins exact, int from, Input input) {
        return Stream.concat(
                        exact.distances().stream().filter(r -> r.compareTo(Rational.of(input.largest())) <= 0),
                        IntStream.rangeClosed(6 * from, 6 * input.largest())
                                .filter(k -> k % 2 == 0 || k % 3 == 0)
                                .mapToObj(k -> Rational.of(k, 6)))
                .flatMap(r -> Stream.of(r.subtract(LITTLE), r, r.add(LITTLE)))
                .filter(r -> r.compareTo(Rational.of(from)) >= 0 && exact.passes(r))
                .toList();
    }

    /** Returns the least valuation above r that one of so many conjugates can have. */
    private static Rational next(Rational r, int count) {
        return Collections.min(IntStream.rangeClosed(1, count)
                .mapToObj(e -> Rational.of(r.multiply(Rational.of(e)).floor().longValueExact() + 1, e))
                .toList());
    }

    private static void assertNoCircleBeatsTheTest(Witness witness) {
        Map<BigInteger, TrueMargins> exact = new HashMap<>();
        for (MatrixCircle circle : witness.circles()) {
            if (circle.separates()) {
                TrueMargins own =
                        exact.computeIfAbsent(circle.centre().get(0, 0), c -> new TrueMargins(witness.input(), c));
                assertThat(circle.margin()).isLessThanOrEqualTo(own.margin(circle.radius()));
            }
        }
    }

    @Test
    void theSlopesAreThoseOfTheTest() {
        Seeds.forEach(300, seed -> {
            Drawn drawn = Drawn.of(seed);
            Input input = drawn.input();
            TrueMargins exact = new TrueMargins(input, BigInteger.ZERO);
            List<Slope> proved = exact.distances().stream()
                    .distinct()
                    .takeWhile(r -> exact.passes(r)
                            || ((r.signum() == 0 || exact.passes(r.subtract(LITTLE))) && exact.passes(r.add(LITTLE))))
                    .map(r -> new Slope(Collections.frequency(exact.distances(), r), r, true))
                    .toList();
            SlopesOperation found = SlopesOperation.of(drawn.operand(), drawn.context());
            List<Slope> slopes = found.slopes().stream()
                    .map(slope -> slope.shifted(-input.shift()))
                    .toList();
            assertThat(slopes.stream().filter(Slope::determined)).isEqualTo(proved);
            Slope last = slopes.get(slopes.size() - 1);
            for (Rational r : last.determined() ? List.<Rational>of() : passing(exact, 0, input)) {
                if (exact.inside(r) == last.size()) {
                    assertThat(last.value()).isGreaterThanOrEqualTo(next(r, last.size()));
                }
            }
            assertNoCircleBeatsTheTest(found.witness());
            overBothFields(drawn, seed).stream()
                    .skip(1)
                    .forEach(m -> assertThat(
                                    SlopesOperation.of(m, drawn.context()).slopes())
                            .isEqualTo(found.slopes()));
            seen.add("complete " + last.determined());
        });
        assertThat(seen).hasSize(2);
    }

    /** The centres are the eigenvalues of one lift. They are only proposals: the true margin judges them. */
    @Test
    void anEigenvalueHasTheDigitsOfEachDiscThatPassesTheTest() {
        Seeds.forEach(200, seed -> {
            Drawn drawn = Drawn.of(seed);
            Input input = drawn.input();
            EigenOperation found = EigenOperation.of(
                    drawn.operand(),
                    seed % 2 == 0 ? new LiftingEigenMethod() : new ClassicalEigenMethod(),
                    drawn.context());
            assertNoCircleBeatsTheTest(found.witness());
            PadicMatrix lift = PadicMatrix.of(
                    drawn.matrix().prime(),
                    (input.size() + 1) * input.largest(),
                    Exact.of(input.block(input.largest())));
            for (Eigenvalue fine : lift.eigenvalues()) {
                TrueMargins exact = new TrueMargins(input, fine.value().value().numerator());
                Padic value = fine.value().shifted(input.shift());
                for (Rational r : passing(exact, 0, input)) {
                    int count = exact.inside(r);
                    int digits = next(r, count).floor().intValueExact() + input.shift();
                    assertThat(found.discs())
                            .as("%s digits of %s, from the circle %s", digits, value, r)
                            .anyMatch(disc -> disc.multiplicity() <= count
                                    && disc.value().precision() >= digits
                                    && disc.value().get(0, 0).subtract(value).isZero());
                    seen.add("simple " + (count == 1));
                }
            }
        });
        assertThat(seen).hasSize(2);
    }

    /** Over Q_q a cluster may have further holes, and eigenvalues outside Q_p may be found, but a simple one keeps its digits. */
    @Test
    void aSimpleEigenvalueHasTheSameDigitsOverAnExtension() {
        Seeds.forEach(300, seed -> {
            Drawn drawn = Drawn.of(seed);
            List<Operand> both = overBothFields(drawn, seed);
            if (both.size() > 1) {
                List<List<Integer>> left = new ArrayList<>(simple(both.get(1), drawn));
                for (List<Integer> disc : simple(both.get(0), drawn)) {
                    assertThat(left.remove(disc))
                            .as("valuation and digits %s", disc)
                            .isTrue();
                    seen.add("some");
                }
            }
        });
        assertThat(seen).isNotEmpty();
    }

    private static List<List<Integer>> simple(Operand m, Drawn drawn) {
        return EigenOperation.of(m, new LiftingEigenMethod(), drawn.context()).discs().stream()
                .filter(disc -> disc.multiplicity() == 1)
                .map(disc -> List.of(disc.value().valuation(), disc.value().precision()))
                .toList();
    }

    @Test
    void eachCoefficientLiesBetweenTheTestAndTheFirstOrder() {
        Seeds.forEach(250, seed -> {
            Drawn drawn = Drawn.of(seed);
            Input input = drawn.input();
            int n = input.size();
            TrueMargins exact = new TrueMargins(input, BigInteger.ZERO);
            long[] due = new long[n];
            for (Rational r : passing(exact, input.least() - input.largest() - 1, input)) {
                Rational error = exact.valuation(r).add(exact.margin(r));
                for (int k = 0; k < n; k++) {
                    due[k] = Math.max(
                            due[k],
                            error.subtract(r.multiply(Rational.of(k))).ceiling().longValueExact());
                }
            }
            for (Operand m : overBothFields(drawn, seed)) {
                List<ScaledBlock> chi =
                        CharpolyOperation.of(m, drawn.context()).chi().coefficients();
                for (int k = 0; k < n; k++) {
                    long digits = chi.get(k).precision() - (long) (n - k) * input.shift();
                    assertThat(digits).as("t^%s", k).isBetween(due[k], exact.firstOrder(k));
                    seen.add("beyond the test " + (digits > due[k]));
                }
            }
            CharpolyOperation found = CharpolyOperation.of(drawn.operand(), drawn.context());
            assertNoCircleBeatsTheTest(found.evidence().witness());
            for (int k = 0; k < n; k++) {
                Padic own = found.chi().coefficients().get(k).get(0, 0).shifted((k - n) * input.shift());
                assertThat(own).isEqualTo(Padic.of(own.prime(), own.precision(), Rational.of(exact.coefficient(k))));
            }
        });
        assertThat(seen).hasSize(2);
    }
}
