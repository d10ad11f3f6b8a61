package org.padiclinalg.cli.plot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/** The Newton polygon of a matrix above its Hodge polygon. */
public final class PolygonPlot {
    private static final int MAX_LABELS = 16;
    private static final double LEFT = 70;

    private PolygonPlot() {}

    /** Returns the drawing. Singular valuations that reach the precision are lower bounds. */
    public static String draw(BigInteger prime, int precision, List<Slope> newton, List<Integer> singularValuations) {
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        singularValuations.forEach(valuation -> counts.merge(valuation, 1, Integer::sum));
        List<Slope> hodge = new ArrayList<>();
        counts.forEach((valuation, size) -> hodge.add(new Slope(size, Rational.of(valuation), valuation < precision)));

        double low = 0;
        double high = 1;
        for (List<Slope> polygon : List.of(newton, hodge)) {
            double height = 0;
            for (Slope slope : polygon) {
                height += rise(slope);
                low = Math.min(low, height);
                high = Math.max(high, height);
            }
        }
        String title = "Newton and Hodge polygons over Q_" + Svg.prime(prime);
        Svg svg = new Svg(670, 560, title);
        svg.heading(LEFT - 30, 28, title);
        Axes axes = new Axes(LEFT, Math.max(1, singularValuations.size()), low, high);
        axes.draw(svg, "number of eigenvalues, or of singular values", "valuation");
        // The polygons often coincide, so the lower one is the thicker.
        polygon(svg, axes, hodge, Svg.ORANGE, 5, false);
        polygon(svg, axes, newton, Svg.BLUE, 2, newton.size() <= MAX_LABELS);
        key(svg, 170, Svg.BLUE, 2, false, "Newton, with slopes");
        key(svg, 360, Svg.ORANGE, 5, false, "Hodge");
        if (!Stream.concat(newton.stream(), hodge.stream()).allMatch(Slope::determined)) {
            key(svg, 470, Svg.INK, 2, true, "a lower bound");
        }
        return svg.finish();
    }

    private static double rise(Slope slope) {
        return slope.size()
                * slope.value().numerator().doubleValue()
                / slope.value().denominator().doubleValue();
    }

    private static void polygon(
            Svg svg, Axes axes, List<Slope> slopes, String colour, int thickness, boolean labelled) {
        double x = 0;
        double y = 0;
        double radius = 1.5 + 0.8 * thickness;
        svg.dot(axes.x(0), axes.y(0), radius, colour);
        for (Slope slope : slopes) {
            double nextX = x + slope.size();
            double nextY = y + rise(slope);
            svg.line(axes.x(x), axes.y(y), axes.x(nextX), axes.y(nextY), colour, thickness, !slope.determined());
            svg.dot(axes.x(nextX), axes.y(nextY), radius, colour);
            if (labelled) {
                boolean rising = nextY >= y;
                svg.label(
                        axes.x((x + nextX) / 2) + (rising ? -3 : 3),
                        axes.y((y + nextY) / 2) - 9,
                        rising ? "end" : "start",
                        colour,
                        (slope.determined() ? "" : "&#8805; ") + slope.value());
            }
            x = nextX;
            y = nextY;
        }
    }

    private static void key(Svg svg, double x, String colour, int thickness, boolean dashed, String words) {
        svg.line(x, 56, x + 28, 56, colour, thickness, dashed);
        svg.label(x + 34, 60, "start", Svg.INK, words);
    }
}
