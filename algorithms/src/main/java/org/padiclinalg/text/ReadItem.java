package org.padiclinalg.text;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An item that has been parsed already, with its matrix or its fault. */
record ReadItem(
        long line,
        Optional<String> name,
        @Nullable MatrixInput input,
        @Nullable InputException fault) implements MatrixReader.Item {

    /** Reads one JSON object, and moves to the end of its extent even if it is bad. */
    static ReadItem json(Source source, ReadOptions options, JsonText.Extent extent) {
        long line = source.line();
        JsonText text = new JsonText(source, extent);
        JsonGrammar grammar = new JsonGrammar(text, options);
        try {
            MatrixInput input = grammar.read();
            return new ReadItem(line, input.name(), input, null);
        } catch (InputException e) {
            text.skipRest();
            return new ReadItem(line, grammar.name(), null, e);
        }
    }

    /** Reads all the rest, in any format but JSON. */
    static ReadItem document(Source source, ReadOptions options) {
        try {
            MatrixInput input = new DocumentGrammar(source, options).read();
            return new ReadItem(1, input.name(), input, null);
        } catch (InputException e) {
            return new ReadItem(1, Optional.empty(), null, e);
        }
    }

    @Override
    public MatrixInput parse() {
        if (input == null) {
            throw Objects.requireNonNull(fault);
        }
        return input;
    }
}
