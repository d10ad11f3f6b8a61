package org.padiclinalg.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.Certificate;
import org.padiclinalg.Settings;
import org.padiclinalg.cli.job.Command;
import org.padiclinalg.cli.job.Configuration;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Status;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Option;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Printer;
import org.padiclinalg.cli.report.Report;
import org.padiclinalg.cli.terminal.Destination;
import org.padiclinalg.cli.terminal.LineReader;
import org.padiclinalg.cli.terminal.Origin;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.text.Format;

/** {@code padic check}. */
public final class CheckCommand implements Command {
    private static final Option<Long> BUDGET = Option.count(
            "WORK",
            "The most word multiplications for one result, by default 1e10. One that needs more is invalid.",
            "--budget");

    @Override
    public Usage usage() {
        return new Usage(
                "Checks results that have a certificate, and searches for nothing.",
                "padic slopes examples/u2.gp --certificate | padic check",
                Usage.Input.RESULTS,
                List.of(BUDGET, Options.FORMAT, Options.OUTPUT, Options.THREADS, Options.ENGINE, Options.PLUGIN_PATH));
    }

    @Override
    public Status run(Arguments arguments, Terminal terminal) throws IOException {
        checkInput(
                arguments.get(Options.FORMAT).orElse(Format.JSON) == Format.JSON,
                "verdicts are written in JSON; leave out --format");
        Settings settings = Configuration.settings(arguments, terminal, terminal::warn);
        Printer printer = new Printer(Format.JSON, false, "", false);
        try (Origin origin = Origin.open(arguments.file(), terminal);
                Destination output = Destination.open(arguments.get(Options.OUTPUT), terminal)) {
            LineReader lines = new LineReader(new InputStreamReader(origin, UTF_8));
            // A file that was lost on its way must not pass for one whose results are all valid.
            checkInput(lines.nextLine(), "there is no result to check; write one with --certificate");
            Status status = Status.DONE;
            do {
                Optional<String> fault = Certificate.check(lines, settings);
                Fields verdict = new Fields().put("valid", fault.isEmpty());
                fault.ifPresent(reason -> verdict.put("reason", reason));
                printer.print(new Report(verdict, page -> {}), output.writer());
                output.writer().flush();
                status = fault.isPresent() ? Status.INVALID : status;
            } while (lines.nextLine());
            output.commit();
            return status;
        }
    }
}
