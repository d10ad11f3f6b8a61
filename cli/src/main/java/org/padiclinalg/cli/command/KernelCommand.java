package org.padiclinalg.cli.command;

import java.util.function.Function;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Side;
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

/** {@code padic kernel}. */
public final class KernelCommand implements MatrixCommand {
    @Override
    public Usage usage() {
        return Options.usage(
                "The pnumerical kernel: that of a lift of least rank.",
                "echo '[1, 2; 2, 4]' | padic kernel -p 7 -N 5 --side left",
                Options.SIDE);
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        Side side = arguments.get(Options.SIDE).orElse(Side.RIGHT);
        return problem -> {
            PadicMatrix basis = problem.matrix().kernel(side);
            return new Answer(
                    new Fields().put("basis", "B", new Value.Matrix(basis)),
                    page -> describe(page, problem, side, basis),
                    "the rows x are orthonormal, and " + (side == Side.LEFT ? "xM" : "Mx") + " = " + problem.bigO(),
                    () -> Verification.annihilates(problem.matrix(), 1, basis, side));
        };
    }

    private static void describe(Page page, Problem problem, Side side, PadicMatrix basis) {
        page.line("The " + Wording.side(side) + " kernel of " + problem.subject() + ".");
        if (basis.rows() == 0) {
            page.line("It is zero for every lift of M.");
        } else {
            page.sentences("It has dimension " + basis.rows() + " for some lift of M, and no lift has a larger one. "
                            + "The rows of B are an orthonormal basis for that lift.")
                    .matrix("B", basis);
        }
    }
}
