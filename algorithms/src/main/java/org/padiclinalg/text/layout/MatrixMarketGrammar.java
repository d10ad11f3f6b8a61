package org.padiclinalg.text.layout;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.entries.Draft;
import org.padiclinalg.text.entries.EntryGrammar;
import org.padiclinalg.text.tokens.Lexer;
import org.padiclinalg.text.tokens.Numerals;

/** Reads the Matrix Market exchange format: an array by columns, or coordinates, with or without a symmetry. */
final class MatrixMarketGrammar {
    private static final String BANNER = "%%matrixmarket";

    private final Lexer in;
    private final Draft draft;
    private final EntryGrammar entries;
    private boolean pattern;

    /** The sign with which an entry is mirrored in the diagonal; 0 if it is not. */
    private int mirror;

    MatrixMarketGrammar(Lexer in, Draft draft, EntryGrammar entries) {
        this.in = in;
        this.draft = draft;
        this.entries = entries;
    }

    static boolean isAhead(Lexer in) {
        if (in.peek() != '%') {
            return false;
        }
        // The banner has one percent sign where it went through printf.
        String line = in.source().lineAhead(0, BANNER.length()).toLowerCase(Locale.ROOT);
        return line.equals(BANNER) || line.startsWith(BANNER.substring(1));
    }

    void read() {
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
        if (in.peek() != Source.END) {
            throw in.place().error("there are more entries than the size line says; correct it");
        }
    }

    private boolean banner() {
        Place place = in.place();
        in.accept('%');
        in.accept('%');
        in.word();
        choice(place, "matrix");
        boolean coordinates = choice(place, "array", "coordinate") == 1;
        pattern = (coordinates
                        ? choice(place, "integer", "real", "rational", "pattern")
                        : choice(place, "integer", "real", "rational"))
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
            Place place = in.place();
            int i = index(draft.rows());
            int j = index(draft.columns());
            int cell = mirror == 0 ? i * draft.columns() + j : Math.max(i, j) * draft.columns() + Math.min(i, j);
            if (seen.get(cell)) {
                throw place.error("this entry is given twice, and programs differ on whether to add; list it once");
            }
            seen.set(cell);
            Rational value = pattern ? Rational.of(1) : entries.value(in, i * draft.columns() + j);
            if (mirror < 0 && i == j && value.signum() != 0) {
                throw place.error("a skew-symmetric matrix has zeros on its diagonal; remove this entry");
            }
            set(i, j, value);
            endLine();
        }
    }

    private void set(int i, int j, Rational value) {
        draft.set(i, j, value);
        if (mirror != 0 && i != j) {
            draft.mirror(i, j, mirror > 0 ? value : value.negate());
        }
    }

    private int index(int bound) {
        Place place = in.place();
        long index = size();
        if (index < 1 || index > bound) {
            throw place.error(
                    "the index " + index + " is not between 1 and " + bound + "; Matrix Market counts from 1");
        }
        return (int) index - 1;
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
            throw in.place().error("there are fewer entries than the size line says; check that the file is whole");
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
