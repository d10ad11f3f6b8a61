package org.padiclinalg.text.tokens;

import java.util.List;
import java.util.Locale;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.characters.Source;

/** Words, marks, and the gaps between them. A gap is spaces and comments, and its make-up can carry meaning. */
public final class Lexer {
    /** The most characters that are looked at to tell one construct from another. */
    public static final int LOOKAHEAD = 256;

    private static final List<String> CELL_ERRORS =
            List.of("#N/A", "#VALUE!", "#REF!", "#DIV/0!", "#NUM!", "#NAME?", "#NULL!");

    private final Source source;
    private boolean spansLines;
    private boolean hasComments = true;
    private long gapStart = -1;
    private long gapEnd = -1;
    private int tabs;
    private boolean hardSpace;
    private boolean lineBreak;
    private boolean startsLine;

    public Lexer(Source source) {
        this.source = source;
    }

    /** Takes all the source as one entry, in which nothing is a comment. */
    public Lexer whole() {
        spansLines = true;
        hasComments = false;
        return this;
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isLetter(int c) {
        return c == '_' || (c >= 'A' && Character.isLetter(c));
    }

    public Source source() {
        return source;
    }

    public int peek() {
        return source.peek();
    }

    public int peek(int ahead) {
        return source.peek(ahead);
    }

    public Place place() {
        return source.place();
    }

    public boolean atLineEnd() {
        return peek() == '\n' || peek() == Source.END;
    }

    public boolean accept(char mark) {
        if (peek() != mark) {
            return false;
        }
        source.take();
        return true;
    }

    public boolean accept(String marks) {
        if (!source.startsWith(marks)) {
            return false;
        }
        source.skip(marks.length());
        return true;
    }

    /** Takes a mark that must come after the next gap. */
    public void expect(char mark) {
        skipLines();
        if (!accept(mark)) {
            throw unexpected("'" + mark + "'");
        }
    }

    /** Returns the word ahead, or nothing, without moving. {@code $.1} is Magma's word for an unnamed generator. */
    public String peekWord() {
        if (!isLetter(peek())) {
            return source.startsWith("$.1") ? "$.1" : "";
        }
        int length = 1;
        while (length < LOOKAHEAD && (isLetter(peek(length)) || isDigit(peek(length)))) {
            length++;
        }
        return source.lineAhead(0, length);
    }

    public String word() {
        String word = peekWord();
        source.skip(word.length());
        return word;
    }

    /** Returns how far ahead the first character is that lies at least this far and is not a space. */
    public int afterSpaces(int from) {
        int ahead = from;
        while (ahead < from + LOOKAHEAD && peek(ahead) != '\n' && Source.isBlank(peek(ahead))) {
            ahead++;
        }
        return ahead;
    }

    /** Sets whether a line end is part of a gap, as it is inside brackets, and returns the old setting. */
    public boolean spanLines(boolean span) {
        boolean old = spansLines;
        spansLines = span;
        return old;
    }

    public void skipSpace() {
        skipGap(spansLines);
    }

    public void skipLines() {
        skipGap(true);
    }

    private void skipGap(boolean lines) {
        if (source.offset() != gapEnd) {
            gapStart = source.offset();
            tabs = 0;
            hardSpace = false;
            lineBreak = false;
            startsLine = source.column() == 1;
        }
        for (int c = peek(); ; c = peek()) {
            if (c == ' ' || c == '\t' || c == Source.HARD_SPACE) {
                tabs += c == '\t' ? 1 : 0;
                hardSpace |= c == Source.HARD_SPACE;
                source.skip(1);
            } else if (c == '\n' && lines) {
                skipLineEnd();
            } else if (!((c == '#' || c == '/' || c == '\\') && hasComments && skipComment())) {
                break;
            }
        }
        gapEnd = source.offset();
    }

    private void skipLineEnd() {
        source.take();
        lineBreak = true;
        startsLine = true;
        tabs = 0;
        // Sage and Magma prompt again on each line of an open bracket.
        if (spansLines && hasComments && !accept("....:")) {
            accept("> ");
        }
    }

    private boolean skipComment() {
        if (source.startsWith("\\\n")) {
            source.take();
            source.take();
            return true;
        }
        if (source.startsWith("/*") || (source.startsWith("#=") && peek(2) != '=')) {
            skipBlockComment(peek() == '/' ? "*/" : "=#");
            return true;
        }
        if (peek() == '#') {
            refuseCellError();
        } else if (peek(1) != peek() || (peek() == '/' && isFractionBar())) {
            return false;
        }
        source.skipLine();
        return true;
    }

    /** Julia writes 3//7, and Magma starts a comment with the same two marks. */
    private boolean isFractionBar() {
        if (startsLine) {
            return false;
        }
        int next = afterSpaces(2);
        boolean tight = source.offset() == gapStart && next == 2;
        if (!tight && isDigit(peek(next))) {
            throw place().error("// before a number may be a fraction or a comment; write 3//7 without spaces,"
                    + " or start the comment with a word");
        }
        return tight && (isDigit(peek(next)) || peek(next) == '(' || source.startsWith("ZZ(", next));
    }

    private void skipBlockComment(String end) {
        Place start = place();
        source.skip(2);
        while (!accept(end)) {
            if (source.take() == Source.END) {
                throw start.error("this comment is never closed; end it with " + end);
            }
        }
    }

    /** Taken for a comment, a broken cell would drop its row or its column without a word. */
    private void refuseCellError() {
        int run = 1;
        while (run < LOOKAHEAD && peek(run) == '#') {
            run++;
        }
        boolean broken = run > 2
                && (peek(run) == ',' || peek(run) == ';' || peek(run) == '\t' || (peek(run) == '\n' && !startsLine));
        for (String error : CELL_ERRORS) {
            broken |= source.startsWith(error);
        }
        if (broken) {
            throw place().error(
                            "a spreadsheet wrote an error mark in place of this entry; mend the cell and export again");
        }
    }

    /** Returns the length of the gap that ends here. */
    public long gap() {
        return source.offset() == gapEnd ? gapEnd - gapStart : 0;
    }

    public int gapTabs() {
        return gap() > 0 ? tabs : 0;
    }

    boolean gapHasHardSpace() {
        return gap() > 0 && hardSpace;
    }

    public boolean gapHasLineBreak() {
        return gap() > 0 && lineBreak;
    }

    /** Tells whether dots that stand for something left out are ahead. */
    public boolean atEllipsis() {
        int c = peek();
        return c == 0x2026 || (c >= 0x22EE && c <= 0x22F1) || source.startsWith("...") || source.startsWith("[+++]");
    }

    public Fault unexpected(String expected) {
        int c = peek();
        if (atEllipsis()) {
            return place().error("the dots stand for terms or entries that were left out; print the matrix in full,"
                    + " with its O(p^N) terms (in Sage, lift the limit set by print_max_terms)");
        }
        if (c == Source.END) {
            return place().error(
                            "the input ends where " + expected + " should follow; check that all of it was copied");
        }
        if (c == Source.BAD_BYTES || c == 0) {
            return place().error("these bytes are not text in UTF-8 or UTF-16; save the file as UTF-8");
        }
        String found = c == '\n'
                ? "the end of the line"
                : "'" + Quoting.excerpt(source.lineAhead(0, 12).strip()) + "'";
        return place().error("expected " + expected + ", not " + found
                + (c > '~' || (c < ' ' && c != '\n') ? String.format(Locale.ROOT, " (U+%04X)", c) : "")
                + "; entries are written as 12, -3/7 or 1 + 2*7 + O(7^2), and nothing is run as code");
    }
}
