package org.padiclinalg.cli.command;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.padiclinalg.Svd;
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

/** {@code padic svd}. */
public final class SvdCommand implements MatrixCommand {
    @Override
    public Usage usage() {
        return Options.usage(
                "The singular value decomposition (Smith form), and the rank.",
                "padic svd examples/frobenius-genus2.gp --format json");
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        return problem -> {
            Svd svd = problem.matrix().svd();
            BigInteger p = problem.matrix().prime();
            Fields fields = new Fields()
                    .put("U", svd.u())
                    .put("valuations", Value.Sequence.of(svd.valuations(), v -> new Value.Count(v)))
                    .put("V", svd.v())
                    .put("rank", "rankM", new Value.Count(svd.rank()));
            String claim =
                    "M = U diag(" + p + "^valuations) V + " + problem.bigO() + ", with U and V in GL(Z_" + p + ")";
            return new Answer(
                    fields, page -> describe(page, problem, svd, claim), claim, () -> svd.holdsFor(problem.matrix()));
        };
    }

    private static void describe(Page page, Problem problem, Svd svd, String claim) {
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        svd.valuations().forEach(valuation -> counts.merge(valuation, 1, Integer::sum));
        int precision = problem.matrix().precision();
        page.line("Singular value decomposition of " + problem.subjectAtLeast() + ".")
                .paragraph("The valuations of the singular values, which hold for every lift of M:")
                .list(
                        List.copyOf(counts.entrySet()),
                        run -> page.line("  valuation " + (run.getKey() < precision ? "" : ">= ") + run.getKey()
                                + ", multiplicity " + run.getValue()))
                .paragraph(
                        svd.rank() == svd.valuations().size()
                                ? "The rank is " + svd.rank() + "."
                                : "The rank is " + svd.rank()
                                        + " for some lift, and no lift has less. If it is larger, more digits would show that.")
                .paragraph(claim + ".")
                .line(Wording.SOME_LIFT)
                .matrix("U", svd.u())
                .matrix("V", svd.v());
    }
}
