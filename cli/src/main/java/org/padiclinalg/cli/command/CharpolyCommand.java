package org.padiclinalg.cli.command;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.padiclinalg.ExactMatrix;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.PadicPolynomial;
import org.padiclinalg.Result;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.UnramifiedNumber;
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

/** {@code padic charpoly}. */
public final class CharpolyCommand implements MatrixCommand {
    private static final String CLAIM = "chi(M) v = 0 for a random vector v";

    @Override
    public Usage usage() {
        return Options.usage(
                "The characteristic polynomial, each coefficient with its own precision.",
                "padic charpoly examples/frobenius-genus2.gp",
                Options.EXACT,
                Options.MAX_PRECISION,
                Options.BUDGET,
                Options.CERTIFICATE);
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        return problem -> problem.answer(CharpolyCommand::answer, CharpolyCommand::answerOverExtension);
    }

    private static Answer answer(Problem problem) {
        Result<PadicPolynomial> result =
                problem.prove(PadicMatrix::characteristicPolynomial, ExactMatrix::characteristicPolynomial);
        PadicPolynomial chi = result.value();
        return new Answer(
                        new Fields().put("coefficients", "chi", new Value.Polynomial(chi)),
                        page -> describe(
                                page,
                                problem,
                                k -> page.spell().compact(chi.coefficients().get(k))),
                        CLAIM,
                        () -> Verification.killsVector(chi, problem.matrix()))
                .withCertificate(result::certificate);
    }

    private static Answer answerOverExtension(Problem problem, UnramifiedMatrix m) {
        Result<List<UnramifiedNumber>> result = Result.of(m, UnramifiedMatrix::characteristicPolynomial);
        List<UnramifiedNumber> chi = result.value();
        return new Answer(
                        new Fields().put("coefficients", "chi", new Value.ExtensionPolynomial(chi)),
                        page -> describe(page, problem, k -> page.spell().compact(chi.get(k))),
                        CLAIM,
                        () -> ExtensionVerification.killsVector(chi, m))
                .withCertificate(result::certificate);
    }

    private static void describe(Page page, Problem problem, IntFunction<String> coefficient) {
        int n = problem.constant().rows();
        page.line("Characteristic polynomial of " + problem.subject() + ".")
                .line(Wording.digits(problem))
                .paragraph("det(x - M) = " + (n == 0 ? "1" : Spelling.power(n)))
                .list(
                        IntStream.range(0, n).mapToObj(i -> n - 1 - i).toList(),
                        k -> page.line("  + (" + coefficient.apply(k) + (k == 0 ? ")" : ")*" + Spelling.power(k))));
    }
}
