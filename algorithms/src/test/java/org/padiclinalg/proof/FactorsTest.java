package org.padiclinalg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.padiclinalg.proof.Examples.circle;
import static org.padiclinalg.proof.Examples.digits;
import static org.padiclinalg.proof.Examples.entries;
import static org.padiclinalg.proof.Examples.fraction;
import static org.padiclinalg.proof.Examples.manual;
import static org.padiclinalg.proof.Examples.monic;
import static org.padiclinalg.proof.Examples.polynomial;
import static org.padiclinalg.proof.Examples.regions;
import static org.padiclinalg.proof.Examples.ring;
import static org.padiclinalg.proof.Examples.witness;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.Polynomial;

/** Lemmas 10 and 11. A polynomial is written from its constant term up. */
class FactorsTest {
    private static Factors.Part part(String f, String inverse, int exponent) {
        return new Factors.Part(polynomial(12, f), polynomial(12, inverse), exponent);
    }

    private static Factors.Evidence evidence(PolynomialInput f, String use, Factors.Part... parts) {
        return new Factors.Evidence(List.of(parts), List.of(new Factors.Use(circle(f, use), List.of())));
    }

    private static List<String> described(List<ProvedFactor> factors) {
        return factors.stream().map(factor -> digits(factor.polynomial())).toList();
    }

    /** Each polynomial has 8 digits. A margin of 0 means that the factor has only the digits of its region. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # (t - 1)(t^2 - 5): the whole closed disc, on its circle or outside it.
            5 -5 -1    | 0 1/2 | 1 | 0 1/2 | -5 0 1    | 7    | 390620@8 0@8
            5 -5 -1    | 0 1/2 | 1 | 0 1/4 | -5 0 1    | 7    | 390620@8 0@8
            # A factor that is wrong in its fourth digit gets three, and one that is wrong in its first gets none.
            5 -5 -1    | 0 1/2 | 1 | 0 1/2 | 120 0 1   | 2    | 120@3 0@3
            5 -5 -1    | 0 1/2 | 1 | 0 1/2 | 5 0 1     | 0    | 0@1 0@1
            # The open disc of a circle outside. The other root does not pass for one of the region.
            5 -5 -1    | 0 1/2 | 1 | 0 0   | -5 0 1    | 7    | 390620@8 0@8
            5 -6       | 0 0   | 1 | 0 0   | -5 1      | 7    | 390620@8
            5 -6       | 0 0   | 1 | 0 0   | -1 1      | 0    | 0@1
            5 -6       | 0 1/2 | 1 | 0 1/2 | -1 1      | 0    | 0@1
            # A circle about another centre, one that does not separate, and one inside the region.
            5 -6       | 0 0   | 1 | 25 0  | 20 1      | 0    | 0@1
            0 -1       | 0 0   | 1 | 0 8   | 0 1       | 0    | 0@1
            0 -5       | 0 1/2 | 0 | 0 2   | 0 0 1     | 0    | 0@2 0@1
            # The disc of a circle outside has another root too.
            125 -30    | 0 3/2 | 1 | 0 1/2 | -5 1      | 0    | 0@2
            # (t - 25)(t^2 - 5) on a circle of fractional valuation with a hole.
            125 -5 -25 | 0 1/2 | 0 | 0 1/2 | -5 0 1    | 13/2 | 390620@8 0@7
            0 0 -5 0   | 0 1/2 | 0 | 0 1/2 | 0 0 1     | 0    | 0@1 0@1
            # (t - 5)(t^2 - 2) on a circle of integer valuation with a hole.
            10 -2 -5   | 0 0   | 0 | 0 0   | -2 0 1    | 8    | 390623@8 0@8
            0 0 -2 0   | 0 0   | 0 | 0 0   | 0 0 1     | 0    | 0@0 0@0
            5 -6       | 0 0   | 0 | 0 0   | -1 1      | 0    | 0@0
            # (t - 7)(t - 32)(t - 1) about 7, where x (x - 25) is t^2 - 39t + 224.
            -224 263 -40 | 7 3/2 | 1 | 7 2 | 0 -25 1   | 4    | 224@6 15586@6
            """)
    void theFactorOfARegionHasTheMarginOfACircleThatPicksItOut(
            String lower, String cut, int place, String use, String factor, String margin, String digits) {
        PolynomialInput f = monic(8, lower);
        Region region = regions(f, cut).list().get(place);
        ProvedFactor found = Factors.of(region, evidence(f, use, part(factor, "1", 0)))
                .orElseThrow()
                .get(0);
        assertThat(found.margin()).isEqualTo(fraction(margin));
        assertThat(digits(found.polynomial())).isEqualTo(digits);
        assertThat(found.slope()).isEqualTo(region.slope());
        assertThat(found.region()).isSameAs(region);
        assertThat(found.centred().toString()).isEqualTo(polynomial(12, factor).toString());
    }

    @Test
    void noMoreDigitsAreClaimedThanAPartWasGivenTo() {
        PolynomialInput f = monic(8, "5");
        Region region = regions(f, "0 1").list().get(0);
        for (int given : new int[] {1, 3}) {
            Factors.Part part = new Factors.Part(polynomial(given, "5 1"), polynomial(given, "1"), 0);
            assertThat(Factors.of(region, evidence(f, "0 1", part))
                            .orElseThrow()
                            .get(0)
                            .margin())
                    .isEqualTo(Rational.of(given - 1));
        }
    }

    /** The block of the second row has the eigenvalue 5, and the error 5^4 beside it is its margin. */
    @Test
    void theRowsOfAFrameMustBeThoseOfTheRegion() {
        MatrixCircle circle = circle(Frame.standard(manual()), 0, "1");
        Region region = Regions.of(witness(circle)).list().get(1);
        for (int row = 0; row < 2; row++) {
            Factors.Evidence evidence =
                    new Factors.Evidence(List.of(part("-5 1", "1", 0)), List.of(new Factors.Use(circle, List.of(row))));
            assertThat(described(Factors.of(region, evidence).orElseThrow()))
                    .containsExactly(row == 0 ? "0@1" : "620@4");
        }
    }

    /** The roots 5 and 130 agree to two digits beyond their circle, so each loses two of the margin N - 2. */
    @ParameterizedTest
    @CsvSource({
        "8, 1, 3, 4",
        "7, 1, 3, 3",
        "6, 1, 3, 0",
        "8, 5, 4, 4",
        "8, 2, 3, 0",
        "8, 1, 2, 0",
        "8, 1, 4, 0",
        "8, 1, -1, 0",
        "8, 0, 12, 0"
    })
    void aRegionSplitsIfTwiceTheLossIsBelowItsMargin(int digits, long inverse, int exponent, int margin) {
        PolynomialInput f = monic(digits, "650 -135");
        Region region = regions(f, "0 1").list().get(0);
        Optional<List<ProvedFactor>> found = Factors.of(
                region, evidence(f, "0 1", part("-5 1", "-1", 3), part("-130 1", Long.toString(inverse), exponent)));
        assertThat(found.isPresent()).isEqualTo(margin > 0);
        for (int k = 0; k < 2 && margin > 0; k++) {
            ProvedFactor factor = found.orElseThrow().get(k);
            assertThat(factor.margin()).isEqualTo(Rational.of(margin));
            assertThat(factor.polynomial().coefficients().get(0).get(0, 0))
                    .isEqualTo(Padic.of(5, margin + 1, k == 0 ? -5 : -130));
        }
    }

    @Test
    void coprimePartsLoseNothingAndOneOutsideTheCircleIsRefused() {
        Polynomial whole = polynomial(12, "2 -3 1");
        assertThat(Factors.loss(whole, part("-2 1", "1", 0), Rational.ZERO)).contains(Rational.ZERO);
        assertThat(Factors.loss(whole, part("-2 1", "1", 0), Rational.of(1))).isEmpty();
    }

    @Test
    void partsThatAreNotMonicOrHaveTheWrongDegreeAreRefused() {
        PolynomialInput f = monic(8, "-5");
        Region region = regions(f, "0 1").list().get(0);
        for (List<String> bad : List.of(List.of("-10 2"), List.of("0 -5 1"), List.of("-5 1", "1"))) {
            Factors.Evidence evidence =
                    evidence(f, "0 1", bad.stream().map(g -> part(g, "1", 0)).toArray(Factors.Part[]::new));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Factors.of(region, evidence))
                    .withMessageContaining("monic");
        }
    }

    @Test
    void theFactorWithTheFewestDigitsIsAlsoTheQuotientOfTheWhole() {
        PolynomialInput f = monic(8, "5 -5 -1");
        assertThat(described(Factors.of(regions(f), Map.of(), f::monic))).containsExactly("5@8 390620@8 390624@8");
        assertThat(described(Factors.of(regions(f, "1 7/2", "0 1/2"), Map.of(), f::monic)))
                .containsExactly("620@4 0@4", "624@4");
    }

    @Test
    void theWholeIsNotAskedForWhereItCannotHelp() {
        PolynomialInput f = monic(8, "5 -5 -1");
        Regions regions = regions(f, "0 1/2", "1 1/2");
        Region pair = regions.list().get(0);
        Map<Region, Factors.Evidence> evidence = Map.of(pair, evidence(f, "0 1/2", part("-5 0 1", "1", 0)));
        assertThat(described(Factors.of(regions, evidence, () -> null))).containsExactly("390620@8 0@8", "4@1");
        assertThat(described(Factors.of(regions, Map.of(), () -> null))).containsExactly("0@1 0@1", "4@1");
    }

    @Test
    void theWeakestFactorNeedNotBeTheFirst() {
        PolynomialInput f = monic(8, "5 -5 -1");
        Regions regions = regions(f, "1 0", "0 1/2");
        Map<Region, Factors.Evidence> evidence = Map.of(regions.list().get(0), evidence(f, "1 0", part("0 1", "1", 0)));
        assertThat(described(Factors.of(regions, evidence, f::monic))).containsExactly("390624@8", "390620@8 0@8");
    }

    @Test
    void aPartWithNoDigitOnTheCircleAddsNone() {
        PolynomialInput f = monic(8, "0 0");
        Factors.Part part = new Factors.Part(polynomial(2, "0 0 1"), polynomial(2, "1"), 0);
        assertThat(described(Factors.of(regions(f, "0 1/2").list().get(0), evidence(f, "0 1", part))
                        .orElseThrow()))
                .containsExactly("0@2 0@1");
    }

    @Test
    void theShiftReturnsToThePolynomial() {
        PolynomialInput f = new PolynomialInput(entries("10 1", "4 9"), 1, ring(3));
        Region region = regions(f, "0 0").list().get(0);
        assertThat(described(Factors.of(region, evidence(f, "0 0", part("2 1", "1", 0)))
                        .orElseThrow()))
                .containsExactly("10@4");
    }
}
