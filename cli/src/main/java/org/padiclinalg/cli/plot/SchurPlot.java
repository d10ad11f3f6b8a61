package org.padiclinalg.cli.plot;

import java.util.List;
import java.util.Locale;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.progress.Round;

/** A map of the valuations of T, and beside it the convergence of the QR-rounds if there were any. */
public final class SchurPlot {
    private static final double MAP_LEFT = 40;
    private static final double SIDE = Axes.HEIGHT;
    private static final int MAX_CELLS = 105;
    private static final int MAX_NUMBERED = 16;
    private static final int MAX_ROUNDS = 2000;
    private static final int KEY_STEPS = 8;

    private SchurPlot() {}

    /** Returns the drawing. */
    public static String draw(PadicMatrix t, List<Integer> blocks, List<Round> rounds) {
        String title = "Valuations of T over Q_" + Svg.prime(t.prime());
        Svg svg = new Svg(rounds.isEmpty() ? 500 : 1140, 560, title);
        svg.heading(MAP_LEFT, 28, title);
        map(svg, t);
        double at = 0;
        for (int size : blocks) {
            double side = SIDE * size / t.rows();
            svg.outline(MAP_LEFT + at, Axes.TOP + at, side, Svg.ORANGE, t.rows() > MAX_CELLS ? 1 : 2.5);
            at += side;
        }
        if (!rounds.isEmpty()) {
            convergence(svg, rounds.subList(0, Math.min(MAX_ROUNDS, rounds.size())), rounds.size());
        }
        return svg.finish();
    }

    /** In a large matrix, a cell stands for a square of entries and has their least valuation. */
    private static void map(Svg svg, PadicMatrix t) {
        int n = t.rows();
        int cells = Math.min(n, MAX_CELLS);
        int least = t.valuation();
        int[][] valuations = new int[cells][cells];
        int most = least;
        for (int i = 0; i < cells; i++) {
            for (int j = 0; j < cells; j++) {
                valuations[i][j] =
                        leastIn(t, least, i * n / cells, (i + 1) * n / cells, j * n / cells, (j + 1) * n / cells);
                most = valuations[i][j] < t.precision() ? Math.max(most, valuations[i][j]) : most;
            }
        }
        double side = SIDE / cells;
        for (int i = 0; i < cells; i++) {
            for (int j = 0; j < cells; j++) {
                if (valuations[i][j] < t.precision()) {
                    cell(
                            svg,
                            MAP_LEFT + j * side,
                            Axes.TOP + i * side,
                            side,
                            side,
                            valuations[i][j],
                            least,
                            most,
                            n <= MAX_NUMBERED);
                }
            }
        }
        svg.outline(MAP_LEFT, Axes.TOP, SIDE, Svg.INK, 1);
        svg.label(
                MAP_LEFT,
                60,
                "start",
                Svg.INK,
                n + " x " + n + "; blocks are outlined; white is O(" + Svg.prime(t.prime()) + "^" + t.precision()
                        + ")");
        double keyTop = Axes.TOP + SIDE + 18;
        svg.label(MAP_LEFT, keyTop + 15, "start", Svg.INK, "valuation");
        int steps = least < t.precision() ? Math.min(KEY_STEPS, most - least + 1) : 0;
        for (int k = 0; k < steps; k++) {
            int valuation = least + k * (most - least) / Math.max(1, steps - 1);
            cell(svg, MAP_LEFT + 76 + 43 * k, keyTop, 43, 22, valuation, least, most, true);
        }
    }

    private static int leastIn(PadicMatrix t, int floor, int top, int bottom, int left, int right) {
        int least = t.precision();
        for (int i = top; i < bottom && least > floor; i++) {
            for (int j = left; j < right; j++) {
                least = Math.min(least, t.get(i, j).valuation());
            }
        }
        return least;
    }

    /** Large entries, of low valuation, are dark. */
    private static void cell(
            Svg svg,
            double x,
            double y,
            double width,
            double height,
            int valuation,
            int least,
            int most,
            boolean numbered) {
        double light = (valuation - least) / Math.max(1.0, (double) most - least);
        svg.fill(
                x,
                y,
                width,
                height,
                String.format(Locale.ROOT, "#%02x%02x%02x", (int) (20 + 185 * light), (int) (70 + 155 * light), (int)
                        (135 + 110 * light)));
        if (numbered) {
            svg.label(
                    x + width / 2,
                    y + height / 2 + 4,
                    "middle",
                    light < 0.5 ? "#ffffff" : Svg.INK,
                    Integer.toString(valuation));
        }
    }

    private static void convergence(Svg svg, List<Round> rounds, int total) {
        double left = MAP_LEFT + SIDE + 80;
        Axes axes = new Axes(
                left,
                rounds.size(),
                0,
                Math.max(1, rounds.stream().mapToInt(Round::valuation).max().orElse(1)));
        svg.heading(left - 30, 28, "Valuation of epsilon after each QR-round");
        axes.draw(
                svg,
                rounds.size() == total ? "round" : "round (the first " + rounds.size() + " of " + total + ")",
                "valuation");
        double radius = rounds.size() > 100 ? 1.5 : 3;
        for (int k = 0; k < rounds.size(); k++) {
            Round round = rounds.get(k);
            String colour = round.simple() ? Svg.ORANGE : Svg.BLUE;
            if (k > 0 && rounds.get(k - 1).row() == round.row()) {
                svg.line(
                        axes.x(k),
                        axes.y(rounds.get(k - 1).valuation()),
                        axes.x(k + 1),
                        axes.y(round.valuation()),
                        colour,
                        radius / 2,
                        false);
            }
            svg.dot(axes.x(k + 1), axes.y(round.valuation()), radius, colour);
        }
        svg.dot(left + 100, 56, 4, Svg.BLUE);
        svg.label(left + 110, 60, "start", Svg.INK, "fast iteration");
        svg.dot(left + 230, 56, 4, Svg.ORANGE);
        svg.label(left + 240, 60, "start", Svg.INK, "simple iteration; a line is one epsilon");
    }
}
