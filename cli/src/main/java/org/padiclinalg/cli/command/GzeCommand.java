package org.padiclinalg.cli.command;

import java.util.function.Function;
import org.padiclinalg.GeneralisedKernel;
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
import org.padiclinalg.cli.report.Spelling;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.cli.terminal.Terminal;

/** {@code padic gze}. */
public final class GzeCommand implements MatrixCommand {
    @Override
    public Usage usage() {
        return Options.usage(
                "The generalised zero-eigenspace.", "echo '[0, 1; 0, 0]' | padic gze -p 7 -N 5", Options.SIDE);
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        Side side = arguments.get(Options.SIDE).orElse(Side.RIGHT);
        return problem -> {
            GeneralisedKernel space = problem.matrix().gze(side);
            PadicMatrix basis = space.basis();
            return new Answer(
                    new Fields().put("basis", "B", new Value.Matrix(basis)).put("atMost", space.atMost()),
                    page -> describe(page, problem, side, space),
                    "the rows are orthonormal, and a power of M kills them",
                    () -> Verification.annihilates(problem.matrix(), basis.rows(), basis, side));
        };
    }

    private static void describe(Page page, Problem problem, Side side, GeneralisedKernel space) {
        int dimension = space.basis().rows();
        page.line("The " + Wording.side(side) + " generalised zero-eigenspace of " + problem.subjectAtLeast() + ".");
        if (space.atMost() == 0) {
            page.line("It is zero for every lift of M.");
            return;
        }
        page.line("It has dimension " + dimension + " for some lift of M, and at most " + space.atMost()
                + " for every lift.");
        if (dimension > 0) {
            page.line("The rows of B are an orthonormal basis for that lift.").matrix("B", space.basis());
        }
        if (dimension < space.atMost()) {
            page.paragraph("The precision does not decide the dimension: it cannot tell "
                    + Spelling.count(space.atMost(), "eigenvalue") + " from zero, and the space found accounts for "
                    + dimension + ". More digits would help.");
        }
    }
}
