package org.padiclinalg.bench;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs other programs. */
final class Subprocess {
    private static final int TIMEOUT_MINUTES = 10;

    private Subprocess() {}

    /** Tells whether a command exists and ends well. */
    static boolean succeeds(Path scratch, String... command) throws InterruptedException {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            return finish(builder.redirectOutput(scratch.resolve("probe").toFile())
                            .start())
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    /** Sends the output of a command to a file, and returns the milliseconds that it took. */
    static double time(Path output, Map<String, String> environment, String... command)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(environment);
        long start = System.nanoTime();
        int status = finish(builder.start());
        checkState(status == 0, "%s ended with status %s", String.join(" ", command), status);
        return (System.nanoTime() - start) / 1e6;
    }

    /** Returns the lines that a command prints. */
    static List<String> lines(Path scratch, String... command) throws IOException, InterruptedException {
        Path output = scratch.resolve("output");
        time(output, Map.of(), command);
        return Files.readAllLines(output);
    }

    private static int finish(Process process) throws IOException, InterruptedException {
        process.getOutputStream().close();
        if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new IllegalStateException("a command ran for more than " + TIMEOUT_MINUTES + " minutes");
        }
        return process.exitValue();
    }
}
