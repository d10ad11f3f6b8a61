package org.padiclinalg.cli.job;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.padiclinalg.Settings;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.report.Printer;
import org.padiclinalg.cli.terminal.Destination;
import org.padiclinalg.cli.terminal.Origin;
import org.padiclinalg.cli.terminal.Progress;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.text.Format;
import org.padiclinalg.text.ReadOptions;

/** One run of a {@link DocumentCommand}. A batch is answered line by line, with every thread on each. */
final class DocumentJob {
    private static final Pattern JSON = Pattern.compile("\\s*+\\{\\s*+\"");

    private final DocumentCommand command;
    private final Arguments arguments;
    private final Terminal terminal;
    private final Settings settings;
    private final ReadOptions options;

    DocumentJob(DocumentCommand command, Arguments arguments, Terminal terminal) {
        this.command = command;
        this.arguments = arguments;
        this.terminal = terminal;
        this.settings = Configuration.settings(arguments, terminal, terminal::warn);
        this.options = Configuration.readOptions(arguments, terminal);
    }

    Status run() throws IOException {
        List<Optional<Path>> files = arguments.files();
        try (BufferedReader in = open(files.get(0));
                Destination output = Destination.open(arguments.get(Options.OUTPUT), terminal);
                Progress progress = new Progress(terminal)) {
            boolean forced = arguments.has(Options.BATCH)
                    || files.get(0)
                            .filter(path -> path.toString().endsWith(".jsonl"))
                            .isPresent();
            checkInput(!forced || files.size() == 1, "a batch is one file");
            List<String> head = new ArrayList<>();
            Optional<Failure> failure = forced || (files.size() == 1 && startsBatch(in, head))
                    ? batch(Stream.concat(head.stream(), in.lines()).iterator(), output, progress)
                    : single(
                            files,
                            Stream.concat(head.stream(), in.lines()).collect(joining("\n")),
                            output.writer(),
                            progress);
            output.commit();
            progress.end();
            failure.ifPresent(reason -> terminal.say(reason.message()));
            return failure.map(Failure::status).orElse(Status.DONE);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** A byte-order mark tells UTF-16 from UTF-8. */
    private BufferedReader open(Optional<Path> file) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(Origin.open(file, terminal), 3);
        byte[] mark = bytes.readNBytes(3);
        boolean wide = mark.length > 1 && (mark[0] & 0xFE) == 0xFE;
        if (!Arrays.equals(mark, "\uFEFF".getBytes(UTF_8))) {
            bytes.unread(mark);
        }
        return new BufferedReader(new InputStreamReader(bytes, wide ? UTF_16 : UTF_8));
    }

    /** Reads up to two lines that are not empty, and tells whether the first is a whole object. */
    private static boolean startsBatch(BufferedReader in, List<String> head) throws IOException {
        List<String> full = new ArrayList<>();
        for (String line = in.readLine(); line != null; line = full.size() < 2 ? in.readLine() : null) {
            head.add(line);
            if (!line.isBlank()) {
                full.add(line.strip());
            }
        }
        return full.size() == 2
                && JSON.matcher(full.get(0)).lookingAt()
                && full.get(0).endsWith("}");
    }

    private Optional<Failure> single(List<Optional<Path>> files, String first, Writer out, Progress progress)
            throws IOException {
        List<Document.Text> pastes = new ArrayList<>();
        boolean json = files.size() == 1 && JSON.matcher(first).lookingAt();
        for (int k = 0; k < files.size() && !json; k++) {
            pastes.add(new Document.Text(
                    files.get(k).map(Path::toString).orElse("standard input"),
                    k == 0 ? first : whole(files.get(k)),
                    false));
        }
        Document document = new Document(pastes);
        if (json) {
            document.read(first);
        }
        progress.stage(Recorder.COMPUTING);
        Solver.Outcome outcome = solve(document, new Recorder(progress, false));
        progress.end();
        Job.printer(arguments, terminal, Format.TEXT).print(outcome.report(), out);
        return outcome.failure();
    }

    private String whole(Optional<Path> file) throws IOException {
        try (BufferedReader in = open(file)) {
            return in.lines().collect(joining("\n"));
        }
    }

    private Optional<Failure> batch(Iterator<String> lines, Destination output, Progress progress) throws IOException {
        Writer out = output.writer();
        Tally tally = new Tally();
        Printer printer = Job.printer(arguments, terminal, Format.JSON);
        for (long number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            if (!line.isBlank()) {
                Solver.Outcome outcome = attempt(line);
                tally.add(number, outcome.failure());
                printer.print(outcome.report(), out);
                out.flush();
                progress.stage("batch", tally.inputs(), -1, "");
            }
        }
        return tally.conclude(output);
    }

    private Solver.Outcome attempt(String line) throws IOException {
        Document document = new Document(List.of());
        try {
            document.read(line);
            return solve(document, new Recorder(null, false));
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            return Solver.failed(document.name(), Failure.of(e));
        }
    }

    private Solver.Outcome solve(Document document, Recorder recorder) {
        long start = System.nanoTime();
        DocumentCommand.Answered result;
        try {
            result = command.answer(
                    document, arguments, options.withWarnings(document::warn), settings.withListener(recorder));
        } finally {
            document.warnings().forEach(terminal::warn);
        }
        recorder.assume(document.warnings());
        return Solver.conclude(
                arguments, result.subject(), result.answer(), recorder, settings, System.nanoTime() - start);
    }
}
