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
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.text.Format;
import org.padiclinalg.text.MatrixReader;
import org.padiclinalg.text.MatrixWriter;
import org.padiclinalg.text.ReadOptions;

/** {@code padic convert}. */
public final class ConvertCommand implements MatrixCommand {
    private static final String CLAIM = "the printed matrix reads back as the same one";

    @Override
    public Usage usage() {
        return Options.usage(
                "The input as it was understood, in any format.",
                "padic convert examples/frobenius-genus2.gp --format magma");
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        Format format = arguments.get(Options.FORMAT).orElse(Format.TEXT);
        return problem ->
                problem.answer(same -> answer(problem, format), (same, m) -> answerOverExtension(problem, m, format));
    }

    private static Answer answer(Problem problem, Format format) {
        PadicMatrix m = problem.matrix();
        // A system's field holds an exact entry to its own digits.
        int digits = m.largestPrecision();
        return new Answer(
                fields(problem, new Value.Matrix(m)),
                page -> page.document(m),
                CLAIM,
                () -> MatrixReader.parse(MatrixWriter.toString(m, format))
                        .truncate(digits)
                        .equals(m.truncate(digits)));
    }

    private static Answer answerOverExtension(Problem problem, UnramifiedMatrix m, Format format) {
        int digits = problem.constant().largestPrecision();
        ReadOptions options = ReadOptions.defaults().withModulus(m.field().modulus());
        return new Answer(
                fields(problem, new Value.ExtensionMatrix(m)),
                page -> page.document(m),
                CLAIM,
                () -> MatrixReader.parseUnramified(MatrixWriter.toString(m, format), options)
                        .truncate(digits)
                        .equals(m.truncate(digits)));
    }

    private static Fields fields(Problem problem, Value matrix) {
        PadicMatrix shape = problem.constant();
        Fields fields = new Fields();
        problem.fieldSize().filter(q -> q.signum() > 0).ifPresent(q -> fields.json("q", new Value.Text(q.toString())));
        if (shape.rows() == 0) {
            fields.json("columns", new Value.Count(shape.columns()));
        }
        fields.put("matrix", "M", matrix);
        return shape.hasOnePrecision() ? fields : fields.json("precisions", new Value.Precisions(shape));
    }
}
