package org.padiclinalg.cli.plot;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigInteger;
import java.util.Locale;

/** A drawing. Its texts are our own words and numbers, none of which needs escaping. */
final class Svg {
    static final String INK = "#222222";
    static final String GRID = "#e4e4e4";
    static final String BLUE = "#1f5fa8";
    static final String ORANGE = "#d9730d";

    private final StringBuilder text = new StringBuilder();

    Svg(int width, int height, String title) {
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\""
                        + " font-family=\"sans-serif\" font-size=\"13\">",
                width, height);
        add("<title>%s</title>", title);
        fill(0, 0, width, height, "#ffffff");
    }

    @FormatMethod
    private void add(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    void fill(double x, double y, double width, double height, String colour) {
        add(
                "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\" fill=\"%s\" shape-rendering=\"crispEdges\"/>",
                x, y, width, height, colour);
    }

    void outline(double x, double y, double side, String colour, double thickness) {
        add(
                "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.1f\"/>",
                x, y, side, side, colour, thickness);
    }

    void line(double x1, double y1, double x2, double y2, String colour, double thickness, boolean dashed) {
        add(
                "<line x1=\"%.2f\" y1=\"%.2f\" x2=\"%.2f\" y2=\"%.2f\" stroke=\"%s\" stroke-width=\"%.1f\"%s/>",
                x1, y1, x2, y2, colour, thickness, dashed ? " stroke-dasharray=\"6 5\"" : "");
    }

    void dot(double x, double y, double radius, String colour) {
        add("<circle cx=\"%.2f\" cy=\"%.2f\" r=\"%.1f\" fill=\"%s\"/>", x, y, radius, colour);
    }

    /** The anchor is {@code start}, {@code middle} or {@code end}. */
    void label(double x, double y, String anchor, String colour, String words) {
        add("<text x=\"%.2f\" y=\"%.2f\" text-anchor=\"%s\" fill=\"%s\">%s</text>", x, y, anchor, colour, words);
    }

    void heading(double x, double y, String words) {
        add(
                "<text x=\"%.2f\" y=\"%.2f\" font-size=\"16\" font-weight=\"bold\" fill=\"%s\">%s</text>",
                x, y, INK, words);
    }

    /** Names p where it is short enough for a heading. */
    static String prime(BigInteger prime) {
        return prime.bitLength() <= 20 ? prime.toString() : "p";
    }

    String finish() {
        return text + "</svg>\n";
    }
}
