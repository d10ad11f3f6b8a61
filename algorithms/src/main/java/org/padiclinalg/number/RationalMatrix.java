package org.padiclinalg.number;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;

/** A matrix of exact rationals. An integer that fits in a long takes eight bytes. */
public final class RationalMatrix {
    private static final int PAGE_BITS = 12;
    private static final int PAGE = 1 << PAGE_BITS;

    private final int rows;
    private final int columns;
    private final Page[] pages;

    /** Entries in reading order. Pages let a matrix grow without being copied. */
    private static final class Page {
        long[] words = new long[0];

        @Nullable
        Rational @Nullable [] others;

        void reserve(int slot) {
            if (slot >= words.length) {
                words = Arrays.copyOf(words, Math.min(PAGE, Math.max(64, 4 * slot)));
                others = others == null ? null : Arrays.copyOf(others, words.length);
            }
        }
    }

    private RationalMatrix(int rows, int columns, Page[] pages) {
        this.rows = rows;
        this.columns = columns;
        this.pages = pages;
    }

    /** Returns the matrix with these rows. */
    public static RationalMatrix of(long[][] rows) {
        int columns = width(Arrays.stream(rows).mapToInt(row -> row.length).toArray());
        Builder builder = new Builder();
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns; j++) {
                builder.set(i * columns + j, rows[i][j]);
            }
        }
        return builder.build(rows.length, columns);
    }

    /** Returns the matrix with these rows. */
    public static RationalMatrix of(Rational[][] rows) {
        int columns = width(Arrays.stream(rows).mapToInt(row -> row.length).toArray());
        Builder builder = new Builder();
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns; j++) {
                builder.set(i * columns + j, rows[i][j]);
            }
        }
        return builder.build(rows.length, columns);
    }

    private static int width(int[] lengths) {
        for (int i = 1; i < lengths.length; i++) {
            checkInput(
                    lengths[i] == lengths[0], "row %s has %s entries, but row 1 has %s", i + 1, lengths[i], lengths[0]);
        }
        return lengths.length == 0 ? 0 : lengths[0];
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows;
    }

    /** Returns the number of columns. */
    public int columns() {
        return columns;
    }

    /** Returns an entry; rows and columns count from 0. */
    public Rational get(int i, int j) {
        int index = Objects.checkIndex(i, rows) * columns + Objects.checkIndex(j, columns);
        Rational other = other(index);
        return other != null ? other : Rational.of(word(index));
    }

    private @Nullable Rational other(int index) {
        Page page = pages[index >> PAGE_BITS];
        int slot = index & (PAGE - 1);
        return page.others == null || slot >= page.others.length ? null : page.others[slot];
    }

    private long word(int index) {
        long[] words = pages[index >> PAGE_BITS].words;
        int slot = index & (PAGE - 1);
        return slot < words.length ? words[slot] : 0;
    }

    /** Returns the least d such that p^d times this matrix has entries in Z_p. */
    public int denominatorDigits(BigInteger prime) {
        int digits = 0;
        for (int index = 0; index < rows * columns; index++) {
            Rational entry = other(index);
            if (entry != null && !entry.isInteger()) {
                digits = Math.max(digits, -Padic.of(prime, 0, entry).valuation());
            }
        }
        return digits;
    }

    /** Returns p^digits times this matrix, reduced into a ring; {@code digits} must clear p from the denominators. */
    public Block scaledInto(ResidueRing ring, int digits) {
        Block block = ring.zero(rows, columns);
        Rational scale = Rational.of(ring.modulus().power(digits));
        for (int i = 0; i < rows; i++) {
            Arithmetic.stopIfInterrupted();
            for (int j = 0; j < columns; j++) {
                if (digits == 0 && other(i * columns + j) == null) {
                    block.set(i, j, word(i * columns + j));
                } else {
                    Rational entry = digits == 0 ? get(i, j) : get(i, j).multiply(scale);
                    BigInteger top = entry.numerator();
                    block.set(i, j, entry.isInteger() ? top : ring.divide(top, entry.denominator()));
                }
            }
        }
        return block;
    }

    /** Collects entries by their place in reading order, before the shape is known. Entries not set are zero. */
    public static final class Builder {
        private final List<Page> pages = new ArrayList<>();

        /** Starts with no entries. */
        public Builder() {}

        /** Sets the entry numbered {@code row * columns + column}. */
        public void set(int index, long value) {
            Page page = page(index);
            page.words[index & (PAGE - 1)] = value;
            if (page.others != null) {
                page.others[index & (PAGE - 1)] = null;
            }
        }

        /** Sets the entry numbered {@code row * columns + column}. */
        public void set(int index, Rational value) {
            if (value.isInteger() && value.numerator().bitLength() < Long.SIZE) {
                set(index, value.numerator().longValue());
                return;
            }
            Page page = page(index);
            if (page.others == null) {
                page.others = new Rational[page.words.length];
            }
            // Integers share one denominator.
            page.others[index & (PAGE - 1)] = value.isInteger() ? Rational.of(value.numerator()) : value;
        }

        private Page page(int index) {
            while (pages.size() <= index >> PAGE_BITS) {
                pages.add(new Page());
            }
            Page page = pages.get(index >> PAGE_BITS);
            page.reserve(index & (PAGE - 1));
            return page;
        }

        /** Returns the matrix of this shape, and leaves this builder empty. */
        public RationalMatrix build(int rows, int columns) {
            checkInput(
                    rows >= 0 && columns >= 0 && (long) rows * columns < Integer.MAX_VALUE,
                    "a matrix cannot be %s x %s",
                    rows,
                    columns);
            page(Math.max(0, rows * columns - 1));
            RationalMatrix matrix = new RationalMatrix(rows, columns, pages.toArray(new Page[0]));
            pages.clear();
            return matrix;
        }
    }
}
