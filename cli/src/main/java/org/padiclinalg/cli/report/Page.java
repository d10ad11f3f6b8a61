package org.padiclinalg.cli.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.text.Format;
import org.padiclinalg.text.MatrixWriter;

/** Text for people. Unless it is unabridged, what would be a wall of digits becomes a summary. */
public final class Page {
    private static final int MAX_WIDTH = 200;
    private static final int MAX_SIDE = 40;
    private static final int MAX_ITEMS = 60;
    private static final int PROSE_WIDTH = 100;

    private final Writer out;
    private final boolean unabridged;
    private final Spelling spelling;

    Page(Writer out, boolean unabridged) {
        this.out = out;
        this.unabridged = unabridged;
        this.spelling = new Spelling(unabridged);
    }

    /** Returns how this page spells numbers. */
    public Spelling spell() {
        return spelling;
    }

    /** Prints a line. */
    public Page line(String text) {
        try {
            out.append(text).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** Prints sentences, wrapped. */
    public Page sentences(String text) {
        int start = 0;
        while (text.length() - start > PROSE_WIDTH && text.lastIndexOf(' ', start + PROSE_WIDTH) > start) {
            int end = text.lastIndexOf(' ', start + PROSE_WIDTH);
            line(text.substring(start, end));
            start = end + 1;
        }
        return line(text.substring(start));
    }

    /** Prints sentences after an empty line. */
    public Page paragraph(String text) {
        return line("").sentences(text);
    }

    /** Prints the name of the input, which cannot be trusted to be one harmless line. */
    public Page name(String name) {
        return line("name = " + new MatrixWriter(out, Format.TEXT).quote(name));
    }

    /** Has each item printed, or the first ones of a long list. */
    public <T> Page list(List<T> items, Consumer<T> printer) {
        int shown = unabridged ? items.size() : Math.min(items.size(), MAX_ITEMS);
        items.subList(0, shown).forEach(printer);
        return shown == items.size() ? this : line("  ... and " + (items.size() - shown) + " more; --all prints them");
    }

    /** Prints every entry of a matrix and nothing else, so that it can be read back. */
    public Page document(PadicMatrix matrix) {
        return writing(writer -> writer.document(matrix, Optional.empty()));
    }

    /** The same over an extension. */
    public Page document(UnramifiedMatrix matrix) {
        return writing(writer -> writer.document(matrix, Optional.empty()));
    }

    private interface Writing {
        void to(MatrixWriter writer) throws IOException;
    }

    private Page writing(Writing writing) {
        try {
            writing.to(new MatrixWriter(out, Format.TEXT));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** Prints a matrix over an extension after an empty line, or only its shape. */
    public Page matrix(String name, UnramifiedMatrix matrix) {
        line("");
        boolean small = matrix.rows() <= MAX_SIDE
                && matrix.columns() <= MAX_SIDE
                && IntStream.range(0, matrix.columns())
                                .map(j -> IntStream.range(0, matrix.rows())
                                        .map(i -> matrix.get(i, j).toString().length() + " | ".length())
                                        .max()
                                        .orElse(0))
                                .sum()
                        <= MAX_WIDTH;
        return unabridged || small
                ? line(name + " =").writing(writer -> writer.matrix(matrix)).line("")
                : summary(name, matrix.coefficients().get(0), matrix.valuation());
    }

    private Page summary(String name, PadicMatrix shape, int valuation) {
        return line(name + " is " + shape.rows() + " x " + shape.columns() + ", to "
                + (shape.hasOnePrecision() ? "" : "at least ") + Spelling.bigO(shape.prime(), shape.precision())
                + ", with least valuation " + valuation + "; --all prints its entries.");
    }

    /** Prints a matrix after an empty line. */
    public Page matrix(String name, PadicMatrix matrix) {
        return matrix(name, matrix, List.of());
    }

    /** Prints a matrix with bars between diagonal blocks of these sizes; or its valuations; or only its shape. */
    public Page matrix(String name, PadicMatrix matrix, List<Integer> blocks) {
        line("");
        boolean small = matrix.rows() <= MAX_SIDE && matrix.columns() <= MAX_SIDE;
        if (unabridged || (small && width(matrix) <= MAX_WIDTH)) {
            return writing(writer -> writer.assign(name, matrix, blocks));
        }
        summary(name, matrix, matrix.valuation());
        if (small && !blocks.isEmpty()) {
            line("Their valuations, with a dot for " + Spelling.bigO(matrix.prime(), matrix.precision()) + ":");
            ValuationGrid.lines(matrix, blocks).forEach(this::line);
        }
        return this;
    }

    private int width(PadicMatrix matrix) {
        int frame = Spelling.bigO(matrix.prime(), matrix.precision()).length() + " + ".length() + " | ".length();
        int width = 0;
        for (int j = 0; j < matrix.columns() && width <= MAX_WIDTH; j++) {
            int widest = 0;
            for (int i = 0; i < matrix.rows(); i++) {
                widest = Math.max(widest, matrix.value(i, j).toString().length());
            }
            width += widest + frame;
        }
        return width;
    }
}
