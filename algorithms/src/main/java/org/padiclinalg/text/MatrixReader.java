package org.padiclinalg.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.PadicPolynomial;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.text.characters.Encoding;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.entries.Hints;
import org.padiclinalg.text.json.JsonLines;
import org.padiclinalg.text.json.JsonText;
import org.padiclinalg.text.json.Pending;
import org.padiclinalg.text.layout.Paste;
import org.padiclinalg.text.tokens.Lexer;

/**
 * Reads matrices, and tells the format and the encoding from the content: Sage, PARI/GP, Magma, Oscar, nested lists,
 * plain rows, CSV, Matrix Market, JSON and JSON Lines. Bad input raises {@link InputException}, within {@link Limits}.
 *
 * <p>The static methods read one matrix. An instance streams the items of a batch, and belongs to one thread.
 */
public final class MatrixReader implements Closeable {
    private final Closeable stream;
    private final Source source;
    private final Hints options;
    private final boolean batch;
    private @Nullable Item pending;
    private JsonText.Extent extent = JsonText.Extent.LINE;

    /** One input of a stream. Its methods may be called on any thread. */
    public interface Item {
        /** Returns the line on which the input starts. */
        long line();

        /** Returns the name of the input if it can be made out, even where {@link #parse} fails. */
        Optional<String> name();

        /**
         * Returns the input.
         *
         * @throws InputException if it is bad; the other items of a batch are not affected
         */
        MatrixInput parse();

        /** Returns the matrix with the precision of each entry, where {@link MatrixInput#matrix} has only the least. */
        default PadicMatrix matrix() {
            return parse().matrix();
        }

        /** Returns the matrix if it is over an extension of Q_p. Then {@link #parse} and {@link #matrix} refuse it. */
        default Optional<UnramifiedMatrix> unramified() {
            return Optional.empty();
        }

        /** Tells whether the input is written over the ring Z/p^N, as with {@code Mod} or {@code Zmod}. */
        default boolean isModular() {
            return false;
        }

        /** Tells whether the input is a polynomial, which {@link ReadOptions#withPolynomials} allows. */
        default boolean isPolynomial() {
            return false;
        }

        /** Returns the key "q" of JSON: the size of the finite field, for a Frobenius matrix. It is 0 if it is no integer. */
        default Optional<BigInteger> fieldSize() {
            return Optional.empty();
        }

        /** Returns what was assumed in reading this input, one sentence each. {@link ReadOptions#withWarnings} gets the same. */
        default List<String> warnings() {
            return List.of();
        }
    }

    private record Read(Pending item) implements Item {
        @Override
        public long line() {
            return item.line();
        }

        @Override
        public Optional<String> name() {
            return item.name().get();
        }

        @Override
        public MatrixInput parse() {
            return InputException.translating(() -> MatrixInput.of(item.input().get()));
        }

        @Override
        public PadicMatrix matrix() {
            return InputException.translating(() -> item.input().get().matrix());
        }

        @Override
        public Optional<UnramifiedMatrix> unramified() {
            return InputException.translating(item.input()).unramified();
        }

        @Override
        public boolean isModular() {
            return InputException.translating(item.input()).modular();
        }

        @Override
        public boolean isPolynomial() {
            return InputException.translating(item.input()).polynomial();
        }

        @Override
        public Optional<BigInteger> fieldSize() {
            return InputException.translating(item.input()).fieldSize();
        }

        @Override
        public List<String> warnings() {
            return InputException.translating(item.input()).warnings();
        }
    }

    private MatrixReader(Closeable stream, Reader text, ReadOptions given, boolean forceBatch) {
        this.stream = stream;
        this.source = new Source(text);
        this.options = given.hints();
        if (forceBatch || JsonLines.isAhead(source)) {
            batch = true;
        } else if (JsonLines.skipToObject(source)) {
            // A first line may be too long to look past, so whether more follow shows only after it.
            boolean indented = source.lineAhead(0, Lexer.LOOKAHEAD).strip().equals("{");
            pending = new Read(Pending.json(source, options, JsonText.Extent.OBJECT));
            // Indented objects, one after another, are a batch too.
            extent = indented ? JsonText.Extent.OBJECT : extent;
            batch = JsonLines.hasMore(source);
        } else {
            pending = new Read(Pending.now(1, Optional::empty, () -> Paste.read(source, options)));
            batch = false;
        }
    }

    /** Returns the matrix in a text that says its own p and N. */
    public static PadicMatrix parse(String text) {
        return parse(text, ReadOptions.defaults());
    }

    /** Returns the matrix in a text. */
    public static PadicMatrix parse(String text, ReadOptions options) {
        StringReader characters = new StringReader(text);
        return new MatrixReader(characters, characters, options, false).only().matrix();
    }

    /** Returns the matrix over an extension of Q_p in a text. The text or the options must give the modulus. */
    public static UnramifiedMatrix parseUnramified(String text, ReadOptions options) {
        StringReader characters = new StringReader(text);
        return new MatrixReader(characters, characters, options, false)
                .only()
                .unramified()
                .orElseThrow(() -> new InputException(Place.NOWHERE.error(
                        "the input names no extension of Q_p; give one with ", Fault.Option.MODULUS)));
    }

    /** Returns all the coefficients of the polynomial in a text, as one row for {@link PadicPolynomial#factor(PadicMatrix)}. */
    public static PadicMatrix parsePolynomial(String text, ReadOptions options) {
        StringReader characters = new StringReader(text);
        Item item = new MatrixReader(characters, characters, options.withPolynomials(), false)
                .advance()
                .orElseThrow();
        if (!item.isPolynomial()) {
            throw new InputException("this is a matrix or a number, and not a polynomial; write it as x^2 + 3*x + 10");
        }
        return item.matrix();
    }

    /** Returns the matrix in a file. */
    public static PadicMatrix read(Path file, ReadOptions options) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return open(bytes, options).only().matrix();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Opens one matrix or a batch, as the content shows. One matrix is read at once; its item tells if it is bad. */
    public static MatrixReader open(InputStream stream, ReadOptions options) throws IOException {
        return open(stream, options, false);
    }

    private static MatrixReader open(InputStream stream, ReadOptions options, boolean forceBatch) throws IOException {
        try {
            return new MatrixReader(stream, Encoding.decode(stream), options, forceBatch);
        } catch (Fault fault) {
            throw new InputException(fault);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Opens JSON Lines, however few lines there are. */
    public static MatrixReader openBatch(InputStream stream, ReadOptions options) throws IOException {
        return open(stream, options, true);
    }

    /** Tells whether the input is JSON Lines. If it is not, there is exactly one item. */
    public boolean isBatch() {
        return batch;
    }

    /**
     * Returns the next item, or nothing at the end. A line of a batch is parsed later, by its item, unless it has over
     * a million characters: then it is parsed here, so that its text is never held.
     */
    public Optional<Item> next() throws IOException {
        try {
            return advance();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Optional<Item> advance() {
        Item item = pending;
        pending = null;
        return item == null && batch
                ? JsonLines.next(source, options, extent).map(Read::new)
                : Optional.ofNullable(item);
    }

    private Item only() {
        Item first = advance().orElseThrow();
        // A fault of the first input comes before that of there being a second.
        first.isPolynomial();
        Optional<Item> second = advance();
        if (second.isPresent()) {
            throw new InputException(new Place(second.get().line(), 1)
                    .error("a second input starts here, but one matrix is wanted; keep one, or read them as a batch"));
        }
        return first;
    }

    /** Closes the stream. */
    @Override
    public void close() throws IOException {
        stream.close();
    }
}
