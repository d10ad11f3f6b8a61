package org.padiclinalg.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** Cuts a stream into lines, and survives one that the memory cannot hold. */
final class Lines {
    /** Enough of a line for its id, if that comes first. */
    private static final int HEAD = 256;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;

    /** A line without its end. If it is not whole, it is only the head. */
    static final class Line {
        private ByteArrayOutputStream parts = new ByteArrayOutputStream(HEAD);
        private final ByteArrayOutputStream head = new ByteArrayOutputStream(HEAD);
        private boolean whole = true;

        private void append(byte[] bytes, int from, int length) {
            head.write(bytes, from, Math.min(length, HEAD - head.size()));
            try {
                if (whole) {
                    parts.write(bytes, from, length);
                }
            } catch (OutOfMemoryError e) {
                parts = head;
                whole = false;
            }
        }

        /** Returns nothing if the line does not fit the memory. */
        Optional<Request> read() {
            try {
                return whole ? Optional.of(new Request(parts.toByteArray())) : Optional.empty();
            } catch (OutOfMemoryError e) {
                parts = head;
                return Optional.empty();
            }
        }

        String id() {
            return new Request(head.toByteArray()).id();
        }

        boolean isBlank() {
            return head.size() < HEAD && head.toString(UTF_8).isBlank();
        }
    }

    Lines(InputStream in) {
        this.in = in;
    }

    Optional<Line> next() throws IOException {
        Line line = new Line();
        while (start < end || fill()) {
            int stop = start;
            while (stop < end && buffer[stop] != '\n') {
                stop++;
            }
            line.append(buffer, start, stop - start);
            start = stop + 1;
            if (stop < end) {
                return Optional.of(line);
            }
        }
        return line.isBlank() ? Optional.empty() : Optional.of(line);
    }

    private boolean fill() throws IOException {
        start = 0;
        end = in.read(buffer, 0, buffer.length);
        return end > 0;
    }
}
