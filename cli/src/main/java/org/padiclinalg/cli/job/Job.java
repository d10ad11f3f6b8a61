package org.padiclinalg.cli.job;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.padiclinalg.Settings;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.report.Printer;
import org.padiclinalg.cli.terminal.Destination;
import org.padiclinalg.cli.terminal.Origin;
import org.padiclinalg.cli.terminal.Progress;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.text.Format;
import org.padiclinalg.text.MatrixReader;
import org.padiclinalg.text.ReadOptions;

/** One run of a command on matrices, from its input to its output. */
final class Job {
    private final Arguments arguments;
    private final Terminal terminal;
    private final Settings settings;
    private final Solver solver;

    Job(Arguments arguments, Terminal terminal, Settings settings, Solver solver) {
        this.arguments = arguments;
        this.terminal = terminal;
        this.settings = settings;
        this.solver = solver;
    }

    Status run(ReadOptions options) throws IOException {
        Optional<Path> file = arguments.file();
        boolean jsonLines = arguments.has(Options.BATCH)
                || file.filter(path -> path.toString().endsWith(".jsonl")).isPresent();
        // The outputs are opened first, so that a wrong path does not cost a long computation.
        try (Origin origin = Origin.open(file, terminal);
                Destination output = Destination.open(arguments.get(Options.OUTPUT), terminal);
                Destination picture = Destination.open(arguments.get(Options.PLOT), terminal);
                Progress progress = new Progress(terminal)) {
            if (file.isPresent()) {
                origin.beforeReading(() -> origin.report("reading", progress));
            } else if (terminal.isInteractive(Terminal.Channel.IN)) {
                terminal.say("reading standard input; paste a matrix, and end with Ctrl-D on a line of its own");
            }
            MatrixReader reader =
                    jsonLines ? MatrixReader.openBatch(origin, options) : MatrixReader.open(origin, options);
            Optional<Failure> failure = reader.isBatch()
                    ? batch(reader, origin, output, progress)
                    : single(reader, output, picture, progress);
            output.commit();
            picture.commit();
            progress.end();
            failure.ifPresent(reason -> terminal.say(reason.message()));
            return failure.map(Failure::status).orElse(Status.DONE);
        }
    }

    private Optional<Failure> single(MatrixReader reader, Destination output, Destination picture, Progress progress)
            throws IOException {
        progress.stage(Recorder.COMPUTING);
        Solver.Outcome outcome = solver.solve(pose(reader, progress));
        progress.stage("writing");
        if (output.isStandard()) {
            progress.end();
        }
        printer(arguments, terminal, arguments.has(Options.CERTIFICATE) ? Format.JSON : Format.TEXT)
                .print(outcome.report(), output.writer());
        if (arguments.has(Options.PLOT)) {
            output.writer().flush();
            picture.writer().write(outcome.plot().orElseThrow().get());
        }
        return outcome.failure();
    }

    /** A method of its own, so that no frame holds the entries as read during the computation. */
    private Problem pose(MatrixReader reader, Progress progress) throws IOException {
        Recorder recorder = new Recorder(progress, arguments.has(Options.PLOT));
        return solver.pose(reader.next().orElseThrow(), settings, false, recorder);
    }

    private Optional<Failure> batch(MatrixReader reader, Origin origin, Destination output, Progress progress)
            throws IOException {
        checkInput(!arguments.has(Options.PLOT), "--plot draws one matrix, but the input is a batch");
        if (output.isStandard() && terminal.isInteractive(Terminal.Channel.OUT)) {
            // The results themselves show the progress.
            progress.end();
        }
        Batch batch = new Batch(solver, settings, printer(arguments, terminal, Format.JSON));
        return batch.run(reader, origin, output, progress);
    }

    static Printer printer(Arguments arguments, Terminal terminal, Format otherwise) {
        return new Printer(
                arguments.get(Options.FORMAT).orElse(otherwise),
                arguments.has(Options.ALL),
                arguments.get(Options.PREFIX).orElse(""),
                terminal.wantsTypes());
    }
}
