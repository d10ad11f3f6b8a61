package org.padiclinalg.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.padiclinalg.cli.job.Command;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Status;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.terminal.Destination;
import org.padiclinalg.cli.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;

/** {@code padic completion}. */
public final class CompletionCommand implements Command {
    private final Supplier<CommandLine> tree;

    /** Takes the model of all the commands. */
    public CompletionCommand(Supplier<CommandLine> tree) {
        this.tree = tree;
    }

    @Override
    public Usage usage() {
        return new Usage(
                "A script that completes commands and options in bash and zsh.",
                "source <(padic completion)",
                Usage.Input.NONE,
                List.of(Options.OUTPUT));
    }

    @Override
    public Status run(Arguments arguments, Terminal terminal) throws IOException {
        try (Destination out = Destination.open(arguments.get(Options.OUTPUT), terminal)) {
            out.writer().write(AutoComplete.bash("padic", tree.get()));
            out.commit();
        }
        return Status.DONE;
    }
}
