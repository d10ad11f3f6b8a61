package org.padiclinalg.text.layout;

import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.entries.Draft;
import org.padiclinalg.text.entries.EntryGrammar;
import org.padiclinalg.text.tokens.Lexer;
import org.padiclinalg.text.tokens.Separators;

/** Reads rows without brackets, one to a line: plain rows, CSV and TSV. */
final class TableGrammar {
    private static final String RULE_MARKS = "-+=|:,; \t\"";

    private final Lexer in;
    private final Draft draft;
    private final EntryGrammar entries;
    private final Separators separators = new Separators();

    /** A hash of where the first row has empty cells; every row must have them in the same places. */
    private long firstLayout;

    /** A comma or semicolon that ended a row, which is all that shows the delimiter of a single column. */
    private char trailingMark = ' ';

    TableGrammar(Lexer in, Draft draft, EntryGrammar entries) {
        this.in = in;
        this.draft = draft;
        this.entries = entries;
    }

    /** Tells whether the line goes on with a row, perhaps after empty cells. */
    static boolean isAhead(Lexer in) {
        int ahead = 0;
        while (ahead < Lexer.LOOKAHEAD && ",;|\"' \t+-".indexOf(in.peek(ahead)) >= 0) {
            ahead++;
        }
        int c = in.peek(ahead);
        if (Lexer.isDigit(c) || c == 0x2026 || c == 0x22EE) {
            return true;
        }
        if (c == '.') {
            return Lexer.isDigit(in.peek(ahead + 1)) || in.source().startsWith("...", ahead);
        }
        if (in.source().startsWith("O(", ahead) || in.source().startsWith("Mod(", ahead)) {
            return true;
        }
        int next = in.afterSpaces(ahead + 1);
        return c == 'p' && "^*+".indexOf(in.peek(next)) >= 0;
    }

    /** Skips a line of empty cells, or a ruled line. */
    static boolean skipRule(Lexer in) {
        int length = 0;
        while (length < Bounds.MAX_TEXT && RULE_MARKS.indexOf(in.peek(length)) >= 0) {
            length++;
        }
        boolean rule = length > 0 && (in.peek(length) == '\n' || in.peek(length) == Source.END);
        if (rule) {
            in.source().skip(length);
        }
        return rule;
    }

    /** Reads up to the first line that is not a row, and returns what parts the entries. */
    char read() {
        Place start = in.place();
        long nextLine = start.line();
        do {
            if (in.source().line() > nextLine) {
                draft.skipLineAfter(draft.rows());
            }
            row();
            nextLine = in.source().line() + 1;
            in.skipLines();
            while (skipRule(in) || skipPercentComment()) {
                in.skipLines();
            }
        } while (isAhead(in));
        separators.finish();
        draft.checkGroups(start);
        return draft.columns() == 1 ? trailingMark : separators.delimiter();
    }

    private boolean skipPercentComment() {
        boolean comment = in.peek() == '%' && !Lexer.isDigit(in.peek(1)) && !SizedGrammar.isAhead(in);
        if (comment) {
            in.source().skipLine();
        }
        return comment;
    }

    private void row() {
        Place start = in.place();
        int indent = in.gapTabs();
        long layout = skipDelimiters();
        boolean tabbed = false;
        for (int column = 1; ; column++) {
            entries.add(in);
            int c = in.peek();
            if (c == ',' || c == ';' || c == '|') {
                delimiter(c);
            } else if (!in.atLineEnd()) {
                separators.gap(in);
                tabbed |= in.gapTabs() > 0;
                layout = in.gapTabs() > 1 ? 31 * layout + 1009L * column + in.gapTabs() : layout;
            }
            if (in.atLineEnd()) {
                break;
            }
        }
        layout = 31 * layout + (tabbed ? indent : 0);
        if (draft.rows() == 0) {
            firstLayout = layout;
        } else if (layout != firstLayout) {
            throw start.error("this row and the first have empty cells in different places; write 0 for a zero,"
                    + " put one tab or comma between entries, and remove any labels of rows and columns");
        }
        draft.endRow(start);
    }

    private void delimiter(int mark) {
        Place place = in.place();
        int count = skipDelimiters();
        if (in.atLineEnd()) {
            trailingMark = mark == '|' ? trailingMark : (char) mark;
            return;
        }
        if (count > 1) {
            throw place.error("the cell after this is empty; write 0 for a zero");
        }
        if (mark != '|') {
            separators.mark(mark, in.source());
        }
    }

    private int skipDelimiters() {
        int count = 0;
        while (in.accept(',') || in.accept(';') || in.accept('|')) {
            count++;
            in.skipSpace();
            if (in.accept("\"\"")) {
                in.skipSpace();
            }
        }
        return count;
    }
}
