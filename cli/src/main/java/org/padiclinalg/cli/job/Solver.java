package org.padiclinalg.cli.job;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.padiclinalg.ExactMatrix;
import org.padiclinalg.Settings;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Report;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.text.MatrixInput;
import org.padiclinalg.text.MatrixReader;

/** Takes one input to its full report: the name, the answer, the verdict and the statistics. */
final class Solver {
    private final Function<Problem, Answer> task;
    private final boolean exact;
    private final Optional<Integer> cap;
    private final boolean verifies;
    private final boolean measures;

    /** A report is printed even if its check fails, so that the fault can be studied. */
    record Outcome(Report report, Optional<Failure> failure, Optional<Supplier<String>> plot) {}

    Solver(Arguments arguments, Function<Problem, Answer> task) {
        this.task = task;
        this.exact = arguments.has(Options.EXACT);
        this.cap = arguments.get(Options.MAX_PRECISION);
        this.verifies = arguments.has(Options.VERIFY);
        this.measures = arguments.has(Options.STATS);
    }

    /** Keeps the entries as read only if they are exact, since they take as much memory as the matrix. */
    Problem pose(MatrixReader.Item item, Settings settings, boolean inBatch, Recorder recorder) {
        MatrixInput input = item.parse();
        Settings heard = settings.withListener(recorder);
        Optional<Problem.Exact> entries = Optional.empty();
        if (exact) {
            ExactMatrix matrix = ExactMatrix.of(
                            input.prime(),
                            input.precision(),
                            item.isPolynomial() ? companion(input.entries()) : input.entries())
                    .with(heard);
            entries = Optional.of(new Problem.Exact(cap.map(matrix::withCap).orElse(matrix), input.entries()));
        }
        return new Problem(
                input.name(),
                item.matrix().with(heard),
                entries,
                item.isPolynomial(),
                item.isModular(),
                item.fieldSize(),
                inBatch,
                recorder);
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
        long elapsed = System.nanoTime() - start;
        Report report = named(problem.name());
        report.fields()
                .heading("p", new Value.Text(problem.matrix().prime().toString()))
                .heading("precision", new Value.Count(problem.matrix().precision()));
        report = report.then(answer.report());
        // Exact entries have all the digits that were asked for, whatever it took.
        if (problem.recorder().isLimited() && !exact) {
            report = report.then(problem.recorder().limits());
        }
        if (measures) {
            report = report.then(problem.recorder().statistics(elapsed));
        }
        Optional<Failure> failure = Optional.empty();
        if (verifies) {
            boolean holds = answer.check().getAsBoolean();
            String verdict = (holds ? "Verified: " : "NOT verified: ") + answer.claim() + ".";
            report = report.then(new Report(new Fields().put("verified", holds), page -> page.paragraph(verdict)));
            if (!holds) {
                failure = Optional.of(
                        new Failure(Status.FAULT, "the result is wrong: it fails the check " + answer.claim()));
            }
        }
        return new Outcome(report, failure, answer.plot());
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
