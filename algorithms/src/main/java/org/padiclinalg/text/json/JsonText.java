package org.padiclinalg.text.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.tokens.Lexer;

/** Hands the JSON parser the characters of one input, and not one more, so that a bad input cannot spoil the next. */
public final class JsonText extends Reader {
    /** Where an input ends. */
    public enum Extent {
        /** With its line. */
        LINE,
        /** Before a line that opens another object. */
        OBJECT
    }

    private final Source source;
    private final Extent extent;
    private final Place start;
    private boolean inString;
    private boolean escaped;
    private int depth;
    private int last = ':';

    JsonText(Source source, Extent extent) {
        this.source = source;
        this.extent = extent;
        this.start = source.place();
    }

    /** Returns the place in the whole input of a line and column of this text. */
    public Place place(int line, int column) {
        return new Place(
                start.line() + Math.max(1, line) - 1, Math.max(1, column) + (line > 1 ? 0 : start.column() - 1));
    }

    /** Returns a reader of the token that a parser of this text is at. */
    Lexer lexer(JsonParser json) throws IOException {
        Place place = place(json);
        int quote = json.currentToken() == JsonToken.VALUE_STRING ? 1 : 0;
        return new Lexer(new Source(json.getText(), new Place(place.line(), place.column() + quote)));
    }

    Place place(JsonParser json) {
        return place(json.currentTokenLocation());
    }

    Place place(JsonLocation location) {
        return place(location.getLineNr(), location.getColumnNr());
    }

    @Override
    public int read(char[] target, int offset, int length) {
        int count = 0;
        while (count < length && !atEnd()) {
            target[offset + count++] = (char) next();
            if (inString && !escaped) {
                // Digits in a string change no state.
                count += source.takeDigits(target, offset + count, length - count);
            }
        }
        return count == 0 && length > 0 ? Source.END : count;
    }

    void skipRest() {
        while (!atEnd()) {
            next();
        }
    }

    private boolean atEnd() {
        int c = source.raw(0);
        if (c == '{') {
            // Inside one object, a brace at the margin is a value if it follows a colon or stands in a list.
            return source.column() == 1 && last != ':' && (depth < 2 || source.startsWith("{\"p\""));
        }
        if (c == '`' || c == '#') {
            return source.column() == 1 && depth == 0 && source.line() > start.line();
        }
        return c == Source.END || (c == '\n' && extent == Extent.LINE);
    }

    /** Outside strings, folds the spaces and minus signs of word processors. */
    private int next() {
        int c = source.take();
        if (inString) {
            inString = c != '\n' && (escaped || c != '"');
            escaped = !escaped && c == '\\';
            return c;
        }
        int folded = c < 0x80 ? c : Source.fold(c);
        inString = c == '"';
        if (c == '[' || c == '{') {
            depth++;
        } else if (c == ']' || c == '}') {
            depth--;
        }
        if (!Source.isBlank(folded)) {
            last = c;
        }
        return folded == Source.HARD_SPACE ? ' ' : folded == '-' ? '-' : c;
    }

    /** Leaves the source open for the next input. */
    @Override
    public void close() {}
}
