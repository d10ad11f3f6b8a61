package org.padiclinalg.cli.terminal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Standard input, which refuses to be read if it was closed at the start. The JVM then gives its descriptor to the first
 * file that it keeps open, which holds its own classes.
 */
final class StandardInput extends FilterInputStream {
    private boolean checked;

    StandardInput() {
        super(System.in);
    }

    @Override
    public int read() throws IOException {
        requireOpen();
        return in.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        requireOpen();
        return in.read(bytes, offset, length);
    }

    private void requireOpen() throws IOException {
        if (!checked) {
            Path input = Path.of("/dev/stdin");
            Path classes = Path.of(System.getProperty("java.home"), "lib", "modules");
            if (Files.exists(input) && Files.exists(classes) && Files.isSameFile(input, classes)) {
                throw new IOException("it is closed");
            }
            checked = true;
        }
    }
}
