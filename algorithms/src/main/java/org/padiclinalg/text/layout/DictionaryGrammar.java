package org.padiclinalg.text.layout;

import java.util.BitSet;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.entries.Draft;
import org.padiclinalg.text.entries.EntryGrammar;
import org.padiclinalg.text.entries.Scope;
import org.padiclinalg.text.tokens.Lexer;
import org.padiclinalg.text.tokens.Numerals;

/**
 * Reads the dictionary of Sage's {@code matrix}. Indices count from 0, and the entries that it leaves out are zero.
 *
 * <pre>
 * dictionary = "{" {"(" row "," column ")" ":" entry [","]} "}"
 * </pre>
 */
final class DictionaryGrammar {
    private final Lexer in;
    private final Scope scope;

    /** Reads the entry ahead, given its indices and where they stand. */
    private interface Cell {
        void read(long row, long column, Place place);
    }

    DictionaryGrammar(Lexer in, Scope scope) {
        this.in = in;
        this.scope = scope;
    }

    /** A colon after the first round brackets tells a dictionary from a list of rows. */
    static boolean isAhead(Lexer in) {
        int close = 1;
        while (in.peek() == '{' && close < Lexer.LOOKAHEAD && "){}".indexOf(in.peek(close)) < 0) {
            close++;
        }
        return in.source().startsWith("{}")
                || (in.peek() == '{' && in.peek(close) == ')' && in.peek(in.afterSpaces(close + 1)) == ':');
    }

    /** Takes negative sizes if there are none. The matrix is then the least that has every index. */
    void read(Draft draft, EntryGrammar entries, long rows, long columns) {
        if (rows < 0) {
            measure(draft);
        } else {
            draft.shape(rows, columns, in.place());
        }
        BitSet seen = new BitSet();
        cells((i, j, place) -> {
            if (i >= draft.rows() || j >= draft.columns()) {
                throw place.error("the index (" + i + ", " + j + ") lies outside a matrix of " + draft.rows() + " x "
                        + draft.columns() + "; a dictionary counts from 0");
            }
            int entry = (int) (i * draft.columns() + j);
            if (seen.get(entry)) {
                throw place.error("this entry is given twice; list it once");
            }
            seen.set(entry);
            draft.moveTo(entry);
            entries.add(in);
        });
        draft.moveTo(draft.rows() * draft.columns());
    }

    /** Shapes the draft by a first reading of a copy, since the number of an entry depends on that of the columns. */
    private void measure(Draft draft) {
        StringBuilder text = new StringBuilder();
        for (int c = in.peek(); c != Source.END && c != '}'; c = in.peek(text.length())) {
            text.append((char) c);
        }
        Lexer copy = new Lexer(new Source(text + "}", in.place()));
        EntryGrammar skipped = new EntryGrammar(scope, scope.newDraft());
        new DictionaryGrammar(copy, scope).cells((i, j, place) -> {
            draft.shape(Math.max(draft.rows(), i + 1), Math.max(draft.columns(), j + 1), place);
            skipped.add(copy);
        });
    }

    private void cells(Cell cell) {
        boolean spanned = in.spanLines(true);
        in.expect('{');
        for (in.skipSpace(); !in.accept('}'); in.skipSpace()) {
            Place place = in.place();
            long row = indexAfter('(');
            long column = indexAfter(',');
            in.expect(')');
            in.expect(':');
            cell.read(row, column, place);
            if (in.peek() != '}') {
                in.expect(',');
            }
        }
        in.spanLines(spanned);
    }

    private long indexAfter(char mark) {
        in.expect(mark);
        in.skipSpace();
        if (!Lexer.isDigit(in.peek())) {
            throw in.unexpected("an index from 0 up");
        }
        Place place = in.place();
        return Numerals.size(Numerals.natural(in.source()), place);
    }
}
