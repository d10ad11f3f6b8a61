package org.padiclinalg.cli.job;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.padiclinalg.Certificate;
import org.padiclinalg.ExactMatrix;
import org.padiclinalg.Settings;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Printer;
import org.padiclinalg.cli.report.Report;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.text.Format;
import org.padiclinalg.text.MatrixInput;
import org.padiclinalg.text.MatrixReader;

/** Takes one input to its full report: the name, the answer, the verdict and the statistics. */
final class Solver {
    private final Function<Problem, Answer> task;
    private final boolean exact;
    private final Optional<Integer> cap;
    private final Arguments arguments;

    /** A report is printed even if its check fails, so that the fault can be studied. */
    record Outcome(Report report, Optional<Failure> failure, Optional<Supplier<String>> plot) {}

    Solver(Arguments arguments, Function<Problem, Answer> task) {
        this.task = task;
        this.exact = arguments.has(Options.EXACT);
        this.cap = arguments.get(Options.MAX_PRECISION);
        this.arguments = arguments;
    }

    /** Keeps the entries as read only if they are exact, since they take as much memory as the matrix. */
    Problem pose(MatrixReader.Item item, Settings settings, boolean inBatch, Recorder recorder) {
        Settings heard = settings.withListener(recorder);
        Optional<UnramifiedMatrix> extension = item.unramified().map(m -> m.with(heard));
        recorder.assume(item.warnings());
        Optional<Problem.Exact> entries = Optional.empty();
        if (exact) {
            checkInput(
                    extension.isEmpty(),
                    "--exact is for matrices over Q_p; over an extension, give the precision with -N");
            MatrixInput input = item.parse();
            ExactMatrix matrix = ExactMatrix.of(
                            input.prime(),
                            input.precision(),
                            item.isPolynomial() ? companion(input.entries()) : input.entries())
                    .with(heard);
            entries = Optional.of(new Problem.Exact(cap.map(matrix::withCap).orElse(matrix), input.entries()));
        }
        return new Problem(
                // Item.name scans a line of a batch again, but parse refuses a matrix over an extension.
                extension.isPresent() ? item.name() : item.parse().name(),
                extension
                        .map(m -> m.coefficients().get(0))
                        .orElseGet(() -> item.matrix().with(heard)),
                extension,
                entries,
                item.isPolynomial(),
                item.isModular(),
                item.fieldSize(),
                inBatch,
                recorder,
                heard);
    }

    /** An exact polynomial loses nothing as a matrix, since the working precision is raised at will. */
    private static RationalMatrix companion(RationalMatrix row) {
        int n = row.columns() - 1;
        RationalMatrix.Builder entries = new RationalMatrix.Builder();
        for (int i = 0; i < n; i++) {
            entries.set(i * n + n - 1, row.get(0, i).divide(row.get(0, n)).negate());
            if (i > 0) {
                entries.set(i * n + i - 1, 1);
            }
        }
        return entries.build(n, n);
    }

    Outcome solve(Problem problem) {
        long start = System.nanoTime();
        Answer answer = task.apply(problem);
        Subject subject = new Subject(
                problem.name(),
                problem.constant().prime(),
                problem.constant().precision(),
                exact,
                problem.extension().map(UnramifiedMatrix::field));
        return conclude(arguments, subject, answer, problem.recorder(), problem.settings(), System.nanoTime() - start);
    }

    /** Adds to an answer its heading, and the limits, statistics, verdict and warnings that are due. */
    static Outcome conclude(
            Arguments arguments, Subject subject, Answer answer, Recorder recorder, Settings settings, long elapsed) {
        Report report = named(subject.name());
        report.fields()
                .heading("p", new Value.Text(subject.prime().toString()))
                .heading("precision", new Value.Count(subject.precision()));
        Fields heading = report.fields();
        subject.field()
                .ifPresent(field -> heading.heading(
                        "modulus", Value.Sequence.of(field.modulus(), c -> new Value.Text(c.toString()))));
        report = report.then(answer.report());
        // Exact entries have all the digits that were asked for, whatever it took.
        if (recorder.isLimited() && !subject.exact()) {
            report = report.then(recorder.limits());
        }
        if (arguments.has(Options.STATS)) {
            report = report.then(recorder.statistics(elapsed));
        }
        Optional<Certificate> certificate = arguments.has(Options.CERTIFICATE) || arguments.has(Options.VERIFY)
                ? answer.certificate().get()
                : Optional.empty();
        Report certified = certificate
                .map(own -> new Report(new Fields().heading("certificate", new Value.Certified(own)), page -> {}))
                .map(report::then)
                .orElse(report);
        report = arguments.has(Options.CERTIFICATE) ? certified : report;
        Optional<Failure> failure = Optional.empty();
        if (arguments.has(Options.VERIFY)) {
            String claim = certificate.isEmpty()
                    ? answer.claim()
                    : "the certificate proves every digit"
                            + (answer.claim().isEmpty() ? "" : ", and " + answer.claim());
            Optional<String> fault = certificate
                    .flatMap(own -> faultOf(certified, settings))
                    .map(reason -> "of its certificate, at " + reason)
                    .or(() -> answer.check().getAsBoolean() ? Optional.empty() : Optional.of(answer.claim()));
            String verdict = (fault.isEmpty() ? "Verified: " : "NOT verified: ") + claim + ".";
            report = report.then(
                    new Report(new Fields().put("verified", fault.isEmpty()), page -> page.paragraph(verdict)));
            failure = fault.map(check -> new Failure(Status.FAULT, "the result is wrong: it fails the check " + check));
        }
        // The warnings come last in JSON, where the server replaces them by a list that has its own too.
        return new Outcome(report.then(recorder.warnings()), failure, answer.plot());
    }

    /** Checks the very line that {@code --certificate} prints. The witness is ours, so its work needs no bound. */
    private static Optional<String> faultOf(Report certified, Settings settings) {
        StringWriter line = new StringWriter();
        try {
            new Printer(Format.JSON, false, "", false).print(certified, line);
            return Certificate.check(new StringReader(line.toString()), settings.withBudget(Long.MAX_VALUE));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns what stands in a batch for an input that has no result. */
    static Outcome failed(Optional<String> name, Failure failure) {
        Fields fields = new Fields().put("error", "failure", new Value.Text(failure.message()));
        Report report = named(name).then(new Report(fields, page -> page.line("error: " + failure.message())));
        return new Outcome(report, Optional.of(failure), Optional.empty());
    }

    private static Report named(Optional<String> name) {
        Fields fields = new Fields();
        name.ifPresent(text -> fields.put("name", text));
        return new Report(fields, page -> name.ifPresent(page::name));
    }
}
