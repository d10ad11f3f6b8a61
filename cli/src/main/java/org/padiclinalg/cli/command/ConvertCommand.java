package org.padiclinalg.cli.command;

import java.util.function.Function;
import org.padiclinalg.PadicMatrix;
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

/** {@code padic convert}. */
public final class ConvertCommand implements MatrixCommand {
    @Override
    public Usage usage() {
        return Options.usage(
                "The input as it was understood, in any format.",
                "padic convert examples/frobenius-genus2.gp --format magma");
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        Format format = arguments.get(Options.FORMAT).orElse(Format.TEXT);
        return problem -> {
            PadicMatrix m = problem.matrix();
            Fields fields = new Fields();
            if (m.rows() == 0) {
                fields.json("columns", new Value.Count(m.columns()));
            }
            fields.put("matrix", "M", new Value.Matrix(m));
            if (!m.hasOnePrecision()) {
                fields.json("precisions", new Value.Precisions(m));
            }
            // A system's field holds an exact entry to its own digits.
            int digits = m.largestPrecision();
            return new Answer(
                    fields,
                    page -> page.document(m),
                    "the printed matrix reads back as the same one",
                    () -> MatrixReader.parse(MatrixWriter.toString(m, format))
                            .truncate(digits)
                            .equals(m.truncate(digits)));
        };
    }
}
