package org.padiclinalg.cli.server;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.padiclinalg.cli.terminal.Destination;

/** Writes whole lines, each of which starts with the id of its request. */
final class Replies {
    private static final int PIECE = 4096;

    private final Destination out;

    Replies(Destination out) {
        this.out = out;
    }

    static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** Writes an object whose further members are already JSON. */
    synchronized void send(String id, List<String> members) throws IOException {
        Writer writer = out.writer();
        writer.append("{\"id\":").append(id);
        for (String member : members) {
            writer.append(',').write(member);
        }
        writer.append("}\n").flush();
    }

    /** Sends a text in short pieces, for a client that cannot take a long line apart. Each line starts a new
     * piece, and a backslash that continues a line stays with its line break. */
    void sendPieces(String id, String text) throws IOException {
        int start = 0;
        while (start < text.length()) {
            int end = start;
            do {
                end = text.offsetByCodePoints(end, 1);
            } while (end < text.length()
                    && text.charAt(end - 1) != '\n'
                    && (end - start < PIECE || text.startsWith("\\\n", end - 1)));
            send(id, List.of("\"piece\":" + quote(text.substring(start, end))));
            start = end;
        }
    }

    void error(String id, Code code, String message) throws IOException {
        send(id, List.of("\"error\":" + quote(message), "\"code\":" + quote(code.word())));
    }
}
