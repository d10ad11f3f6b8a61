package org.padiclinalg.cli.command;

import java.util.function.Function;
import org.padiclinalg.ExactMatrix;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.cli.job.Answer;
import org.padiclinalg.cli.job.MatrixCommand;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Problem;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Page;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.number.Padic;

/** {@code padic det}. */
public final class DetCommand implements MatrixCommand {
    @Override
    public Usage usage() {
        return Options.usage(
                "The determinant, with its precision.",
                "echo '[1, 2; 3, 4]' | padic det -p 2 -N 10 --exact",
                Options.EXACT,
                Options.MAX_PRECISION,
                Options.BUDGET);
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        return problem -> {
            Padic determinant = problem.compute(PadicMatrix::determinant, ExactMatrix::determinant);
            return new Answer(
                    new Fields().put("determinant", "detM", new Value.Scalar(determinant)),
                    page -> describe(page, problem, determinant),
                    "it agrees with the constant term of the characteristic polynomial",
                    () -> Verification.isDeterminant(determinant, problem.matrix()));
        };
    }

    private static void describe(Page page, Problem problem, Padic determinant) {
        page.line("Determinant of " + problem.subject() + ".")
                .line(Wording.digits(problem))
                .line("")
                .line("det(M) = " + page.spell().compact(determinant));
        if (determinant.isZero()) {
            page.paragraph("It cannot be told from zero. If it is not zero, "
                    + (problem.exact().isPresent() ? "a larger -N" : "more digits") + " would show that.");
        }
    }
}
