package org.padiclinalg.text.layout;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.entries.Draft;
import org.padiclinalg.text.entries.EntryGrammar;
import org.padiclinalg.text.entries.Hints;
import org.padiclinalg.text.tokens.Lexer;
import org.padiclinalg.text.tokens.Numerals;

/**
 * Reads the formats that start with their sizes: Matrix Market, as an array by columns or as coordinates, with or without a
 * symmetry; LinBox's dense rows, its sparse rows, and its SMS, which is coordinates too; and the one line of FLINT's {@code fmpz_mat_print}.
 */
final class SizedGrammar {
    private static final String BANNER = "%%matrixmarket";
    private static final Splitter WORDS = Splitter.on(CharMatcher.anyOf(" \t")).omitEmptyStrings();
    private static final Pattern FRACTION = Pattern.compile("-?\\d++(?:/\\d++)?");

    private final Lexer in;
    private final Draft draft;
    private final EntryGrammar entries;
    private final Hints options;
    private boolean pattern;

    /** The sign with which an entry is mirrored in the diagonal; 0 if it is not. */
    private int mirror;

    SizedGrammar(Lexer in, Draft draft, EntryGrammar entries, Hints options) {
        this.options = options;
        this.in = in;
        this.draft = draft;
        this.entries = entries;
    }

    static boolean isAhead(Lexer in) {
        if (in.peek() != '%') {
            return Lexer.isDigit(in.peek()) && (letterAhead(in) != 0 || isFlintAhead(in) || denseWidth(in) > 0);
        }
        // The banner has one percent sign where it went through printf.
        String line = in.source().lineAhead(0, BANNER.length()).toLowerCase(Locale.ROOT);
        return line.equals(BANNER) || line.startsWith(BANNER.substring(1));
    }

    /** Returns how far ahead two sizes end, or 0 if they are not there. */
    private static int afterSizes(Lexer in) {
        int first = afterDigits(in, 0);
        int second = afterDigits(in, first + 1);
        return in.peek(first) == ' ' && second > first + 1 ? second : 0;
    }

    private static int afterDigits(Lexer in, int from) {
        int ahead = from;
        while (ahead < Lexer.LOOKAHEAD && Lexer.isDigit(in.peek(ahead))) {
            ahead++;
        }
        return ahead;
    }

    /** Returns the letter after the sizes with which LinBox names a sparse format, or 0. */
    private static int letterAhead(Lexer in) {
        int letter = in.afterSpaces(afterSizes(in));
        return afterSizes(in) > 0
                        && "MRIPmrSs".indexOf(in.peek(letter)) >= 0
                        && in.peek(in.afterSpaces(letter + 1)) == '\n'
                ? in.peek(letter)
                : 0;
    }

    /**
     * Returns how many entries each line has below a line with two sizes: a row, all of them, or one. It is 0 if no such lines are
     * ahead, or if they have two, since the sizes are then the first row of a table.
     */
    private static int denseWidth(Lexer in) {
        String first = in.source().lineAhead(0, Lexer.LOOKAHEAD);
        List<String> sizes = WORDS.splitToList(first);
        if (sizes.size() != 2 || !sizes.stream().allMatch(size -> size.matches("\\d{1,9}"))) {
            return 0;
        }
        int start = first.length();
        while (start < Lexer.LOOKAHEAD && Source.isBlank(in.peek(start))) {
            start++;
        }
        String second = in.source().lineAhead(start, Integer.MAX_VALUE - 1);
        long width = WORDS.splitToStream(second).count();
        long columns = Long.parseLong(sizes.get(1));
        int below = in.peek(in.afterSpaces(start + second.length() + 1));
        boolean fits = width == columns
                || width == Long.parseLong(sizes.get(0)) * columns
                || (width == 1 && (Lexer.isDigit(below) || below == '-'));
        return fits && width != 2 && WORDS.splitToStream(second).allMatch(FRACTION.asMatchPredicate())
                ? (int) width
                : 0;
    }

    /** FLINT puts two spaces after the sizes and one elsewhere. A table that is aligned so has another row below. */
    private static boolean isFlintAhead(Lexer in) {
        int sizes = afterSizes(in);
        if (sizes == 0 || !in.source().startsWith("  ", sizes) || in.peek(sizes + 2) == ' ') {
            return false;
        }
        String line = in.source().lineAhead(0, Integer.MAX_VALUE - 1);
        List<String> words = Splitter.on(' ').omitEmptyStrings().splitToList(line);
        int below = in.peek(in.afterSpaces(line.length() + 1));
        return words.get(0).chars().allMatch(c -> c < 0x80)
                && words.get(1).chars().allMatch(c -> c < 0x80)
                && new BigInteger(words.get(0))
                        .multiply(new BigInteger(words.get(1)))
                        .equals(BigInteger.valueOf(words.size() - 2L))
                && !Lexer.isDigit(below)
                && below != '-';
    }

    private void readWithoutBanner() {
        int letter = letterAhead(in);
        int width = denseWidth(in);
        Place place = in.place();
        draft.shape(size(), size(), place);
        if (letter == 'S' || letter == 's') {
            in.word();
            sparseRows();
        } else if (width > 0) {
            denseRows(width, place);
        } else if (letter != 0) {
            in.word();
            endLine();
            BitSet seen = new BitSet();
            for (requireMore(); in.peek() != '0'; requireMore()) {
                coordinate(seen);
            }
            in.source().skipLine();
        } else {
            for (int e = 0; e < draft.rows() * draft.columns(); e++) {
                set(e / draft.columns(), e % draft.columns(), entries.value(in, e));
            }
        }
    }

    private void denseRows(int width, Place start) {
        for (int e = 0; e < draft.rows() * draft.columns(); e++) {
            if (e % width == 0) {
                endLine();
                requireMore();
            }
            set(e / draft.columns(), e % draft.columns(), entries.value(in, e));
        }
        endLine();
        requireEnd();
        if (width == 3 && draft.columns() == 3 && draft.rows() == 2) {
            options.warn(
                    start + ": taking the first line for the sizes of the matrix; if it is a row, it lacks an entry");
        }
    }

    /** Each row has the number of its entries, and then the column of each, counted from 0, and its value. */
    private void sparseRows() {
        for (int i = 0; i < draft.rows(); i++) {
            endLine();
            requireMore();
            BitSet seen = new BitSet();
            for (long k = size(); k > 0; k--) {
                Place place = in.place();
                int j = index(0, draft.columns());
                requireNew(seen, j, place);
                set(i, j, entries.value(in, i * draft.columns() + j));
            }
        }
        endLine();
        requireEnd();
    }

    private void requireEnd() {
        if (in.peek() != Source.END) {
            throw in.place().error("there are more entries than the size line says; correct it");
        }
    }

    private static void requireNew(BitSet seen, int cell, Place place) {
        if (seen.get(cell)) {
            throw place.error("this entry is given twice, and programs differ on whether to add; list it once");
        }
        seen.set(cell);
    }

    void read() {
        if (in.peek() != '%') {
            readWithoutBanner();
            return;
        }
        boolean coordinates = banner();
        skipComments();
        Place place = in.place();
        draft.shape(size(), size(), place);
        if (mirror != 0 && draft.rows() != draft.columns()) {
            throw place.error("a matrix with a symmetry must be square; correct the sizes or the first line");
        }
        if (coordinates) {
            coordinates();
        } else {
            endLine();
            array();
        }
        requireEnd();
    }

    private boolean banner() {
        Place place = in.place();
        in.accept('%');
        in.accept('%');
        in.word();
        choice(place, "matrix");
        boolean coordinates = choice(place, "array", "coordinate") == 1;
        pattern = (coordinates
                        ? choice(place, "integer", "real", "rational", "pattern", "unsigned-integer")
                        : choice(place, "integer", "real", "rational", "unsigned-integer") % 3)
                == 3;
        mirror = choice(place, "skew-symmetric", "general", "symmetric") - 1;
        in.source().skipLine();
        return coordinates;
    }

    private int choice(Place place, String... words) {
        in.skipSpace();
        String word = (in.word() + (in.accept('-') ? "-" + in.word() : "")).toLowerCase(Locale.ROOT);
        int index = Arrays.asList(words).indexOf(word);
        if (index < 0) {
            throw place.error("the Matrix Market line has '" + Quoting.excerpt(word) + "' where we read only "
                    + String.join(", ", words) + "; export the matrix in one of these forms");
        }
        return index;
    }

    private void array() {
        for (int j = 0; j < draft.columns(); j++) {
            for (int i = mirror == 0 ? 0 : mirror > 0 ? j : j + 1; i < draft.rows(); i++) {
                requireMore();
                set(i, j, entries.value(in, i * draft.columns() + j));
                endLine();
            }
        }
    }

    private void coordinates() {
        in.skipSpace();
        if (!Lexer.isDigit(in.peek())) {
            throw in.unexpected("the number of entries");
        }
        BigInteger count = Numerals.natural(in.source()).min(BigInteger.valueOf(Long.MAX_VALUE));
        endLine();
        BitSet seen = new BitSet();
        for (long k = count.longValue(); k > 0; k--) {
            requireMore();
            coordinate(seen);
        }
    }

    private void coordinate(BitSet seen) {
        Place place = in.place();
        int i = index(1, draft.rows());
        int j = index(1, draft.columns());
        int cell = mirror == 0 ? i * draft.columns() + j : Math.max(i, j) * draft.columns() + Math.min(i, j);
        requireNew(seen, cell, place);
        Rational value = pattern ? Rational.of(1) : entries.value(in, i * draft.columns() + j);
        if (mirror < 0 && i == j && value.signum() != 0) {
            throw place.error("a skew-symmetric matrix has zeros on its diagonal; remove this entry");
        }
        set(i, j, value);
        endLine();
    }

    private void set(int i, int j, Rational value) {
        draft.set(i, j, value);
        if (mirror != 0 && i != j) {
            draft.mirror(i, j, mirror > 0 ? value : value.negate());
        }
    }

    private int index(int first, int count) {
        Place place = in.place();
        long index = size();
        if (index < first || index >= first + count) {
            throw place.error("the index " + index + " is not between " + first + " and " + (first + count - 1)
                    + "; this format counts from " + first);
        }
        return (int) index - first;
    }

    private long size() {
        if (!Lexer.isDigit(in.peek())) {
            throw in.unexpected("a whole number");
        }
        Place place = in.place();
        long size = Numerals.size(Numerals.natural(in.source()), place);
        in.skipSpace();
        if (in.gap() == 0 && !in.atLineEnd()) {
            throw in.unexpected("a space");
        }
        return size;
    }

    private void requireMore() {
        if (in.peek() == Source.END) {
            throw in.place()
                    .error(
                            "there are fewer entries than the size line says, or no last line 0 0 0; check that the file is whole");
        }
    }

    private void endLine() {
        in.skipSpace();
        if (!in.atLineEnd() && in.peek() != '%') {
            throw in.unexpected("the end of the line");
        }
        skipComments();
    }

    private void skipComments() {
        in.skipLines();
        while (in.peek() == '%' || in.source().startsWith("```")) {
            in.source().skipLine();
            in.skipLines();
        }
    }
}
