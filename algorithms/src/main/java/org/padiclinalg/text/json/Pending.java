package org.padiclinalg.text.json;

import java.util.Optional;
import java.util.function.Supplier;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.entries.Hints;
import org.padiclinalg.text.entries.Parsed;

/**
 * One input of a stream.
 *
 * @param line where it starts
 * @param name finds its name, even if it is bad
 * @param input reads it, or throws its {@link Fault}
 */
public record Pending(long line, Supplier<Optional<String>> name, Supplier<Parsed> input) {
    /** Reads an input at once, and keeps its matrix or its fault. */
    public static Pending now(long line, Supplier<Optional<String>> nameIfBad, Supplier<Parsed> reader) {
        try {
            Parsed input = reader.get();
            return new Pending(line, input::name, () -> input);
        } catch (Fault fault) {
            Optional<String> name = nameIfBad.get();
            return new Pending(line, () -> name, () -> {
                throw fault;
            });
        }
    }

    /** Reads one JSON object, and moves to the end of its extent even if it is bad. */
    public static Pending json(Source source, Hints options, JsonText.Extent extent) {
        JsonText text = new JsonText(source, extent);
        JsonGrammar grammar = new JsonGrammar(text, options);
        Pending item = now(source.line(), grammar::name, grammar::read);
        text.skipRest();
        return item;
    }
}
