package org.padiclinalg.cli.command;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Projection;
import org.padiclinalg.cli.job.Answer;
import org.padiclinalg.cli.job.MatrixCommand;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Problem;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Option;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Page;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.number.Rational;

/** {@code padic project}. */
public final class ProjectCommand implements MatrixCommand {
    private static final Option<Rational> SLOPE = Option.fraction(
            "H",
            "The largest slope of the part, such as 2 or 3/2. By default 0: the ordinary, or unit-root, part.",
            "--slope");
    private static final Option<Path> APPLY = Option.file(
            "FILE",
            "Give the images of these vectors, one on each row, in place of the projector; - is standard input.",
            "--apply");

    @Override
    public Usage usage() {
        return Options.usage(
                "The part with slopes up to H, and the projector onto it.",
                "padic project examples/frobenius-genus2.gp --slope 1/2",
                SLOPE,
                APPLY,
                Options.BUDGET);
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) throws IOException {
        Rational slope = arguments.get(SLOPE).orElse(Rational.ZERO);
        Optional<SecondMatrix> vectors = arguments.has(APPLY)
                ? Optional.of(SecondMatrix.read(APPLY, "the vectors", arguments, terminal))
                : Optional.empty();
        return problem -> answer(problem, slope, vectors.map(file -> rows(file.matching(problem), problem)));
    }

    /** A single column of the right length can only be one vector. */
    private static PadicMatrix rows(PadicMatrix vectors, Problem problem) {
        int n = problem.matrix().rows();
        PadicMatrix rows = vectors.columns() == 1 && vectors.rows() == n && n > 1 ? vectors.transpose() : vectors;
        checkInput(
                rows.columns() == n,
                "--apply: each row is a vector, and has %s entries, but M has %s rows",
                rows.columns(),
                n);
        return rows;
    }

    private static Answer answer(Problem problem, Rational slope, Optional<PadicMatrix> vectors) {
        Projection projection = problem.matrix().project(slope);
        Optional<PadicMatrix> images = vectors.map(projection::apply);
        Fields fields = new Fields()
                .put("basis", "B", new Value.Matrix(projection.basis()))
                .put("restriction", "restrictionM", new Value.Matrix(projection.restriction()));
        Wording.withPrecise(
                fields,
                images.isPresent() ? "images" : "projector",
                images.isPresent() ? "imagesM" : "projectorM",
                images.orElse(projection.projector()));
        return new Answer(
                fields,
                page -> describe(page, problem, slope, projection, images),
                "M B^T = B^T R, and the projector is an idempotent that fixes B^T and commutes with M",
                () -> projection.holdsFor(problem.matrix()));
    }

    private static void describe(
            Page page, Problem problem, Rational slope, Projection projection, Optional<PadicMatrix> images) {
        int dimension = projection.basis().rows();
        page.line((slope.signum() == 0 && problem.matrix().valuation() >= 0 ? "Ordinary part" : "Slopes up to " + slope)
                        + " of " + problem.subject() + ".")
                .line("The dimension is " + dimension + " for every lift of M.");
        if (dimension > 0) {
            page.paragraph("The rows of B are an orthonormal basis, and M B^T = B^T R + " + problem.bigO()
                            + ". They are exact for some lift of M.")
                    .matrix("B", projection.basis())
                    .matrix("R", projection.restriction());
        }
        page.paragraph((images.isPresent()
                                ? "The rows of X are the images of the vectors under the projector"
                                : "P projects columns")
                        + " onto this part, along the larger slopes. Every digit holds for every lift.")
                .matrix(images.isPresent() ? "X" : "P", images.orElse(projection.projector()));
    }
}
