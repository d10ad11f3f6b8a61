package org.padiclinalg.cli.command;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.padiclinalg.Svd;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.UnramifiedSvd;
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
        return problem -> problem.answer(SvdCommand::answer, SvdCommand::answerOverExtension);
    }

    private static Answer answer(Problem problem) {
        Svd svd = problem.matrix().svd();
        String claim = claim(problem, problem.matrix().prime());
        return new Answer(
                fields(new Value.Matrix(svd.u()), svd.valuations(), new Value.Matrix(svd.v()), svd.rank()),
                page -> describe(page, problem, svd.valuations(), svd.rank(), claim)
                        .matrix("U", svd.u())
                        .matrix("V", svd.v()),
                claim,
                () -> svd.holdsFor(problem.matrix()));
    }

    private static Answer answerOverExtension(Problem problem, UnramifiedMatrix m) {
        UnramifiedSvd svd = m.svd();
        String claim = claim(problem, m.field().q());
        return new Answer(
                fields(
                        new Value.ExtensionMatrix(svd.u()),
                        svd.valuations(),
                        new Value.ExtensionMatrix(svd.v()),
                        svd.rank()),
                page -> describe(page, problem, svd.valuations(), svd.rank(), claim)
                        .matrix("U", svd.u())
                        .matrix("V", svd.v()),
                claim,
                () -> svd.holdsFor(m));
    }

    private static Fields fields(Value u, List<Integer> valuations, Value v, int rank) {
        return new Fields()
                .put("U", u)
                .put("valuations", Value.Sequence.of(valuations, valuation -> new Value.Count(valuation)))
                .put("V", v)
                .put("rank", "rankM", new Value.Count(rank));
    }

    private static String claim(Problem problem, BigInteger q) {
        return "M = U diag(" + problem.constant().prime() + "^valuations) V + " + problem.bigO()
                + ", with U and V in GL(Z_" + q + ")";
    }

    private static Page describe(Page page, Problem problem, List<Integer> valuations, int rank, String claim) {
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        valuations.forEach(valuation -> counts.merge(valuation, 1, Integer::sum));
        int precision = problem.constant().precision();
        return page.line("Singular value decomposition of " + problem.subjectAtLeast() + ".")
                .paragraph("The valuations of the singular values, which hold for every lift of M:")
                .list(
                        List.copyOf(counts.entrySet()),
                        run -> page.line("  valuation " + (run.getKey() < precision ? "" : ">= ") + run.getKey()
                                + ", multiplicity " + run.getValue()))
                .paragraph(
                        rank == valuations.size()
                                ? "The rank is " + rank + "."
                                : "The rank is " + rank
                                        + " for some lift, and no lift has less. If it is larger, more digits would show that.")
                .paragraph(claim + ".")
                .line(Wording.SOME_LIFT);
    }
}
