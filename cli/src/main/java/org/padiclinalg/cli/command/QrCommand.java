package org.padiclinalg.cli.command;

import java.util.function.Function;
import java.util.stream.Collectors;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.QrFactorisation;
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

/** {@code padic qr}. */
public final class QrCommand implements MatrixCommand {
    private static final Option<Boolean> STRICT = Option.flag("Bring R to echelon form.", "--strict");
    private static final Option<Boolean> PIVOT =
            Option.flag("Pivot columns too: MP = QR, and the diagonal of R shows the rank.", "--pivot");

    @Override
    public Usage usage() {
        return Options.usage(
                "M = QR, with Q in GL(Z_p) and R upper triangular.",
                "padic qr examples/frobenius-genus2.gp --pivot",
                STRICT,
                PIVOT);
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        arguments.refuseBoth(STRICT, PIVOT);
        boolean strict = arguments.has(STRICT);
        boolean pivot = arguments.has(PIVOT);
        return problem -> {
            PadicMatrix m = problem.matrix();
            QrFactorisation factors = pivot ? m.pivotedQr() : strict ? m.strictQr() : m.qr();
            Fields fields = new Fields().put("Q", factors.q()).put("R", factors.r());
            if (pivot) {
                fields.put("columnOrder", Value.Sequence.of(factors.columnOrder(), j -> new Value.Count(j + 1L)));
            }
            String claim = (pivot ? "MP" : "M") + " = QR + " + problem.bigO() + ", with Q in GL_" + m.rows() + "(Z_"
                    + m.prime() + ") and R upper triangular";
            return new Answer(
                    fields, page -> describe(page, problem, factors, claim, pivot), claim, () -> factors.holdsFor(m));
        };
    }

    private static void describe(Page page, Problem problem, QrFactorisation factors, String claim, boolean pivot) {
        page.line("QR factorisation of " + problem.subjectAtLeast() + ".")
                .line(claim + ".")
                .line(Wording.SOME_LIFT)
                .matrix("Q", factors.q())
                .matrix("R", factors.r());
        if (pivot) {
            page.paragraph("The columns of MP are those of M in the order "
                    + factors.columnOrder().stream()
                            .map(j -> Integer.toString(j + 1))
                            .collect(Collectors.joining(", ")) + ".");
        }
    }
}
