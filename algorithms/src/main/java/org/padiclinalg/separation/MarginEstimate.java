package org.padiclinalg.separation;

import static org.padiclinalg.work.Valuations.INFINITE;

import java.util.ArrayList;
import java.util.List;
import org.padiclinalg.charpoly.HymanMinors;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.NewtonPolygon;
import org.padiclinalg.polynomial.NewtonPolygon.Segment;

/**
 * The margins of the circles about zero, measured on the one error that starts a {@link KrylovForm}. They are never too
 * low, so where one is not positive no proof need be tried.
 */
final class MarginEstimate {
    private final HymanMinors minors;
    private final int digits;
    private final long[] adjugate;
    private final List<Segment> sides;
    private final List<Gap> gaps = new ArrayList<>();

    /**
     * The space between two slopes, where a circle may have a positive margin.
     *
     * @param outside how many eigenvalues have the lower slopes
     * @param condition about how many digits the projector onto them has in its denominator
     */
    record Gap(int outside, int condition) {}

    MarginEstimate(Enclosure enclosure, HymanMinors minors) {
        this.minors = minors;
        digits = enclosure.leastDigits();
        adjugate = minors.adjugateHeights();
        sides = minors.chi().sides(enclosure.mostDigits() + 1L);
        List<Segment> bends = NewtonPolygon.sides(adjugate);
        int bend = 0;
        for (int j = 0; j + 1 < sides.size(); j++) {
            // Between two slopes the margin is concave, so it is largest at an end or where v(x) bends.
            List<Rational> radii = new ArrayList<>(
                    List.of(sides.get(j).slope(), sides.get(j + 1).slope()));
            for (; bend < bends.size() && bends.get(bend).slope().compareTo(radii.get(1)) < 0; bend++) {
                if (bends.get(bend).slope().compareTo(radii.get(0)) > 0) {
                    radii.add(bends.get(bend).slope());
                }
            }
            long condition = INFINITE;
            for (Rational radius : radii) {
                Rational margin = margin(radius);
                if (margin.signum() > 0) {
                    condition = Math.min(
                            condition, digits - margin.add(radius).floor().intValueExact());
                }
            }
            if (condition < INFINITE) {
                gaps.add(new Gap(enclosure.size() - sides.get(j).left(), (int) Math.max(0, condition)));
            }
        }
    }

    /** Returns an upper bound on the margin of a circle, if that is positive. */
    Rational margin(Rational radius) {
        return NewtonPolygon.gauss(adjugate, radius)
                .subtract(minors.chi().gauss(radius))
                .add(Rational.of(digits));
    }

    /** Returns the sides of the Newton polygon, by rising slope. They mean nothing where the margin is not positive. */
    List<Segment> sides() {
        return sides;
    }

    /** Returns every gap that may be a cut, from the outside in. */
    List<Gap> gaps() {
        return gaps;
    }
}
