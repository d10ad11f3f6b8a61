package org.padiclinalg.cli.command;

import java.util.List;
import java.util.function.Function;
import org.padiclinalg.ExactMatrix;
import org.padiclinalg.Factor;
import org.padiclinalg.PadicMatrix;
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

/** {@code padic factor}. */
public final class FactorCommand implements MatrixCommand {
    @Override
    public Usage usage() {
        return Options.usage(
                "The factors of the characteristic polynomial over Q_p, and their fields.",
                "padic factor examples/frobenius-genus2.gp",
                Options.EXACT,
                Options.MAX_PRECISION,
                Options.BUDGET);
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        return problem -> {
            List<Factor> factors = problem.compute(PadicMatrix::factor, ExactMatrix::factor);
            return new Answer(
                    new Fields().put("factors", Value.Sequence.of(factors, Wording::factor)),
                    page -> describe(page, problem, factors),
                    "the product of the factors is det(x - M)",
                    () -> Verification.isProduct(factors, problem.matrix().characteristicPolynomial()));
        };
    }

    private static void describe(Page page, Problem problem, List<Factor> factors) {
        page.line("Factors of det(x - M) for " + problem.subject() + ".")
                .line(Wording.digits(problem))
                .line("");
        Wording.factors(page, factors);
        if (!factors.stream().allMatch(Factor::isIrreducible)) {
            page.paragraph(
                    "The precision is too low to tell whether an unresolved factor splits. Unless it has a repeated"
                            + " root, more digits would decide, or --exact if the entries are exact.");
        }
        if (problem.exact().isPresent()
                && !factors.stream().allMatch(factor -> factor.slope().determined())) {
            page.paragraph("A factor whose slope is a lower bound is exactly x.");
        }
    }
}
