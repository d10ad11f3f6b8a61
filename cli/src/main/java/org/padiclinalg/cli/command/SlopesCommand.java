package org.padiclinalg.cli.command;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.util.List;
import java.util.function.Function;
import org.padiclinalg.ExactMatrix;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Result;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.cli.job.Answer;
import org.padiclinalg.cli.job.MatrixCommand;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Problem;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.plot.PolygonPlot;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.number.Slope;

/** {@code padic slopes}. */
public final class SlopesCommand implements MatrixCommand {
    @Override
    public Usage usage() {
        return Options.usage(
                "The slopes: the valuations of the eigenvalues.",
                "padic slopes examples/u2.gp",
                Options.PLOT,
                Semilinear.FLAG,
                Semilinear.REVERSE,
                Options.EXACT,
                Options.MAX_PRECISION,
                Options.BUDGET,
                Options.CERTIFICATE);
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        boolean semilinear = Semilinear.isAskedFor(arguments);
        checkInput(
                !semilinear || !arguments.has(Options.CERTIFICATE),
                "the slopes of a semilinear map have no certificate; those of its norm, from 'padic norm', have one");
        boolean onRows = arguments.has(Semilinear.REVERSE);
        return problem -> problem.answer(
                SlopesCommand::answer,
                (same, m) -> answerOverExtension(problem, onRows ? m.transpose() : m, semilinear));
    }

    private static Answer answerOverExtension(Problem problem, UnramifiedMatrix m, boolean semilinear) {
        Result<List<Slope>> result =
                Result.of(m, semilinear ? UnramifiedMatrix::semilinearSlopes : UnramifiedMatrix::slopes);
        List<Slope> slopes = result.value();
        String title = semilinear
                ? "Slopes of the semilinear map with " + problem.subjectAtLeast() + "."
                : "Slopes of " + problem.subject() + ".";
        return new Answer(
                        fields(slopes),
                        page -> Wording.slopes(page.line(title), problem, slopes),
                        "the slopes add up to the valuation of the determinant, as far as that is known",
                        () -> ExtensionVerification.fitsDeterminant(slopes, m))
                .withCertificate(result::certificate)
                .withPlot(() -> PolygonPlot.draw(
                        m.field().prime(), m.precision(), slopes, m.svd().valuations()));
    }

    private static Fields fields(List<Slope> slopes) {
        return new Fields().put("slopes", "slopesM", Value.Sequence.of(slopes, Wording::slope));
    }

    private static Answer answer(Problem problem) {
        Result<List<Slope>> result = problem.prove(PadicMatrix::slopes, ExactMatrix::slopes);
        List<Slope> slopes = result.value();
        return new Answer(
                        fields(slopes),
                        page -> Wording.slopes(page.line("Slopes of " + problem.subject() + "."), problem, slopes),
                        result::certificate)
                .withPlot(() -> plot(problem, slopes));
    }

    /** Exact entries are drawn at a precision that shows every slope. */
    private static String plot(Problem problem, List<Slope> slopes) {
        PadicMatrix m = problem.exact().isPresent()
                ? problem.at(problem.compute(PadicMatrix::newton, ExactMatrix::newton)
                        .t()
                        .precision())
                : problem.matrix();
        return PolygonPlot.draw(m.prime(), m.precision(), slopes, m.svd().valuations());
    }
}
