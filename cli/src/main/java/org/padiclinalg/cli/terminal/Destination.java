package org.padiclinalg.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output, or a file that appears whole or not at all. Closing it without {@link #commit} discards the file. */
public final class Destination implements Closeable {
    private final String name;
    private final OutputStream bytes;
    private final @Nullable AtomicFile draft;
    private final boolean owned;
    private boolean keepsOldFile;
    private final Writer writer = new BufferedWriter(new OutputStreamWriter(new Named(), UTF_8));

    private Destination(String name, OutputStream bytes, @Nullable AtomicFile draft, boolean owned) {
        this.name = name;
        this.bytes = bytes;
        this.draft = draft;
        this.owned = owned;
    }

    /** Opens a file, or standard output if there is none or it is {@code -}. */
    public static Destination open(Optional<Path> file, Terminal terminal) throws StreamFailure {
        if (file.isEmpty() || file.get().toString().equals("-")) {
            return new Destination("standard output", terminal.out(), null, false);
        }
        Path path = file.get();
        if (terminal.exchange().isPresent() && path.equals(Exchange.PICTURE)) {
            return new Destination("the reply", terminal.exchange().get().picture(), null, true);
        }
        try {
            if (isStream(path)) {
                return new Destination(
                        path.toString(), Files.newOutputStream(path, StandardOpenOption.APPEND), null, true);
            }
            AtomicFile draft = new AtomicFile(path);
            return new Destination(path.toString(), draft.stream(), draft, true);
        } catch (IOException e) {
            throw new StreamFailure("write " + path, e);
        }
    }

    /** Devices and pipes must not be replaced, nor a file that stands behind a descriptor. */
    private static boolean isStream(Path path) {
        return (Files.exists(path) && !Files.isRegularFile(path))
                || path.startsWith("/dev/fd")
                || path.startsWith("/dev/stdout")
                || path.startsWith("/dev/stderr");
    }

    /** Tells whether this is standard output. */
    public boolean isStandard() {
        return !owned;
    }

    /** Returns the writer, which is buffered. */
    public Writer writer() {
        return writer;
    }

    /** If {@link #commit} would replace a file, makes it leave that file alone, and returns its name. */
    public Optional<String> keepOldFile() {
        keepsOldFile = draft != null && draft.wouldReplace();
        return keepsOldFile ? Optional.of(name) : Optional.empty();
    }

    /** Makes all that was written visible. */
    public void commit() throws IOException {
        writer.flush();
        if (draft != null && !keepsOldFile) {
            try {
                draft.publish();
            } catch (IOException e) {
                throw new StreamFailure("write " + name, e);
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (draft != null) {
            draft.close();
        } else if (owned) {
            bytes.close();
        }
    }

    /** Puts the name of the destination into each failure. */
    private final class Named extends OutputStream {
        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] buffer, int offset, int length) throws IOException {
            try {
                bytes.write(buffer, offset, length);
                bytes.flush();
            } catch (IOException e) {
                throw new StreamFailure("write " + name, e);
            }
        }
    }
}
