package org.padiclinalg.cli.job;

import java.io.IOException;
import org.padiclinalg.Settings;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.text.ReadOptions;

/** A command whose input is not one matrix. */
public interface DocumentCommand extends Command {
    /** An answer, and what it is about. */
    record Answered(Subject subject, Answer answer) {}

    /** Answers one input. */
    Answered answer(Document document, Arguments arguments, ReadOptions options, Settings settings);

    @Override
    default Status run(Arguments arguments, Terminal terminal) throws IOException {
        return new DocumentJob(this, arguments, terminal).run();
    }
}
