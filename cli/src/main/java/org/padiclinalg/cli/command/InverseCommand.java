package org.padiclinalg.cli.command;

import java.util.function.Function;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.cli.job.Answer;
import org.padiclinalg.cli.job.MatrixCommand;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Problem;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.terminal.Terminal;

/** {@code padic inverse}. */
public final class InverseCommand implements MatrixCommand {
    private static final String CLAIM = "MX = 1, to the digits that the product has";

    @Override
    public Usage usage() {
        return Options.usage(
                "The inverse, with its precision.", "padic inverse examples/frobenius-genus2.gp --format sage");
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        return problem -> problem.answer(InverseCommand::answer, InverseCommand::answerOverExtension);
    }

    private static Answer answer(Problem problem) {
        PadicMatrix m = problem.matrix();
        PadicMatrix inverse = m.inverse();
        return new Answer(
                Wording.withPrecise(new Fields(), "inverse", "X", inverse),
                page -> page.line("Inverse X of " + problem.subject() + ".")
                        .line(Wording.digits(problem))
                        .matrix("X", inverse),
                CLAIM,
                () -> Verification.isZero(m.multiply(inverse).subtract(m.pow(0))));
    }

    private static Answer answerOverExtension(Problem problem, UnramifiedMatrix m) {
        UnramifiedMatrix inverse = m.inverse();
        return new Answer(
                Wording.withPrecise(new Fields(), "inverse", "X", inverse, !inverse.hasOnePrecision()),
                page -> page.line("Inverse X of " + problem.subject() + ".")
                        .line(Wording.digits(problem))
                        .matrix("X", inverse),
                CLAIM,
                () -> ExtensionVerification.isIdentity(m.multiply(inverse)));
    }
}
