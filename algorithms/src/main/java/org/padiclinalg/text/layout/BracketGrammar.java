package org.padiclinalg.text.layout;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.entries.Draft;
import org.padiclinalg.text.entries.EntryGrammar;
import org.padiclinalg.text.entries.Scope;
import org.padiclinalg.text.tokens.Lexer;
import org.padiclinalg.text.tokens.Numerals;
import org.padiclinalg.text.tokens.Separators;

/**
 * Reads a matrix in brackets.
 *
 * <pre>
 * nested  = "[" row {[","] row} "]"         Python, Sage, Magma, NumPy
 * stacked = row {line end, row}             what Sage, GP, Magma and Oscar display
 * literal = "[" entries {";" entries} "]"   GP and Julia; in Julia a line end also ends a row
 * row     = "[" entries "]" | "(" entries ")" | "[" {"[" {integer} "]"} "]"
 * </pre>
 *
 * The last is NTL's row over an extension, where an entry lists its coefficients from the constant term up.
 */
final class BracketGrammar {
    /** No system wraps a line that is shorter than this. */
    private static final int WRAP_COLUMN = 60;

    private static final char TALL_BRACKET = 0x23A2;

    private final Lexer in;
    private final Scope scope;
    private final Draft draft;
    private final EntryGrammar entries;
    private final Separators separators = new Separators();
    private boolean semicolons;
    private boolean flat;
    private boolean stacked;
    private boolean coefficientLists;

    /** The first line end that parts two entries by itself, and the first that may have cut a number in two. */
    private @Nullable Place lineEnd;

    private @Nullable Place cut;
    private int firstLineEntries;
    private long firstLineWidth;
    private int lineStartEntry;
    private @Nullable Place unevenLine;

    BracketGrammar(Lexer in, Scope scope, Draft draft, EntryGrammar entries) {
        this.in = in;
        this.scope = scope;
        this.draft = draft;
        this.entries = entries;
    }

    static boolean isOpening(int c) {
        return c == '[' || c == '(' || c == '{';
    }

    /** Tells whether what was read is one list with commas, whose shape the brackets alone do not fix. */
    boolean isFlatList() {
        return flat;
    }

    /** Tells whether the rows stood one above the other, as they are displayed and never typed. */
    boolean isStacked() {
        return stacked;
    }

    /** Tells whether what was read is spelled as GP prints a matrix or a vector on one line. */
    boolean isGpLiteral() {
        return flat || (semicolons && (separators.delimiter() == ',' || draft.columns() == 1));
    }

    /** Reads from an opening bracket. A flat list is left without a shape, since it may be longer than any row. */
    void read(boolean mayStack) {
        Place start = in.place();
        skipRules();
        boolean spanned = in.spanLines(true);
        char close = open();
        if (isOpening(in.peek()) && !isBracketedTermAhead()) {
            nested(close);
            in.spanLines(spanned);
        } else {
            entries(close, start, true);
            in.spanLines(spanned);
            if (semicolons) {
                cut = lineEnd;
            } else if (!(mayStack && stacked(start))) {
                single(start);
            }
        }
        separators.finish();
        if (cut != null && draft.rows() != draft.columns()) {
            throw doubtfulLineEnd(cut);
        }
    }

    /** Tells a round bracket that starts an entry, as in {@code (a + 1)*3}, from one that holds a row. */
    private boolean isBracketedTermAhead() {
        if (in.peek() != '(') {
            return false;
        }
        int depth = 0;
        for (int k = 0; k < Bounds.MAX_TEXT; k++) {
            int c = in.peek(k);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == Source.END || (c == ',' && depth == 1)) {
                return false;
            }
            if (depth == 0) {
                return scope.hasField() || "+*".indexOf(in.peek(in.afterSpaces(k + 1))) >= 0;
            }
        }
        return false;
    }

    private static Fault doubtfulLineEnd(Place place) {
        return place.error("the line end before this may part two rows or two entries, or cut a number in two;"
                + " put each row on one line (in GP, set default(linewrap, 0))");
    }

    private char open() {
        int c = in.peek();
        if (!isOpening(c) || in.atEllipsis()) {
            throw in.unexpected("a row in brackets");
        }
        in.source().skip(1);
        in.skipSpace();
        // Magma may name the ring first, as in [K | 1, 2].
        String word = in.peekWord();
        int bar = in.afterSpaces(word.length());
        if (!word.isEmpty() && !word.equals("p") && in.peek(bar) == '|') {
            scope.requireRing(word).applyTo(draft.precision());
            in.source().skip(bar + 1);
            in.skipSpace();
        }
        return c == '[' ? ']' : c == '(' ? ')' : '}';
    }

    private void nested(char close) {
        boolean commas = false;
        while (true) {
            row();
            in.skipSpace();
            boolean comma = in.accept(',');
            boolean newLine = in.gapHasLineBreak();
            in.skipSpace();
            if (in.accept(close)) {
                return;
            }
            // NTL parts rows, like entries, by spaces alone. With commas inside, this is Julia's way to write columns.
            boolean parted = comma
                    || newLine
                    || coefficientLists
                    || (draft.columns() > 1 && separators.delimiter() != ',' && !scope.isJulia());
            if (isOpening(in.peek()) && (!parted || (draft.rows() > 1 && comma != commas))) {
                throw sideBySide();
            }
            commas = comma;
        }
    }

    private Fault sideBySide() {
        return in.place()
                .error("this bracket may start a row, a column or a second matrix; keep one matrix,"
                        + " and put a comma or a line end after every row");
    }

    private void row() {
        Place start = in.place();
        boolean spanned = in.spanLines(true);
        char close = open();
        if (in.peek() == '[' || in.peek() == '{') {
            coefficientLists = true;
            for (; !in.accept(close); in.skipSpace()) {
                coefficientList();
            }
        } else {
            entries(close, start, false);
        }
        in.spanLines(spanned);
        if (cut != null && draft.rows() > 0 && draft.count() != (draft.rows() + 1) * draft.columns()) {
            throw doubtfulLineEnd(cut);
        }
        draft.endRow(start);
    }

    private void coefficientList() {
        Place start = in.place();
        Map<Integer, Rational> coefficients = new HashMap<>();
        boolean open = in.accept('[');
        for (in.skipSpace(); !(open && in.accept(']')); in.skipSpace()) {
            if (in.peek() == Source.END) {
                throw in.unexpected("']'");
            }
            boolean negative = in.accept('-');
            if (!open || !Lexer.isDigit(in.peek()) || coefficients.size() == UnramifiedField.MAX_DEGREE) {
                throw start.error(
                        "lists are nested more than two deep, past the limit for a matrix; give one list of rows."
                                + " Only an entry in an extension may be a list, of at most "
                                + UnramifiedField.MAX_DEGREE + " integers with spaces between them, as NTL prints it");
            }
            Rational value = Rational.of(Numerals.natural(in.source()));
            coefficients.put(coefficients.size(), negative ? value.negate() : value);
        }
        draft.add(coefficients, start);
    }

    private boolean stacked(Place start) {
        if (!nextRow(false)) {
            return false;
        }
        stacked = true;
        draft.endRow(start);
        do {
            row();
        } while (nextRow(true));
        draft.checkGroups(start);
        return true;
    }

    private boolean nextRow(boolean rowsAreCounted) {
        in.skipSpace();
        if (in.peek() == '[') {
            throw sideBySide();
        }
        long line = in.source().line();
        in.skipLines();
        boolean freeLine = in.source().line() > line + 1;
        skipRules();
        if (in.peek() != '[' && !(in.peek() == '(' && !Prompts.isAhead(in))) {
            return false;
        }
        if (freeLine) {
            draft.skipLineAfter(rowsAreCounted ? draft.rows() : 1);
        }
        return true;
    }

    /** Skips the lines of a subdivision, such as [---+--]. */
    private void skipRules() {
        // SymPy leaves an empty line between the rows of its tall brackets.
        while (in.source().raw(0) == TALL_BRACKET
                && in.source().lineAhead(1, Bounds.MAX_TEXT).strip().length() == 1) {
            in.source().skipLine();
            in.skipLines();
        }
        while (in.peek() == '['
                && isRuleMark(in.peek(1))
                && (isRuleMark(in.peek(2)) || in.peek(2) == ']')
                && !in.atEllipsis()) {
            do {
                in.source().skip(1);
            } while (isRuleMark(in.peek()));
            in.expect(']');
            in.skipLines();
        }
    }

    private static boolean isRuleMark(int c) {
        return c == '-' || c == '+';
    }

    private void entries(char close, Place start, boolean mayHaveRows) {
        if (mayHaveRows && in.accept(';')) {
            in.expect(close);
            semicolons = true;
            return;
        }
        Place rowStart = start;
        int first = draft.count();
        skipBars();
        while (!in.accept(close)) {
            if (mayHaveRows && lineEnd == null) {
                firstLineWidth = in.source().column();
            }
            entries.add(in);
            if (mayHaveRows && in.accept(';')) {
                semicolons = true;
                draft.endRow(rowStart);
                in.skipSpace();
                rowStart = in.place();
                first = draft.count();
            } else if (in.peek() != close) {
                separator(close);
            }
        }
        if (mayHaveRows && semicolons && draft.count() > first) {
            draft.endRow(rowStart);
        }
    }

    private void separator(char close) {
        if (in.accept(',')) {
            in.skipSpace();
            separators.mark(',', in.source());
        } else if (!skipBars()) {
            if (in.peek() == Source.END
                    || in.peek() == '['
                    || in.peek() == ';'
                    || in.peek() == ']'
                    || in.peek() == ')') {
                throw in.unexpected("'" + close + "'");
            }
            separators.gap(in);
            if (in.gapHasLineBreak()) {
                noteLineEnd();
            }
        }
    }

    private boolean skipBars() {
        boolean any = false;
        while (in.accept('|')) {
            any = true;
            in.skipSpace();
        }
        return any;
    }

    private void noteLineEnd() {
        if (lineEnd == null) {
            lineEnd = in.place();
            firstLineEntries = draft.count();
        } else if (unevenLine == null && draft.count() - lineStartEntry != firstLineEntries) {
            unevenLine = in.place();
        }
        lineStartEntry = draft.count();
        if (cut == null && in.gap() == 1 && Lexer.isDigit(in.peek())) {
            cut = in.place();
        }
    }

    /** Shapes one bracket without semicolons: a list, one row, or a Julia literal with a row on each line. */
    private void single(Place start) {
        if (lineEnd == null) {
            flat = separators.delimiter() == ',' || draft.count() <= 1;
            if (!flat) {
                draft.endRow(start);
            }
            return;
        }
        boolean even = unevenLine == null && draft.count() - lineStartEntry == firstLineEntries;
        int rows = draft.count() / firstLineEntries;
        cut = firstLineWidth + firstLineWidth / firstLineEntries >= WRAP_COLUMN ? lineEnd : null;
        if (!even) {
            throw lineEnd.error("the lines in this bracket have different numbers of entries; make the rows equally"
                    + " long, and put each on one line");
        }
        draft.shape(rows, firstLineEntries, start);
    }
}
