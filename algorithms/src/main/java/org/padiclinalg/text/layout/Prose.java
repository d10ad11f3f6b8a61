package org.padiclinalg.text.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.entries.Draft;
import org.padiclinalg.text.entries.Hints;
import org.padiclinalg.text.tokens.Lexer;

/**
 * The lines around a matrix that are neither rows nor statements: titles, headers and footers. Skipping a row that has a
 * typing mistake would misread the matrix, so these lines are kept and compared with the rows afterwards.
 */
final class Prose {
    private static final int KEPT_LINES = 64;
    private static final int WORD = 4;

    /** Loaded only for input that has prose. */
    private static final class Patterns {
        static final Pattern SHAPE = Pattern.compile("(?<!\\d)\\d{1,9} ?(x|\u00d7|-by-) ?\\d{1,9}");
        static final Pattern SUMMARY = Pattern.compile("^\\d{1,9}( x |-by-)\\d{1,9} (dense |sparse )?matrix over ");
        static final Pattern NUMBER =
                Pattern.compile("[^\\p{L}\\d]*+\\d[\\P{L}eE]*+|.{0,999}O\\(.*|(?i:nan|n/?a|null|-?inf)|\\?");
        static final Pattern SPACES = Pattern.compile("[ \t]+");
    }

    private record Line(Place place, String text, boolean afterMatrix) {}

    private final List<Line> lines = new ArrayList<>();
    private @Nullable Fault summary;

    /** Tells a title such as "3x3 matrix" or "7-adic example" from a row: it has a word among its first few cells. */
    static boolean isTitleAhead(Lexer in) {
        int letters = 0;
        int cells = 0;
        for (int k = 0; k < Lexer.LOOKAHEAD && cells < WORD; k++) {
            int c = in.peek(k);
            if (c == Source.END || "\n#/\\([.".indexOf(c) >= 0) {
                return false;
            }
            letters = Lexer.isLetter(c) ? letters + 1 : 0;
            cells += c == ' ' || c == ',' || c == ';' || c == '\t' ? 1 : 0;
            if (letters == WORD) {
                return true;
            }
        }
        return false;
    }

    /** Skips the rest of the line. */
    void read(Lexer in, boolean afterMatrix) {
        Place place = in.place();
        StringBuilder folded = new StringBuilder("\t".repeat(Math.min(1, in.gapTabs())));
        while (!in.atLineEnd()) {
            if (in.peek() == 0) {
                throw in.unexpected("text");
            }
            if (folded.length() == Bounds.MAX_TEXT) {
                throw place.error(
                        "this line of text is past the limit of " + Bounds.MAX_TEXT + " characters; remove it");
            }
            folded.append(in.peek() == Source.HARD_SPACE ? ' ' : (char) in.peek());
            in.source().skip(1);
        }
        String text = folded.toString();
        int bracket = text.indexOf('[');
        if (Patterns.SUMMARY.matcher(text).find()) {
            summary = place.error("this is only the summary of a large matrix, without its entries; in Sage, paste"
                    + " what print(M.str()) shows, and in Oscar, what show(stdout, M) does");
        } else if (bracket >= 0 && text.substring(bracket).chars().anyMatch(Lexer::isDigit)) {
            throw place.error("'" + Quoting.excerpt(text) + "' is not a matrix that we know how to read, and nothing is"
                    + " run as code; paste the matrix as it is printed, starting on a line of its own");
        } else if (lines.size() < KEPT_LINES) {
            lines.add(new Line(place, text, afterMatrix));
        } else {
            throw lines.get(0)
                    .place()
                    .error("more than " + KEPT_LINES + " lines from here are not rows of numbers;"
                            + " remove the text, and any labels of the rows");
        }
    }

    /** Forgets the lines so far, which a prompt has shown to be the output of some other command. */
    void clear() {
        lines.clear();
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    boolean hasHeader() {
        return !lines.isEmpty() && !lines.get(0).afterMatrix();
    }

    void refuseSummary() {
        if (summary != null) {
            throw summary;
        }
    }

    Fault noMatrix() {
        if (lines.isEmpty()) {
            return Place.NOWHERE.error("the input holds no matrix; give its rows, one to a line");
        }
        Line line = lines.get(lines.size() - 1);
        return line.place()
                .error("the input holds no matrix, and '" + Quoting.excerpt(line.text())
                        + "' is not a row of numbers; give the entries alone, without labels");
    }

    /** Compares the lines with a table whose entries have this delimiter. */
    void checkAgainstTable(Draft table, char delimiter, Hints options) {
        for (Line line : lines) {
            List<String> cells = cells(line.text(), delimiter);
            long numbers =
                    cells.stream().filter(Patterns.NUMBER.asMatchPredicate()).count();
            boolean fits = cells.size() == table.columns();
            if (numbers > 0 && Patterns.SHAPE.matcher(line.text()).find()) {
                continue;
            }
            if (numbers > 0 && (fits || numbers >= table.columns())) {
                throw line.place()
                        .error("'" + Quoting.excerpt(line.text()) + "' may be a title or a row with a mistake;"
                                + " correct it, or put # before it");
            }
            if (fits && cells.size() > 1 && cells.get(0).isEmpty()) {
                throw line.place()
                        .error("the header starts with an empty cell, so the first column seems to label the"
                                + " rows; remove that column (in pandas, write with index=False)");
            }
            boolean wideHeader = delimiter != ' ' && cells.size() > table.columns();
            if (numbers > 0 || wideHeader || (fits && line.afterMatrix())) {
                warn(line, options);
            }
        }
    }

    /** Rows in brackets cannot be mistaken for prose, but code after them may have been meant to change them. */
    void checkAgainstBrackets(Hints options) {
        for (Line line : lines) {
            if (line.text().indexOf(']') >= 0 && line.text().indexOf('[') < 0) {
                throw line.place()
                        .error("this line ends a row that has no opening bracket; check that all of it was copied");
            }
            if (line.afterMatrix() && line.text().indexOf('(') >= 0) {
                warn(line, options);
            }
        }
    }

    private static void warn(Line line, Hints options) {
        options.warn(
                line.place() + ": skipped '" + Quoting.excerpt(line.text()) + "', which is not a row of the matrix");
    }

    private static List<String> cells(String text, char delimiter) {
        String bare = text.replace("\"", "").replace('|', ' ');
        List<String> cells = new ArrayList<>();
        for (String cell :
                delimiter == ' ' ? Patterns.SPACES.split(bare.strip()) : bare.split(String.valueOf(delimiter), 0)) {
            cells.add(cell.strip());
        }
        return cells;
    }
}
