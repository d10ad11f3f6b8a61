package org.padiclinalg.text.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.entries.Draft;
import org.padiclinalg.text.entries.FieldDefinition;
import org.padiclinalg.text.entries.Hints;
import org.padiclinalg.text.entries.Parsed;
import org.padiclinalg.text.entries.Scope;
import org.padiclinalg.text.entries.Warnings;
import org.padiclinalg.text.layout.PolynomialGrammar;
import org.padiclinalg.text.tokens.Lexer;
import org.padiclinalg.text.tokens.Numerals;

/** Reads {@code {"p": "7", "precision": 10, "matrix": [["1", "-2"], ["3/7", 4]]}}, with the keys in any order. */
final class JsonGrammar {
    /** Room for a series with the most terms that the precision allows. */
    private static final int MAX_STRING = 16 * Bounds.MAX_BITS;

    private static final int LISTED_KEYS = 6;
    private static final Set<String> KEYS = Set.of("name", "p", "precision", "precisions", "columns", "matrix");
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Bounds.MAX_NESTING)
                    .maxNumberLength(Bounds.MAX_DIGITS)
                    .maxStringLength(MAX_STRING)
                    .build())
            .build();

    private final JsonText text;
    private final Draft draft;
    private final Scope scope;
    private final JsonEntries entries;
    private final JsonPrecisions precisions = new JsonPrecisions();
    private final List<String> keys = new ArrayList<>();
    private Optional<String> name = Optional.empty();
    private int columnsIfEmpty;
    private Optional<String> polynomial = Optional.empty();
    private Place polynomialPlace = Place.NOWHERE;
    private Optional<BigInteger> fieldSize = Optional.empty();
    private final Warnings warnings;
    private final Hints options;
    private Optional<BigInteger> prime = Optional.empty();
    private Optional<List<BigInteger>> modulus = Optional.empty();
    /** The result of an inverse or a solution, which has its own precision. It counts only if there is no matrix. */
    private Optional<Source> result = Optional.empty();

    JsonGrammar(JsonText text, Hints given) {
        this.text = text;
        this.warnings = new Warnings(given);
        this.options = warnings.hints();
        this.scope = new Scope(options);
        this.draft = new Draft(scope);
        this.entries = new JsonEntries(text, scope, draft);
    }

    /** Returns the name, if reading got as far as that. */
    Optional<String> name() {
        return name;
    }

    /** Looks for the name alone, past any fault that leaves the JSON well formed. */
    Optional<String> findName() {
        try (JsonParser json = FACTORY.createParser(text)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                boolean found = json.currentName().equals("name");
                json.nextToken();
                if (found) {
                    return readName(json);
                }
                json.skipChildren();
            }
            return Optional.empty();
        } catch (IOException | Fault e) {
            return Optional.empty();
        }
    }

    Parsed read() {
        return warnings.attachTo(input());
    }

    private Parsed input() {
        try (JsonParser json = FACTORY.createParser(text)) {
            try {
                object(json);
            } catch (JsonProcessingException e) {
                throw text.place(json.currentLocation()).error(explain(e));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (result.isPresent() && !keys.contains("matrix")) {
            Hints overPrime = prime.map(options::withPrime).orElse(options);
            Hints inherited = modulus.map(overPrime::withModulus).orElse(overPrime);
            return new JsonGrammar(new JsonText(result.get(), JsonText.Extent.LINE), inherited)
                    .read()
                    .named(name);
        }
        if (polynomial.isPresent() && !keys.contains("matrix")) {
            if (modulus.isPresent()) {
                throw polynomialPlace.error("only a polynomial over Q_p can be read; drop \"modulus\"");
            }
            Hints inherited = prime.map(options::withPrime).orElse(options);
            if (precisions.least().isPresent()) {
                inherited = inherited.withPrecision(Math.min(
                        precisions.least().getAsInt(), options.precision().orElse(Integer.MAX_VALUE)));
            }
            Scope own = new Scope(inherited);
            own.noteNothingHidden();
            return new PolynomialGrammar(own)
                    .read(polynomial.get(), polynomialPlace)
                    .named(name);
        }
        precisions.applyTo(draft);
        entries.finish();
        return draft.finish(name).withFieldSize(fieldSize);
    }

    private static String explain(JsonProcessingException fault) {
        if (fault instanceof StreamConstraintsException) {
            return "the JSON is past the limits of " + Bounds.MAX_NESTING + " nested brackets, " + Bounds.MAX_DIGITS
                    + " digits in a number and " + MAX_STRING + " characters in a string; check the file";
        }
        String message = String.valueOf(fault.getOriginalMessage());
        if (message.contains("end-of-input")) {
            return "the JSON ends before its brackets or quotes are closed; check that all of it was copied";
        }
        // The rest of Jackson's message speaks of its own settings.
        return "this is not valid JSON: "
                + message.replaceAll(" \\(code [^)]*\\)", "").split(":\\s| \\(for ", 2)[0]
                + "; check the commas, and put keys and fractions in double quotes";
    }

    private void object(JsonParser json) throws IOException {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw text.place(json)
                    .error("expected a JSON object; write {\"p\": 7, \"precision\": 10, \"matrix\": [[1]]}");
        }
        Place start = text.place(json);
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            member(json);
        }
        if (json.nextToken() != null) {
            throw text.place(json)
                    .error("more follows the JSON object; in a batch, put each input on a line of its own");
        }
        if (!keys.contains("matrix") && result.isEmpty() && polynomial.isEmpty()) {
            throw start.error(
                    "the object has no \"matrix\"" + (keys.isEmpty() ? "" : ", only " + String.join(", ", keys))
                            + "; put the list of rows under that key");
        }
        if (draft.rows() == 0 && keys.contains("matrix")) {
            draft.shape(0, columnsIfEmpty, start);
        }
    }

    private void member(JsonParser json) throws IOException {
        String key = json.currentName();
        if (KEYS.contains(key) && keys.contains(key)) {
            throw text.place(json).error("the key \"" + key + "\" comes twice; keep one");
        }
        if (KEYS.contains(key) || keys.size() < LISTED_KEYS) {
            keys.add(Quoting.excerpt(key));
        }
        if (json.nextToken() == JsonToken.VALUE_NULL && !key.equals("matrix")) {
            return;
        }
        switch (key) {
            case "name" -> name = readName(json);
            case "p" -> {
                prime = Optional.of(integer(json, key));
                draft.precision().statePrime(prime.get(), text.place(json));
            }
            case "inverse", "solution" -> keepResult(json);
            case "precision" ->
                precisions.setLeast(Numerals.clamp(integer(json, key), text.place(json)), text.place(json));
            case "precisions" -> precisionRows(json);
            case "q" -> fieldSize = fieldSize(json);
            case "polynomial" -> keepPolynomial(json);
            case "modulus" -> modulus(json);
            case "matrix" -> entries.rows(json);
            default -> {
                if (key.equals("columns")
                        && json.currentToken() == JsonToken.VALUE_NUMBER_INT
                        && json.getTextLength() < 10) {
                    columnsIfEmpty = Math.max(0, json.getIntValue());
                }
                json.skipChildren();
            }
        }
    }

    /** Files that use this key for something else must still read, so anything but an integer counts as 0, which is no q. */
    private static Optional<BigInteger> fieldSize(JsonParser json) throws IOException {
        json.skipChildren();
        return Numerals.integer(json.getTextCharacters(), json.getTextOffset(), json.getTextLength())
                .or(() -> Optional.of(BigInteger.ZERO));
    }

    private void keepPolynomial(JsonParser json) throws IOException {
        if (options.polynomials() && json.currentToken() == JsonToken.VALUE_STRING) {
            polynomial = Optional.of(json.getText());
            polynomialPlace = text.place(json);
        }
        json.skipChildren();
    }

    /** A list under this key is the polynomial of an extension. Files that use the key for something else must still read. */
    private void modulus(JsonParser json) throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            json.skipChildren();
            return;
        }
        Place start = text.place(json);
        List<BigInteger> coefficients = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            coefficients.add(integer(json, "modulus"));
        }
        modulus = Optional.of(coefficients);
        scope.defineField(FieldDefinition.of(coefficients, start), true);
    }

    private void keepResult(JsonParser json) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT || keys.contains("matrix")) {
            json.skipChildren();
            return;
        }
        Place start = text.place(json);
        StringWriter copy = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(copy)) {
            generator.copyCurrentStructure(json);
        }
        result = Optional.of(new Source(copy.toString(), start));
    }

    private Optional<String> readName(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return Optional.empty();
        }
        if (json.currentToken().isStructStart() || json.getTextLength() > Bounds.MAX_TEXT) {
            throw text.place(json).error("\"name\" must be a string of at most " + Bounds.MAX_TEXT + " characters");
        }
        if (json.getText().indexOf(Source.BAD_BYTES) >= 0) {
            throw text.place(json).error("the name is not text in UTF-8 or UTF-16; save the file as UTF-8");
        }
        return Optional.of(json.getText());
    }

    private BigInteger integer(JsonParser json, String key) throws IOException {
        Lexer in = text.lexer(json);
        in.skipSpace();
        boolean negative = in.accept('-');
        if (Lexer.isDigit(in.peek())) {
            BigInteger value = Numerals.natural(in.source());
            in.skipSpace();
            if (in.peek() == Source.END) {
                return negative ? value.negate() : value;
            }
        }
        throw text.place(json).error("\"" + key + "\" is " + Quoting.excerpt(json.getText()) + "; write an integer");
    }

    private void precisionRows(JsonParser json) throws IOException {
        Place start = text.place(json);
        boolean isList = json.currentToken() == JsonToken.START_ARRAY;
        while (isList && json.nextToken() == JsonToken.START_ARRAY) {
            IntList row = precisions.addRow(start);
            while (json.nextToken() != JsonToken.END_ARRAY) {
                row.add(
                        json.currentToken() == JsonToken.VALUE_NULL
                                ? PadicMatrix.EXACT
                                : Numerals.clamp(integer(json, "precisions"), text.place(json)));
            }
        }
        if (!isList || json.currentToken() != JsonToken.END_ARRAY) {
            throw text.place(json).error("\"precisions\" must be a list of rows; write it as [[3, null], [4, 5]]");
        }
    }
}
