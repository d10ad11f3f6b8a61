package org.padiclinalg.cli.command;

import java.util.List;
import java.util.function.Function;
import org.padiclinalg.ExactMatrix;
import org.padiclinalg.Factor;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.PadicPolynomial;
import org.padiclinalg.Result;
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
import org.padiclinalg.text.ReadOptions;

/** {@code padic factor}. */
public final class FactorCommand implements MatrixCommand {
    @Override
    public Usage usage() {
        return Options.usage(
                "The factors over Q_p of a polynomial, or of that of a matrix, and their fields.",
                "padic factor examples/frobenius-genus2.gp",
                Options.EXACT,
                Options.MAX_PRECISION,
                Options.BUDGET,
                Options.CERTIFICATE);
    }

    @Override
    public ReadOptions reading(ReadOptions usual) {
        return usual.withPolynomials();
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        return problem -> {
            PadicMatrix m = problem.matrix();
            Result<List<Factor>> result = problem.prove(
                    given -> problem.polynomial() ? PadicPolynomial.factor(given) : given.factor(),
                    ExactMatrix::factor);
            List<Factor> factors = result.value();
            return new Answer(
                            new Fields().put("factors", Value.Sequence.of(factors, Wording::factor)),
                            page -> describe(page, problem, factors),
                            "the product of the factors is "
                                    + (problem.polynomial() ? "the polynomial, made monic" : "det(x - M)"),
                            () -> problem.polynomial()
                                    ? Verification.isProduct(factors, m)
                                    : Verification.isProduct(factors, m.characteristicPolynomial()))
                    .withCertificate(result::certificate);
        };
    }

    private static void describe(Page page, Problem problem, List<Factor> factors) {
        PadicMatrix m = problem.matrix();
        if (problem.polynomial()) {
            page.line("Monic factors over Q_" + m.prime() + " of the polynomial of degree " + (m.columns() - 1)
                            + ", written in x.")
                    .line(
                            problem.exact().isPresent()
                                    ? Wording.digits(problem)
                                    : "Every digit holds for every lift of its coefficients.");
        } else {
            page.line("Factors of det(x - M) for " + problem.subject() + ".").line(Wording.digits(problem));
        }
        page.line("");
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
