package org.padiclinalg.cli.terminal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A file or a standard stream failed. The message names it and gives the reason. */
public final class StreamFailure extends IOException {
    private static final long serialVersionUID = 1L;

    StreamFailure(String action, IOException cause) {
        super("cannot " + action + ": " + reason(cause), cause);
    }

    /** Returns why an operation failed, without the path that Java puts in its messages. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(e instanceof FileSystemException failure ? failure.getReason() : e.getMessage());
    }

    /** Tells whether the reader of our output has gone, as {@code head} does once it has enough. */
    public boolean isClosedPipe() {
        // Java gives only the system's message, in the user's language, so a pipe is broken here to learn it.
        String message = String.valueOf(Objects.requireNonNull(getCause()).getMessage());
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException broken) {
            if (message.equals(broken.getMessage())) {
                return true;
            }
        }
        return message.startsWith("The pipe ") || message.equals("Broken pipe");
    }
}
