package org.padiclinalg.text.json;

import com.google.common.base.Suppliers;
import java.util.Optional;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.entries.Hints;

/** Tells JSON Lines from other input, and cuts it into items. */
public final class JsonLines {
    /** The most characters that are held in order to tell the format, or to parse a line later. */
    private static final int WINDOW = 1 << 20;

    private static final int PROBED_LINES = 64;

    private static JsonGrammar grammar(String line, Place start, Hints options) {
        return new JsonGrammar(new JsonText(new Source(line, start), JsonText.Extent.LINE), options);
    }

    private JsonLines() {}

    /** Looks for two lines of which one is a whole input, so that a batch is known even if it starts with bad lines. */
    public static boolean isAhead(Source source) {
        int lines = 0;
        boolean whole = false;
        for (int ahead = 0; ahead < WINDOW && lines < PROBED_LINES && source.raw(ahead) != Source.END; ) {
            String line = source.lineAhead(ahead, WINDOW - ahead);
            ahead += line.length() + 1;
            String text = line.strip();
            if (text.isEmpty() || isComment(text)) {
                continue;
            }
            if (lines == 0 && (text.equals("[") || text.equals("{") || text.startsWith("[{"))) {
                return false;
            }
            lines++;
            whole |= text.startsWith("{")
                    && text.endsWith("}")
                    && (text.contains("\"matrix\"") || text.contains("\"polynomial\""));
            if (whole && lines > 1) {
                return true;
            }
        }
        return false;
    }

    /** Includes the fence of a block in Markdown. */
    private static boolean isComment(String line) {
        return line.startsWith("#") || line.startsWith("//") || line.startsWith("``");
    }

    /** Moves to a JSON object if the input starts with one. Braces also hold statements in GP, and Wolfram's lists. */
    public static boolean skipToObject(Source source) {
        int start = afterBlanks(source, 0);
        if (source.peek(start) != '{') {
            return false;
        }
        int next = source.peek(afterBlanks(source, start + 1));
        if (next != '"' && next != '\'' && next != '}') {
            return false;
        }
        for (int k = 0; k < start; k++) {
            source.take();
        }
        return true;
    }

    private static int afterBlanks(Source source, int from) {
        int ahead = from;
        while (ahead < WINDOW) {
            if (Source.isBlank(source.peek(ahead))) {
                ahead++;
            } else if (isComment(source.lineAhead(ahead, 2))) {
                ahead += source.lineAhead(ahead, WINDOW).length();
            } else {
                break;
            }
        }
        return ahead;
    }

    /** Moves past empty lines and comments, and tells whether anything follows. */
    public static boolean hasMore(Source source) {
        while (Source.isBlank(source.peek()) || isComment(source.lineAhead(0, 2))) {
            if (!Source.isBlank(Source.fold(source.take()))) {
                source.skipLine();
            }
        }
        return source.peek() != Source.END;
    }

    public static Optional<Pending> next(Source source, Hints options, JsonText.Extent extent) {
        if (!hasMore(source)) {
            return Optional.empty();
        }
        Place start = source.place();
        String text = source.lineAhead(0, WINDOW);
        if (text.length() == WINDOW || extent == JsonText.Extent.OBJECT) {
            return Optional.of(Pending.json(source, options, extent));
        }
        source.skip(text.length());
        return Optional.of(new Pending(
                start.line(),
                () -> grammar(text, start, options).findName(),
                Suppliers.memoize(() -> grammar(text, start, options).read())));
    }
}
