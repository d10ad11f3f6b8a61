package org.padiclinalg.cli.job;

import java.io.IOException;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.terminal.Terminal;

/** A command of {@code padic}. */
public interface Command {
    /** Returns what it accepts. */
    Usage usage();

    /** Does the work. What it throws, {@link Failure} turns into a message and a status. */
    Status run(Arguments arguments, Terminal terminal) throws IOException;
}
