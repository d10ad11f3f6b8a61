package org.padiclinalg.text.dialect;

import com.google.common.base.Strings;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.output.Notation;

/** LaTeX, as Sage's {@code latex} prints it and as papers have it. The output needs the package amsmath. */
public final class Latex implements Dialect, Notation {
    /** What has no effect on the numbers: the frame of a formula, the brackets around an array, spacing, and a name. */
    private static final String IGNORED =
            "%.*|\\\\mathrm\\{[\\w\\\\]{0,255}name\\} = \\\\text\\{.*\\}|\\\\(left|right)\\s?([(\\[)\\].]|\\\\[{}])"
                    + "|\\\\(begin|end)\\{(equation|displaymath)\\*?\\}|(?<!\\\\)\\\\[\\[\\]()!,;: ]|\\$|\\\\(hline|displaystyle|q?quad)\\b";

    private static final String ARRAY = "(?:array|[pbB]?matrix|smallmatrix)\\}";

    @Override
    public String rewrite(String paste) {
        if (!paste.contains("\\begin{") && !paste.contains("\\mathrm{matrix}")) {
            return paste;
        }
        String text = replace(paste, "\\\\\\\\(\\[[\\w.]{1,9}\\])?(?!\\s*+\\\\end)", match -> ";");
        text = replace(text, "\\\\\\\\", match -> "");
        // Brackets inside an entry group its terms, and those around the array only frame it.
        text = replace(text, "\\\\left\\((?!\\s*+\\\\begin)", match -> "(");
        text = replace(
                text,
                "(\\\\end\\{" + ARRAY + "\\s*+)?\\\\right\\)",
                match -> match.group(1) == null ? ")" : match.group(1));
        text = replace(text, IGNORED, match -> "");
        text = replace(text, "\\\\begin\\{" + ARRAY + "(?:(?<=array\\})\\{[^{}]*+\\})?", match -> "[");
        text = replace(text, "\\\\end\\{" + ARRAY, match -> ";]");
        text = replace(
                text,
                "\\\\math(?:rm|cal)\\{((?:\\w|\\\\_)++)\\}",
                match -> Strings.padStart(
                        match.group(1).replace("\\_", "_"), match.group().length(), ' '));
        text = replace(
                text,
                "\\\\[dt]?frac\\{(\\d++)\\}\\{([\\d^{}]+?)\\}(?!\\})",
                match -> match.group(1) + "/" + match.group(2));
        text = replace(text, "\\\\[lcvd]?dots\\b", match -> "...");
        return replace(text, "\\\\(cdot|times)\\b", match -> "*").replace('&', ',');
    }

    /** Pads each replacement with spaces, and keeps the line ends, so that every later place stays where it was. */
    private static String replace(String text, String pattern, Function<MatchResult, String> replacement) {
        return Pattern.compile(pattern).matcher(text).replaceAll(match -> {
            String start = replacement.apply(match);
            return Matcher.quoteReplacement(
                    start + match.group().substring(start.length()).replaceAll("[^\n]", " "));
        });
    }

    @Override
    public String assignment(String variable) {
        return "\\[ " + (variable.length() == 1 ? variable : "\\mathrm{" + variable.replace("_", "\\_") + "}") + " = ";
    }

    @Override
    public String terminator() {
        return " \\]\n";
    }

    @Override
    public String comment(String text) {
        // Two carets spell any character, a line end too.
        return "% " + text.replace("^^", "^ ^").replace("^^", "^ ^") + "\n";
    }

    @Override
    public String quote(String text) {
        StringBuilder quoted = new StringBuilder("\\text{");
        Quoting.oneLine(text)
                .chars()
                .forEach(c -> quoted.append("\\{}$&#%_^~<>|\"".indexOf(c) >= 0 ? "\\symbol{" + c + "}" : (char) c));
        return quoted.append('}').toString();
    }

    @Override
    public String bool(boolean value) {
        return quote(String.valueOf(value));
    }

    @Override
    public String list(List<String> expressions) {
        return "\\left[" + String.join(", ", expressions) + "\\right]";
    }

    @Override
    public String numeral(Rational value) {
        return value.isInteger()
                ? value.toString()
                : (value.signum() < 0 ? "-" : "") + "\\frac{"
                        + value.numerator().abs() + "}{" + value.denominator() + "}";
    }

    @Override
    public String polynomial(List<Rational> values, String variable) {
        return Notation.super
                .polynomial(values, variable)
                .replaceAll("\\^(\\d+)", "^{$1}")
                .replace("*", " \\cdot ");
    }

    @Override
    public String precision(BigInteger prime, int digits) {
        return "O(" + prime + "^{" + digits + "})";
    }

    /** An array, since the matrices of amsmath have at most ten columns. */
    @Override
    public Brackets brackets(int rows, int columns) {
        return new Brackets(
                "\\left(\\begin{array}{" + "r".repeat(columns) + "}\n", " \\\\\n", "\n\\end{array}\\right)");
    }

    @Override
    public String betweenEntries() {
        return " & ";
    }

    @Override
    public String emptyMatrix(int rows, int columns, String zero) {
        return "\\mathrm{matrix}(" + rows + ", " + columns + ") + " + zero;
    }

    @Override
    public String monicPolynomial(List<String> coefficients) {
        int degree = coefficients.size();
        StringBuilder text = new StringBuilder(degree == 0 ? "1" : power(degree));
        for (int k = degree - 1; k >= 0; k--) {
            text.append(" + \\left(")
                    .append(coefficients.get(k))
                    .append("\\right)")
                    .append(k == 0 ? "" : " " + power(k));
        }
        return text.toString();
    }

    private static String power(int exponent) {
        return exponent == 1 ? "x" : "x^{" + exponent + "}";
    }
}
