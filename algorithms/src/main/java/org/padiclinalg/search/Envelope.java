package org.padiclinalg.search;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.padiclinalg.number.Rational;

/** Some lines in the valuation r of a circle. The least of them is a concave function, which bounds a margin from above. */
final class Envelope {
    private final List<Line> lines = new ArrayList<>();

    /** The function height + slope r. */
    record Line(Rational height, Rational slope) {
        /** Returns the mean weight of a cycle whose terms have this power of t - c in all. */
        static Line of(long weight, long exponent, long edges) {
            return new Line(Rational.of(weight, edges), Rational.of(exponent, edges));
        }

        Rational at(Rational radius) {
            return height.add(slope.multiply(radius));
        }

        Rational zero() {
            return height.divide(slope).negate();
        }

        Rational meets(Line other) {
            return other.height.subtract(height).divide(slope.subtract(other.slope));
        }
    }

    Envelope(Line first) {
        lines.add(first);
    }

    void add(Line line) {
        lines.add(line);
    }

    int size() {
        return lines.size();
    }

    Rational least(Rational radius) {
        return lines.stream()
                .map(line -> line.at(radius))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Returns the first circle on which a line falls to zero, or a limit if that comes before. */
    Rational firstFallingZero(Rational limit) {
        return lines.stream()
                .filter(line -> line.slope.signum() < 0)
                .map(Line::zero)
                .reduce(limit, Comparators::min);
    }

    /** Returns the ends of an interval, and the circles in it on which the least line bends or is zero. */
    List<Rational> corners(Rational from, Rational to) {
        List<Rational> corners = new ArrayList<>(List.of(from));
        for (Rational at = from; at.compareTo(to) < 0; at = corners.get(corners.size() - 1)) {
            Rational start = at;
            Line least = Collections.min(
                    lines, Comparator.comparing((Line line) -> line.at(start)).thenComparing(Line::slope));
            Rational end = lines.stream()
                    .filter(line -> line.slope.compareTo(least.slope) < 0)
                    .map(least::meets)
                    .reduce(to, Comparators::min);
            if (least.at(start).signum() * least.at(end).signum() < 0) {
                corners.add(least.zero());
            }
            corners.add(end);
        }
        return corners;
    }
}
