package org.padiclinalg.text.characters;

import java.util.List;
import java.util.Optional;

/**
 * A paste that a terminal has cut into lines of one width, at any character, joined again.
 *
 * @param text without the line ends that come at that width
 * @param isCertain whether no join could as well have been a space: several lines have the width, or none parts two digits
 */
public record HardWrap(String text, boolean isCertain) {
    /** Below this width, two lines may well be equally long by chance. */
    private static final int MIN_WIDTH = 12;

    /** Joins the longest lines to the next, but outside brackets only if asked. Returns nothing if there is none to join. */
    public static Optional<HardWrap> undo(String paste, boolean anywhere) {
        List<String> lines = paste.lines().toList();
        boolean[] open = new boolean[lines.size()];
        int depth = 0;
        int width = MIN_WIDTH;
        for (int i = 0; i < lines.size(); i++) {
            boolean inside = anywhere || depth > 0;
            depth += opened(lines.get(i));
            open[i] = (anywhere || depth > 0) && i + 1 < lines.size();
            width = inside || open[i] ? Math.max(width, lines.get(i).length()) : width;
        }
        StringBuilder text = new StringBuilder();
        int joins = 0;
        boolean inNumber = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            boolean join = open[i] && fills(line, width) && !lines.get(i + 1).isEmpty();
            joins += join ? 1 : 0;
            inNumber |= join
                    && Character.isDigit(line.charAt(width - 1))
                    && Character.isDigit(lines.get(i + 1).charAt(0));
            text.append(line).append(join ? "" : "\n");
        }
        return joins == 0 ? Optional.empty() : Optional.of(new HardWrap(text.toString(), joins > 1 || !inNumber));
    }

    private static int opened(String line) {
        return line.chars()
                .map(Source::fold)
                .map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0)
                .sum();
    }

    /** A backslash already says that the line goes on. */
    private static boolean fills(String line, int width) {
        return line.length() == width && !line.endsWith("\\");
    }
}
