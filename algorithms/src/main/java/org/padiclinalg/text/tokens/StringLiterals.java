package org.padiclinalg.text.tokens;

import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;

/** Reads a quoted string with the escapes that the four systems share. */
public final class StringLiterals {
    private StringLiterals() {}

    public static boolean isAhead(Lexer in) {
        return in.source().raw(0) == '"' || in.source().raw(0) == '\'';
    }

    public static String read(Lexer in) {
        Source source = in.source();
        Place start = in.place();
        int quote = source.take();
        StringBuilder text = new StringBuilder();
        for (int c = source.take(); c != quote; c = source.take()) {
            if (c == Source.END || c == '\n' || text.length() == Bounds.MAX_TEXT) {
                throw start.error("this string does not end on its line, within " + Bounds.MAX_TEXT
                        + " characters; close its quotes");
            }
            if (c == '\\') {
                int escaped = source.take();
                text.append(escaped == 'n' ? '\n' : escaped == 't' ? '\t' : (char) escaped);
            } else {
                text.append((char) c);
            }
        }
        return text.toString();
    }
}
