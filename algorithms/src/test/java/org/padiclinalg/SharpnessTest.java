package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/** Nothing that a positive margin proves is withheld. */
class SharpnessTest {
    private static List<PadicMatrix> onEveryBackend(long seed) {
        Planted planted = SmallOperators.planted(seed);
        return planted.backends().stream()
                .map(SmallOperators.any(planted)::with)
                .toList();
    }

    private static int countBelow(List<Rational> slopes, Rational radius) {
        return (int) slopes.stream().filter(s -> s.compareTo(radius) < 0).count();
    }

    @Property(tries = 300, seed = "11")
    void slopesAreGivenUpToTheFirstWithoutAMargin(@ForAll long seed) {
        List<PadicMatrix> copies = onEveryBackend(seed);
        assertSharpSlopes(copies, ExactResolvent.of(copies.get(0)));
    }

    static void assertSharpSlopes(List<PadicMatrix> copies, ExactResolvent exact) {
        List<Rational> truth = exact.slopes();
        List<Rational> circles = exact.provedCircles();
        List<Slope> proved = truth.stream()
                .distinct()
                .takeWhile(exact::proves)
                .map(r -> new Slope(Collections.frequency(truth, r), r, true))
                .toList();
        for (PadicMatrix m : copies) {
            List<Slope> slopes = m.slopes();
            assertThat(slopes.stream().limit(proved.size())).as("%s", m).isEqualTo(proved);
            Slope last = slopes.get(slopes.size() - 1);
            assertThat(circles)
                    .as("circles beyond the bound %s of %s", last, m)
                    .noneMatch(r -> countBelow(truth, r) == m.rows() - last.size() && r.compareTo(last.value()) > 0);
            NewtonDecomposition newton = m.newton();
            assertThat(newton.blocks()).as("%s", m).isEqualTo(slopes);
            Exact.assertSimilar(
                    m, newton.t(), newton.u(), slopes.stream().map(Slope::size).toList());
        }
    }

    @Property(tries = 300, seed = "12")
    void coefficientsHaveTheDigitsOfEveryCircle(@ForAll long seed) {
        List<PadicMatrix> copies = onEveryBackend(seed);
        assertSharpCoefficients(copies, ExactResolvent.of(copies.get(0)));
    }

    static void assertSharpCoefficients(List<PadicMatrix> copies, ExactResolvent exact) {
        List<Rational> circles = exact.provedCircles();
        for (PadicMatrix m : copies) {
            List<Padic> chi = m.characteristicPolynomial().coefficients();
            for (int k = 0; k < m.rows(); k++) {
                Rational degree = Rational.of(k);
                int proved = circles.stream()
                        .mapToInt(r -> ExactResolvent.ceiling(exact.error(r).subtract(r.multiply(degree))))
                        .max()
                        .orElseThrow();
                assertThat(chi.get(k).precision()).as("t^%s for %s", k, m).isGreaterThanOrEqualTo(proved);
            }
        }
    }

    @Property(tries = 300, seed = "13")
    void eachSlopeWithAMarginHasItsFactors(@ForAll long seed) {
        List<PadicMatrix> copies = onEveryBackend(seed);
        ExactResolvent exact = ExactResolvent.of(copies.get(0));
        List<Rational> truth = exact.slopes();
        for (PadicMatrix m : copies) {
            List<Factor> factors = m.factor();
            for (Rational r : truth.stream().distinct().filter(exact::proves).toList()) {
                List<PadicPolynomial> own = factors.stream()
                        .filter(f -> f.slope().determined() && f.slope().value().equals(r))
                        .map(Factor::polynomial)
                        .toList();
                int degree = Collections.frequency(truth, r);
                assertThat(own.stream().mapToInt(PadicPolynomial::degree).sum())
                        .as("slope %s of %s", r, m)
                        .isEqualTo(degree);
                // The margin speaks of the whole factor of a slope, and its parts may have fewer digits.
                for (int k = 1; own.size() == 1 && k <= degree; k++) {
                    assertThat(own.get(0).coefficients().get(degree - k).precision())
                            .as("place %s of slope %s of %s", k, r, m)
                            .isGreaterThanOrEqualTo(ExactResolvent.ceiling(
                                    r.multiply(Rational.of(k)).add(exact.margin(r))));
                }
            }
        }
    }

    /** The centres are the eigenvalues of one lift. They are only proposals: the exact margin judges them. */
    @Property(tries = 300, seed = "14")
    void eigenvaluesHaveTheDigitsOfTheSmallestDiscWithAMargin(@ForAll long seed) {
        List<PadicMatrix> copies = onEveryBackend(seed);
        PadicMatrix first = copies.get(0);
        int n = first.rows();
        List<List<Eigenvalue>> answers =
                copies.stream().map(PadicMatrix::eigenvalues).toList();
        PadicMatrix lift = Exact.padic(first.prime().longValue(), (n + 1) * first.precision(), Exact.of(first));
        for (Eigenvalue fine : lift.eigenvalues()) {
            ExactResolvent exact =
                    ExactResolvent.about(first, fine.value().value().numerator());
            int digits = IntStream.rangeClosed(0, first.precision())
                    .filter(d -> exact.proves(Rational.of(d).subtract(Rational.of(1, n + 1))))
                    .max()
                    .orElseThrow();
            for (List<Eigenvalue> answer : answers) {
                assertThat(answer)
                        .as("%s digits of %s in %s", digits, fine, first)
                        .anyMatch(e -> e.value().precision() >= digits
                                && e.value().subtract(fine.value()).isZero());
            }
        }
    }

    @Property(tries = 300, seed = "15")
    void projectorsHaveTheDigitsOfTheBestCircle(@ForAll long seed) {
        onEveryBackend(seed).forEach(SharpnessTest::assertSharpProjectors);
    }

    private static void assertSharpProjectors(PadicMatrix m) {
        ExactResolvent exact = ExactResolvent.of(m);
        List<Rational> truth = exact.slopes();
        Map<Integer, List<Rational>> gaps = exact.provedCircles().stream()
                .filter(r -> !truth.contains(r))
                .collect(Collectors.groupingBy(r -> countBelow(truth, r)));
        gaps.forEach((dimension, circles) -> {
            int proved = circles.stream()
                    .mapToInt(r -> ExactResolvent.ceiling(
                            exact.margin(r).multiply(Rational.of(2)).add(r)))
                    .max()
                    .orElseThrow();
            // The projectors 0 and 1 are exact, and are given to N digits.
            int digits = Math.min(proved - m.precision(), dimension % m.rows() == 0 ? m.precision() : proved);
            for (Rational bound : List.of(circles.get(0), circles.get(circles.size() - 1))) {
                Projection projection = m.project(bound);
                assertThat(projection.basis().rows())
                        .as("%s up to %s", m, bound)
                        .isEqualTo(dimension);
                assertThat(projection.holdsFor(m)).as("%s up to %s", m, bound).isTrue();
                assertThat(projection.projector().precision())
                        .as("%s up to %s", m, bound)
                        .isGreaterThanOrEqualTo(digits);
            }
        });
    }
}
