package org.padiclinalg.cli.job;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.Settings;
import org.padiclinalg.cli.report.Printer;
import org.padiclinalg.cli.terminal.Destination;
import org.padiclinalg.cli.terminal.Origin;
import org.padiclinalg.cli.terminal.Progress;
import org.padiclinalg.text.Format;
import org.padiclinalg.text.MatrixReader;

/** Answers a stream of inputs in order and in constant memory. Workers parse, compute and print; the caller writes. */
final class Batch {
    private final Solver solver;
    private final Settings oneThread;
    private final int threads;
    private final Printer printer;

    /** The printed results of some inputs, and the failures among them. */
    private record Results(String text, Tally tally) {}

    Batch(Solver solver, Settings settings, Printer printer) {
        this.solver = solver;
        this.oneThread = settings.withThreads(1);
        this.threads = settings.arithmetic().threads();
        this.printer = printer;
    }

    /** Returns a summary of the failures, if there were any. */
    Optional<Failure> run(MatrixReader reader, Origin origin, Destination output, Progress progress)
            throws IOException {
        Writer out = output.writer();
        Tally tally = new Tally();
        try (Pipeline<Results> pipeline = new Pipeline<>(reader, origin, threads, this::answer)) {
            for (Optional<Results> next = pipeline.next(); next.isPresent(); next = pipeline.next()) {
                out.write(next.get().text());
                out.flush();
                tally.add(next.get().tally());
                if (origin.size() < 0) {
                    progress.stage("batch", tally.inputs(), -1, "");
                } else {
                    origin.report("batch", progress);
                }
            }
        }
        return tally.conclude(output);
    }

    private Results answer(List<MatrixReader.Item> items) {
        StringWriter text = new StringWriter();
        Tally tally = new Tally();
        for (MatrixReader.Item item : items) {
            Solver.Outcome outcome = outcome(item);
            tally.add(item.line(), outcome.failure());
            try {
                printer.print(outcome.report(), text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            if (printer.format() != Format.JSON) {
                text.write('\n');
            }
        }
        return new Results(text.toString(), tally);
    }

    private Solver.Outcome outcome(MatrixReader.Item item) {
        try {
            return solver.solve(solver.pose(item, oneThread, true, new Recorder(null, false)));
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            return Solver.failed(item.name(), Failure.of(e));
        }
    }
}
