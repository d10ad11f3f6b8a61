package org.padiclinalg.text.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.entries.Draft;
import org.padiclinalg.text.entries.EntryGrammar;
import org.padiclinalg.text.entries.Scope;
import org.padiclinalg.text.tokens.Lexer;
import org.padiclinalg.text.tokens.Numerals;

/** Reads the rows under the key "matrix". */
final class JsonEntries {
    private final JsonText text;
    private final Scope scope;
    private final Draft draft;
    private final EntryGrammar entries;

    JsonEntries(JsonText text, Scope scope, Draft draft) {
        this.text = text;
        this.scope = scope;
        this.draft = draft;
        entries = new EntryGrammar(scope, draft);
    }

    /** Runs the checks that need every entry. */
    void finish() {
        entries.finish();
    }

    void rows(JsonParser json) throws IOException {
        requireList(json);
        while (json.nextToken() != JsonToken.END_ARRAY) {
            requireList(json);
            Place start = text.place(json);
            while (json.nextToken() != JsonToken.END_ARRAY) {
                entry(json);
            }
            draft.endRow(start);
        }
    }

    private void requireList(JsonParser json) {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw text.place(json).error("\"matrix\" must be a list of rows; write it as [[1, 2], [3, 4]]");
        }
    }

    /** Reads an entry in an extension, which lists its coefficients. */
    private void coefficients(JsonParser json) throws IOException {
        Place start = text.place(json);
        Map<Integer, Rational> coefficients = new HashMap<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            requireNumber(json);
            Optional<BigInteger> integer =
                    Numerals.integer(json.getTextCharacters(), json.getTextOffset(), json.getTextLength());
            scope.expansion().credit(json.getTextLength());
            coefficients.put(
                    coefficients.size(),
                    integer.isPresent() ? Rational.of(integer.get()) : coefficient(text.lexer(json)));
        }
        draft.extension().stateLength(coefficients.size(), start);
        draft.add(coefficients, start);
    }

    private Rational coefficient(Lexer in) {
        Rational value = entries.value(in.whole(), draft.count());
        if (in.peek() != Source.END) {
            throw in.unexpected("the end of the coefficient");
        }
        return value;
    }

    private void requireNumber(JsonParser json) throws IOException {
        JsonToken token = json.currentToken();
        if (token != JsonToken.VALUE_STRING && !token.isNumeric()) {
            throw text.place(json)
                    .error("expected an entry, not " + json.getText()
                            + "; write an integer, or a string such as \"3/7\"");
        }
    }

    private void entry(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            coefficients(json);
            return;
        }
        requireNumber(json);
        long word = Numerals.word(json.getTextCharacters(), json.getTextOffset(), json.getTextLength());
        if (word != Numerals.NO_WORD) {
            draft.add(word);
            return;
        }
        Optional<BigInteger> integer =
                Numerals.integer(json.getTextCharacters(), json.getTextOffset(), json.getTextLength());
        if (integer.isPresent()) {
            draft.add(Rational.of(integer.get()));
            scope.expansion().credit(json.getTextLength());
            return;
        }
        Lexer in = text.lexer(json);
        entries.add(in.whole());
        scope.expansion().credit(in.source().offset());
        if (in.peek() != Source.END) {
            throw in.unexpected("the end of the entry");
        }
    }
}
