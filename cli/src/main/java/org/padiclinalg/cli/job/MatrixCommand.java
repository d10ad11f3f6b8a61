package org.padiclinalg.cli.job;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.io.IOException;
import java.util.function.Function;
import org.padiclinalg.Settings;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.text.Format;
import org.padiclinalg.text.ReadOptions;

/** A command that answers each matrix of its input. */
public interface MatrixCommand extends Command {
    /** Reads the command's own options once, and returns what to do with each matrix, on any thread. */
    Function<Problem, Answer> task(Arguments arguments, Terminal terminal) throws IOException;

    /** Refuses a method that the command does not have, before any input is read. Most commands have only one. */
    default void checkMethod(String name, Settings settings, Terminal terminal) {
        // The method that schur and eigen share passes, so that one set of options serves every command.
        if (!name.equals("lifting")) {
            terminal.warn("--method is ignored: only schur and eigen have a choice of methods");
        }
    }

    /** Returns what the reader must know for this command. */
    default ReadOptions reading(ReadOptions usual) {
        return usual;
    }

    @Override
    default Status run(Arguments arguments, Terminal terminal) throws IOException {
        checkInput(
                !arguments.has(Options.CERTIFICATE)
                        || arguments.get(Options.FORMAT).orElse(Format.JSON) == Format.JSON,
                "a certificate is written in JSON; leave out --format, or --certificate");
        Settings settings = Configuration.settings(arguments, terminal, terminal::warn);
        arguments.get(Options.METHOD).ifPresent(name -> checkMethod(name, settings, terminal));
        Solver solver = new Solver(arguments, task(arguments, terminal));
        return new Job(arguments, terminal, settings, solver)
                .run(reading(Configuration.readOptions(arguments, terminal)));
    }
}
