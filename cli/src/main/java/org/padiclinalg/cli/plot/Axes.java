package org.padiclinalg.cli.plot;

/**
 * A panel with integer ticks, whose horizontal axis starts at zero.
 *
 * @param left its left edge in the drawing
 * @param maxX the largest abscissa
 * @param minY the least ordinate
 * @param maxY the largest ordinate, above the least
 */
record Axes(double left, double maxX, double minY, double maxY) {
    static final double TOP = 80;
    static final double WIDTH = 560;
    static final double HEIGHT = 420;
    private static final int TICKS = 8;

    double x(double value) {
        return left + WIDTH * value / maxX;
    }

    double y(double value) {
        return TOP + HEIGHT * (maxY - value) / (maxY - minY);
    }

    void draw(Svg svg, String horizontal, String vertical) {
        double bottom = TOP + HEIGHT;
        for (int tick = 0; tick <= maxX; tick += step(maxX)) {
            svg.line(x(tick), TOP, x(tick), bottom, Svg.GRID, 1, false);
            svg.label(x(tick), bottom + 18, "middle", Svg.INK, Integer.toString(tick));
        }
        int step = step(maxY - minY);
        for (int tick = (int) Math.ceil(minY / step) * step; tick <= maxY; tick += step) {
            svg.line(left, y(tick), left + WIDTH, y(tick), Svg.GRID, 1, false);
            svg.label(left - 8, y(tick) + 4, "end", Svg.INK, Integer.toString(tick));
        }
        svg.line(left, TOP, left, bottom, Svg.INK, 1, false);
        svg.line(left, bottom, left + WIDTH, bottom, Svg.INK, 1, false);
        svg.label(left + WIDTH / 2, bottom + 40, "middle", Svg.INK, horizontal);
        svg.label(left, TOP - 12, "middle", Svg.INK, vertical);
    }

    /** Returns 1, 2 or 5 times a power of ten. */
    private static int step(double range) {
        for (int power = 1; ; power *= 10) {
            for (int factor : new int[] {1, 2, 5}) {
                if (range <= (double) TICKS * factor * power) {
                    return factor * power;
                }
            }
        }
    }
}
