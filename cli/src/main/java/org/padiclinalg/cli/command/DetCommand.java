package org.padiclinalg.cli.command;

import java.util.function.Function;
import org.padiclinalg.ExactMatrix;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Result;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.UnramifiedNumber;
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
    private static final String CLAIM = "it agrees with the constant term of the characteristic polynomial";

    @Override
    public Usage usage() {
        return Options.usage(
                "The determinant, with its precision.",
                "echo '[1, 2; 3, 4]' | padic det -p 2 -N 10 --exact",
                Options.EXACT,
                Options.MAX_PRECISION,
                Options.BUDGET,
                Options.CERTIFICATE);
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        return problem -> problem.answer(DetCommand::answer, DetCommand::answerOverExtension);
    }

    private static Answer answer(Problem problem) {
        Result<Padic> result = problem.prove(PadicMatrix::determinant, ExactMatrix::determinant);
        Padic determinant = result.value();
        return new Answer(
                        new Fields().put("determinant", "detM", new Value.Scalar(determinant)),
                        page -> describe(page, problem, page.spell().compact(determinant), determinant.isZero()),
                        CLAIM,
                        () -> Verification.isDeterminant(determinant, problem.matrix()))
                .withCertificate(result::certificate);
    }

    private static Answer answerOverExtension(Problem problem, UnramifiedMatrix m) {
        Result<UnramifiedNumber> result = Result.of(m, UnramifiedMatrix::determinant);
        UnramifiedNumber determinant = result.value();
        return new Answer(
                        new Fields().put("determinant", "detM", new Value.ExtensionScalar(determinant)),
                        page -> describe(
                                page,
                                problem,
                                page.spell().compact(determinant),
                                determinant.valuation() == determinant.precision()),
                        CLAIM,
                        () -> ExtensionVerification.isDeterminant(determinant, m))
                .withCertificate(result::certificate);
    }

    private static void describe(Page page, Problem problem, String value, boolean zero) {
        page.line("Determinant of " + problem.subject() + ".")
                .line(Wording.digits(problem))
                .line("")
                .line("det(M) = " + value);
        if (zero) {
            page.paragraph("It cannot be told from zero. If it is not zero, "
                    + (problem.exact().isPresent() ? "a larger -N" : "more digits") + " would show that.");
        }
    }
}
