package org.padiclinalg.cli.terminal;

import java.io.IOException;
import java.io.Reader;

/** Reads a stream one line at a time, as if each were a whole file, and never holds one in memory. */
public final class LineReader extends Reader {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final Reader in;
    private final char[] buffer = new char[1 << 16];
    private int start;
    private int end;
    private boolean inLine;

    /** Starts before the first line. */
    public LineReader(Reader in) {
        this.in = in;
    }

    /** Skips what is left of this line, and any blank ones. Tells whether another follows. */
    public boolean nextLine() throws IOException {
        while (inLine && hasCharacter() && buffer[start] != '\n') {
            start++;
        }
        while (hasCharacter() && (Character.isWhitespace(buffer[start]) || buffer[start] == BYTE_ORDER_MARK)) {
            start++;
        }
        inLine = hasCharacter();
        return inLine;
    }

    private boolean hasCharacter() throws IOException {
        if (start == end) {
            start = 0;
            end = in.read(buffer);
        }
        return start < end;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (!hasCharacter() || buffer[start] == '\n') {
            return -1;
        }
        int count = 0;
        while (count < length && start < end && buffer[start] != '\n') {
            target[offset + count++] = buffer[start++];
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
