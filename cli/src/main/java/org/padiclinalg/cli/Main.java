package org.padiclinalg.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import org.padiclinalg.cli.job.Failure;
import org.padiclinalg.cli.job.Status;
import org.padiclinalg.cli.terminal.StreamFailure;
import org.padiclinalg.cli.terminal.Terminal;

/** The entry point of {@code padic}. */
public final class Main {
    private Main() {}

    /** Runs one command and ends the process. */
    public static void main(String[] args) {
        HeadStart.startFor(args);
        // picocli would otherwise load the types of java.sql and java.time, to convert values that no option has.
        System.setProperty("picocli.converters.excludes", ".*");
        if (Boolean.getBoolean("padic.rehearsal")) {
            Rehearsal.run();
        }
        System.exit(run(args, Terminal.ofProcess()));
    }

    /** Runs one command on streams that are not terminals, and returns its exit status. */
    public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        return run(args, new Terminal(in, out, err, Set.of()));
    }

    static int run(String[] args, Terminal terminal) {
        try {
            return Dispatch.run(args, terminal).code();
        } catch (IOException | RuntimeException | Error e) {
            if (e instanceof StreamFailure stream && stream.isClosedPipe()) {
                return Status.DONE.code();
            }
            Failure failure = Failure.of(e);
            terminal.say(failure.message());
            if (failure.status() == Status.FAULT) {
                terminal.trace(e);
            }
            return failure.status().code();
        }
    }
}
