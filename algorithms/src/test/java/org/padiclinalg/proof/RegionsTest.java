package org.padiclinalg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.padiclinalg.proof.Examples.block;
import static org.padiclinalg.proof.Examples.circle;
import static org.padiclinalg.proof.Examples.digits;
import static org.padiclinalg.proof.Examples.frame;
import static org.padiclinalg.proof.Examples.manual;
import static org.padiclinalg.proof.Examples.monic;
import static org.padiclinalg.proof.Examples.point;
import static org.padiclinalg.proof.Examples.regions;
import static org.padiclinalg.proof.Examples.witness;
import static org.padiclinalg.work.Valuations.INFINITE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.padiclinalg.number.Rational;

/** Lemma 4. */
class RegionsTest {
    private static List<String> described(Regions regions) {
        return regions.list().stream()
                .map(region -> digits(region.value()) + ": " + region.slope() + (region.isOutside() ? ", outside" : "")
                        + (region.isOnOneCircle() ? ", on one circle" : ""))
                .toList();
    }

    @Test
    void withoutACircleThatSeparatesOnlyIntegralityIsKnown() {
        Frame frame = Frame.standard(manual());
        Regions regions = Regions.of(witness(circle(frame, 5, "13/2"), circle(frame, 0, "-1")));
        assertThat(described(regions)).containsExactly("0@0: 2 of slope >= 0");
        assertThat(regions.list().get(0).circle()).isEmpty();
    }

    @Test
    void theExampleOfTheManualHasSevenDigits() {
        Regions regions = Regions.of(witness(circle(Frame.standard(manual()), 5, "13/2", 0, 11)));
        assertThat(described(regions)).containsExactly("0@0: 1 of slope >= 0", "5@7: 1 of slope 1");
        assertThat(regions.slopes()).hasToString("[2 of slope >= 0]");
    }

    @Test
    void theShiftReturnsToTheMatrix() {
        Regions regions = Regions.of(witness(circle(Frame.standard(Input.of(block(4, "2"), -1)), 2, "5/2")));
        assertThat(described(regions)).containsExactly("2/5@2: 1 of slope -1");
    }

    /** The roots are 1, 5 and those of t^2 - 125. */
    @Test
    void circlesOnOrOnBothSidesFixASlope() {
        PolynomialInput f = monic(9, "-625 750 -120 -6");
        String all = "[1 of slope 0, 1 of slope 1, 2 of slope 3/2]";
        assertThat(regions(f, "0 3/2", "0 0", "0 1").slopes()).hasToString(all);
        assertThat(regions(f, "0 1/2", "0 5/4", "0 7/4").slopes()).hasToString(all);
        assertThat(regions(f, "0 1/2", "0 5/4").slopes())
                .hasToString("[1 of slope 0, 1 of slope 1, 2 of slope >= 3/2]");
        assertThat(regions(f, "0 1/2", "0 7/4").slopes()).hasToString("[1 of slope 0, 3 of slope >= 2/3]");
        assertThat(described(regions(f, "0 3/2", "1 4", "0 1/2", "5 3", "5 3")))
                .containsExactly(
                        "0@1: 2 of slope 3/2, outside, on one circle", "5@4: 1 of slope 1", "1@5: 1 of slope 0");
        assertThat(regions(f, "0 0", "0 1", "0 3/2").outside()).hasToString("[2 of slope 3/2]");
        assertThat(regions(f, "0 1/2", "0 5/4", "0 2").outside()).hasToString("[2 of slope 3/2]");
        assertThat(regions(f, "0 1/2", "0 5/4", "0 9/4").outside()).isEmpty();
    }

    /** The roots are 5, 10 and those of t^2 - 50, whose first digits are not in F_5. */
    @Test
    void aCircleIsOutsideOnceItsRootsInTheFieldAreCutOut() {
        PolynomialInput f = monic(9, "-2500 750 0 -15");
        Regions regions = regions(f, "0 1", "5 3/2", "10 1");
        assertThat(regions.outside()).hasToString("[2 of slope 1]");
        assertThat(regions.slopes()).hasToString("[4 of slope 1]");
        assertThat(regions(f, "0 1", "5 3/2").outside()).isEmpty();
        assertThat(regions(f, "0 1/2", "5 3/2", "10 3/2").outside()).isEmpty();
    }

    /** About 5 the roots of t^2 - 50 are as far as zero is, and the root 5 + 25 is nearer. */
    @Test
    void aDigitOutsideTheFieldCancelsNoneOfTheCentre() {
        assertThat(described(regions(monic(9, "1500 -50 -30"), "5 1")))
                .containsExactly("0@1: 2 of slope 1, outside, on one circle", "5@2: 1 of slope 1");
    }

    @Test
    void aDistanceIsInfiniteJustAtTheCentre() {
        Region region = regions(monic(4, "-7"), "7 2").list().get(0);
        assertThat(region.distance(point(7))).isEqualTo(Rational.of(INFINITE));
        assertThat(region.distance(point(32))).isEqualTo(Rational.of(2));
        assertThat(List.of(region.isClosed(), region.reaches(Rational.of(2)), region.reaches(Rational.of(3))))
                .containsExactly(false, false, true);
    }

    /** A circle with no eigenvalue inside may be smaller than the last digit of its centre. */
    @Test
    void equalCentresAreNestedAtAnyRadius() {
        PolynomialInput f = monic(3, "5");
        assertThat(described(regions(f, "0 1/2", "0 4", "0 7"))).containsExactly("0@1: 1 of slope >= 1");
    }

    /** The other root may be a unit or not, and neither the centre 1 nor the hole about it tells. */
    @Test
    void aHoleSaysNothingOfAPointOutsideIt() {
        assertThat(regions(monic(9, "5 -6"), "1 0").list())
                .extracting(Region::slope)
                .hasToString("[1 of slope >= 0, 1 of slope 0]");
    }

    @Test
    void twoNamesOfOneCircleCutOutBothHoles() {
        assertThat(regions(monic(9, "-2500 750 0 -15"), "5 1", "10 1").list())
                .extracting(Region::size)
                .containsExactly(2, 1, 1);
    }
}
