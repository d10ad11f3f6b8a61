package org.padiclinalg.cli.server;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.cli.job.Command;
import org.padiclinalg.cli.job.Status;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Option;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.terminal.Destination;
import org.padiclinalg.cli.terminal.Origin;
import org.padiclinalg.cli.terminal.Terminal;

/** {@code padic serve}. */
public final class ServeCommand implements Command {
    private static final Option<Boolean> NO_DRAIN =
            Option.flag("When the input closes, drop the requests that are not yet answered.", "--no-drain");

    private final Catalogue catalogue;

    /** Serves these commands. */
    public ServeCommand(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public Usage usage() {
        return new Usage(
                "Any command for each request, as JSON Lines on standard input and output.",
                "echo '{\"id\":1,\"command\":\"det\",\"text\":\"[1, 2; 3, 4] + O(7^5)\"}' | padic serve",
                Usage.Input.NONE,
                List.of(NO_DRAIN));
    }

    @Override
    public Status run(Arguments arguments, Terminal terminal) throws IOException {
        try (Origin in = Origin.open(Optional.empty(), terminal);
                Destination out = Destination.open(Optional.empty(), terminal)) {
            Replies replies = new Replies(out);
            new Server(replies, new Calls(catalogue, replies, terminal), !arguments.has(NO_DRAIN)).run(new Lines(in));
        }
        return Status.DONE;
    }
}
