package org.padiclinalg.cli.terminal;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A file or standard input. It counts its bytes, and can tell a batch that it is about to wait for more. */
public final class Origin extends FilterInputStream {
    private final String name;
    private final boolean owned;
    private final long size;
    private volatile long position;
    private volatile Runnable beforeReading = () -> {};

    private Origin(InputStream in, String name, boolean owned, long size) {
        super(in);
        this.name = name;
        this.owned = owned;
        this.size = size;
    }

    /** Opens a file, or standard input if there is none. */
    public static Origin open(Optional<Path> file, Terminal terminal) throws StreamFailure {
        if (file.isEmpty()) {
            return new Origin(terminal.in(), "standard input", false, -1);
        }
        Path path = file.get();
        byte[] attached = terminal.exchange().isPresent()
                ? terminal.exchange().get().files().get(path)
                : null;
        if (attached != null) {
            return new Origin(new ByteArrayInputStream(attached), "the request", true, attached.length);
        }
        try {
            long size = Files.isRegularFile(path) ? Files.size(path) : -1;
            return new Origin(Files.newInputStream(path), path.toString(), true, size);
        } catch (IOException e) {
            throw new StreamFailure("read " + path, e);
        }
    }

    /** Returns the number of bytes, or -1 if it is unknown. */
    public long size() {
        return size;
    }

    /** Shows how much has been read as the progress of a stage. */
    public void report(String stage, Progress progress) {
        progress.stage(stage, position >> 10, size >> 10, " kB");
    }

    /** Runs an action before each read of a buffer, on the thread that reads. */
    public void beforeReading(Runnable action) {
        beforeReading = action;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        beforeReading.run();
        try {
            int count = in.read(bytes, offset, length);
            long before = position;
            position = before + Math.max(0, count);
            return count;
        } catch (IOException e) {
            throw new StreamFailure("read " + name, e);
        }
    }

    /** Promises nothing, since asking a named pipe fails on Java 17. */
    @Override
    public int available() {
        return 0;
    }

    @Override
    public void close() throws IOException {
        if (owned) {
            in.close();
        }
    }
}
