package org.padiclinalg.cli.server;

import java.util.List;
import org.padiclinalg.cli.job.Command;
import org.padiclinalg.cli.option.Arguments;

/** The commands that a server can run. */
public interface Catalogue {
    /** Returns the command of a name, or throws a {@code BadInputException} that lists the names. */
    Command command(String name);

    /** Parses the arguments of a command, or throws a {@code BadInputException}. */
    Arguments parse(String name, Command command, List<String> arguments);

    /** Returns the version of the program. */
    String version();
}
