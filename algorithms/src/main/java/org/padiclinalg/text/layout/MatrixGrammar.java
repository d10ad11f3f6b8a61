package org.padiclinalg.text.layout;

import java.util.Objects;
import java.util.Set;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.dialect.Dialects;
import org.padiclinalg.text.entries.Draft;
import org.padiclinalg.text.entries.EntryGrammar;
import org.padiclinalg.text.entries.Ring;
import org.padiclinalg.text.entries.Scope;
import org.padiclinalg.text.tokens.Lexer;
import org.padiclinalg.text.tokens.Numerals;

/**
 * Reads a matrix in brackets together with what may stand around it.
 *
 * <pre>
 * matrix = (brackets ["~"] | ring brackets | call | space "!" brackets | space "(" brackets ")") ["+" "O(" ... ")" | "*" "Mod(1," m ")"]
 * call   = name "(" [ring ","] [size "," [size ","]] (brackets | dictionary) ")" | "Mod(" matrix "," m ")"
 * </pre>
 */
final class MatrixGrammar {
    private final Lexer in;
    private final Scope scope;
    private final Draft draft;
    private final EntryGrammar entries;
    private final BracketGrammar brackets;
    private boolean vector;

    MatrixGrammar(Lexer in, Scope scope, Draft draft) {
        this.in = in;
        this.scope = scope;
        this.draft = draft;
        this.entries = new EntryGrammar(scope, draft);
        this.brackets = new BracketGrammar(in, scope, draft, entries);
    }

    static boolean isAhead(Lexer in, Scope scope) {
        String word = in.peekWord();
        int next = in.peek(word.length());
        if (word.isEmpty()) {
            return BracketGrammar.isOpening(next);
        }
        return (next == '('
                        && (Dialects.MATRIX_CONSTRUCTORS.contains(word) || Dialects.VECTOR_CONSTRUCTORS.contains(word)))
                || RingGrammar.isSpaceAhead(in)
                || ((next == '(' || next == '!' || in.peek(word.length() + 1) == '!') && scope.space(word) != null)
                || (word.equals("matrix") && in.peek(in.afterSpaces(word.length())) == '{')
                || (next == '[' && scope.ring(word) != null)
                || in.source().startsWith("np.array(")
                || in.source().startsWith("Mod([");
    }

    /** Tells whether a function that makes a matrix is ahead. */
    static boolean isCallAhead(Lexer in) {
        return Dialects.MATRIX_CONSTRUCTORS.contains(in.peekWord());
    }

    /** Tells whether what was read is a bare list, such as a list of block sizes, which is a matrix only at a pinch. */
    boolean isVector() {
        return vector;
    }

    /** Returns how the entries came into the input, given whether the matrix stood alone, outside any command. */
    Draft.Origin origin(boolean alone) {
        if (brackets.isStacked() || (alone && !brackets.isGpLiteral())) {
            return Draft.Origin.DISPLAYED;
        }
        return alone ? Draft.Origin.LISTED : Draft.Origin.WRITTEN;
    }

    void read(boolean mayStack) {
        Place start = in.place();
        in.accept("np.");
        String word = in.word();
        Scope.Space space = scope.space(word);
        if (space != null) {
            element(space, start);
            return;
        }
        if (word.equals("matrix")) {
            in.skipSpace();
        }
        if (word.isEmpty() || in.peek() == '[' || in.peek() == '{') {
            Objects.requireNonNullElse(scope.ring(word), Ring.EXACT).applyTo(draft.precision());
            brackets.read(mayStack && word.isEmpty());
            if (brackets.isFlatList()) {
                oneRow(start);
                // A matrix with one entry is displayed just like a list.
                vector = draft.count() > 1 || !entries.sawPrecision();
                if (in.accept('~')) {
                    draft.shape(draft.columns(), draft.rows(), start);
                }
            }
        } else {
            boolean spanned = in.spanLines(true);
            in.expect('(');
            in.skipSpace();
            arguments(word, start);
            in.expect(')');
            in.spanLines(spanned);
        }
        suffix();
        entries.finish();
    }

    /** Reads an element of a space that has just been named. */
    void element(Scope.Space space, Place start) {
        space.ring().applyTo(draft.precision());
        in.skipSpace();
        boolean called = in.accept('(');
        if (!called) {
            in.expect('!');
        }
        in.skipLines();
        shaped(space.rows(), space.columns(), start);
        if (called) {
            in.expect(')');
        }
        suffix();
        entries.finish();
    }

    /** Tells whether an entry other than zero was read in base ten. */
    boolean sawDecimalDigits() {
        return entries.sawDecimalDigits();
    }

    private void oneRow(Place start) {
        draft.shape(Math.min(1, draft.count()), draft.count(), start);
    }

    private void arguments(String function, Place start) {
        if (function.equals("Mat") || function.equals("Mod") || function.equals("array")) {
            entries.expectPolynomials(function.equals("Mod"));
            if (in.peek() == '[') {
                brackets.read(false);
            } else {
                entries.add(in);
            }
            if (draft.rows() == 0) {
                oneRow(start);
            }
        } else if (Dialects.VECTOR_CONSTRUCTORS.contains(function)) {
            ring();
            long length = size();
            brackets.read(false);
            if (!brackets.isFlatList() || (length >= 0 && length != draft.count())) {
                throw start.error("a vector is one list, as long as its size says; write it as vector([1, 2, 3])");
            }
            oneRow(start);
            vector = true;
        } else {
            ring();
            sizedList(start);
        }
        in.skipSpace();
        if (function.equals("Mod")) {
            in.expect(',');
            entries.modulusOfMatrix(in);
        } else if (in.accept(',')) {
            storageHint();
        }
    }

    /** A ring whose definition was not pasted says nothing, and the entries or the options must. */
    private void ring() {
        if (!Lexer.isLetter(in.peek())) {
            return;
        }
        new RingGrammar(in, scope).readOrName().applyTo(draft.precision());
        in.expect(',');
        in.skipSpace();
    }

    private void sizedList(Place start) {
        long rows = size();
        long columns = size();
        if (in.peek() == ')' && columns >= 0) {
            draft.shape(rows, columns, start);
            return;
        }
        shaped(rows, columns, start);
    }

    private void shaped(long rows, long columns, Place start) {
        Bounds.checkShape(Math.max(0, rows), Math.max(0, columns), start);
        if (DictionaryGrammar.isAhead(in)) {
            new DictionaryGrammar(in, scope).read(draft, entries, rows, columns < 0 ? rows : columns);
            return;
        }
        brackets.read(false);
        if (brackets.isFlatList()) {
            shapeList(rows, columns, start);
        } else if ((rows >= 0 && rows != draft.rows()) || (columns >= 0 && columns != draft.columns())) {
            throw start.error("the sizes disagree with the rows, which make " + draft.rows() + " x " + draft.columns()
                    + "; correct the sizes or drop them");
        }
    }

    private void shapeList(long rows, long columns, Place start) {
        int count = draft.count();
        if (columns >= 0 && rows * columns != count) {
            throw start.error("a matrix of " + rows + " x " + columns + " has " + rows * columns
                    + " entries, but the list has " + count + "; correct one of them");
        }
        if (rows < 0 && scope.options().vectors()) {
            oneRow(start);
            return;
        }
        long side = rows >= 0 ? rows : Math.min(1, count);
        // One size alone counts rows in Sage and columns in Magma; no size makes a row in Sage and a column in Oscar.
        if (columns < 0 && side * side != count) {
            throw start.error(
                    "the systems shape this list in different ways; give the numbers of both rows and columns");
        }
        draft.shape(side, columns >= 0 ? columns : side, start);
    }

    /** Returns -1 if no size is ahead. */
    private long size() {
        if (!Lexer.isDigit(in.peek())) {
            return -1;
        }
        Place place = in.place();
        long size = Numerals.size(Numerals.natural(in.source()), place);
        in.skipSpace();
        if (in.peek() != ')') {
            in.expect(',');
            in.skipSpace();
        }
        return size;
    }

    private void storageHint() {
        in.skipSpace();
        if (!in.accept("sparse") && !in.accept("dtype")) {
            throw in.unexpected("')'");
        }
        in.expect('=');
        in.skipSpace();
        in.word();
    }

    private void suffix() {
        in.skipSpace();
        if (in.peek() == '\n' && in.source().startsWith("+ O(", in.afterSpaces(1))) {
            in.skipLines();
        }
        Place place = in.place();
        boolean sum = in.accept('+');
        if (sum || in.accept('*')) {
            in.skipLines();
            if (!sum && in.accept("One(")) {
                new RingGrammar(in, scope).readOrName().applyTo(draft.precision());
                in.expect(')');
                return;
            }
            boolean empty = draft.rows() == 0 || draft.columns() == 0;
            boolean residue = !sum && in.source().startsWith("Mod(");
            // Any factor leaves a matrix with no entries as it is.
            Set<Rational> neutral =
                    empty ? Set.of(Rational.ZERO, Rational.of(1)) : Set.of(Rational.of(residue ? 1 : 0));
            if (!(sum || empty || residue) || !entries.readsAs(in, neutral)) {
                throw place.error("only + O(p^N) or * Mod(1, p^N) may follow a matrix, since nothing is run as code;"
                        + " paste the result of this operation");
            }
        }
    }
}
