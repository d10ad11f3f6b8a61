package org.padiclinalg.cli.terminal;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/**
 * What a request to the server has in place of files and a screen.
 *
 * @param files the inputs that came with the request, under the names that its command line has for them
 * @param picture receives what is written to {@link #PICTURE}
 * @param typed whether each number and matrix in the JSON result says its own type and precision
 * @param messages hears each line that would go to standard error
 * @param stages hears the progress
 */
public record Exchange(
        Map<Path, byte[]> files, OutputStream picture, boolean typed, Consumer<String> messages, Stages stages) {
    /** The name of the plot. */
    public static final Path PICTURE = Path.of("<plot>");

    /** Hears how far the work is, on any thread. */
    public interface Stages {
        /** A negative total is unknown. */
        void reached(String stage, long done, long total);
    }
}
