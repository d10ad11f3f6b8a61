package org.padiclinalg.cli.server;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.padiclinalg.cli.terminal.Destination;

/** Writes whole lines, each of which starts with the id of its request. */
final class Replies {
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

    void error(String id, Code code, String message) throws IOException {
        send(id, List.of("\"error\":" + quote(message), "\"code\":" + quote(code.word())));
    }
}
