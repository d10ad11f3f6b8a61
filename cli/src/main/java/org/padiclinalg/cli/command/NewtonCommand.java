package org.padiclinalg.cli.command;

import java.util.function.Function;
import org.padiclinalg.ExactMatrix;
import org.padiclinalg.NewtonDecomposition;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.cli.job.Answer;
import org.padiclinalg.cli.job.MatrixCommand;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Problem;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.plot.PolygonPlot;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Page;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.number.Slope;

/** {@code padic newton}. */
public final class NewtonCommand implements MatrixCommand {
    @Override
    public Usage usage() {
        return Options.usage(
                "The slopes, and MU = UT with one block for each.",
                "padic newton examples/u2.gp --plot u2.svg",
                Options.PLOT,
                Options.EXACT,
                Options.MAX_PRECISION,
                Options.BUDGET);
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        return NewtonCommand::answer;
    }

    private static Answer answer(Problem problem) {
        NewtonDecomposition form = problem.compute(PadicMatrix::newton, ExactMatrix::newton);
        int working = form.t().precision();
        Fields fields = new Fields()
                .put("T", form.t())
                .put("U", form.u())
                .put("blocks", Value.Sequence.of(form.blocks(), Wording::slope));
        if (problem.exact().isPresent()) {
            fields.json("workingPrecision", new Value.Count(working));
        }
        return new Answer(
                        fields,
                        page -> describe(page, problem, form),
                        Wording.similarity(form.t()) + " and T block triangular",
                        () -> form.holdsFor(problem.at(working)))
                .withPlot(() -> PolygonPlot.draw(
                        form.t().prime(),
                        working,
                        form.blocks(),
                        problem.at(working).svd().valuations()));
    }

    private static void describe(Page page, Problem problem, NewtonDecomposition form) {
        boolean exact = problem.exact().isPresent();
        Wording.slopes(page.line("Newton decomposition of " + problem.subject() + "."), problem, form.blocks());
        page.paragraph(Wording.similarity(form.t()) + "." + (exact ? "" : " " + Wording.SOME_LIFT)
                        + (problem.matrix().hasOnePrecision() ? "" : " T and U are cut to the least precision."))
                .matrix("T", form.t(), form.blocks().stream().map(Slope::size).toList())
                .matrix("U", form.u());
    }
}
