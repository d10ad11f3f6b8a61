package org.padiclinalg.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Side;
import org.padiclinalg.Solution;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.UnramifiedSolution;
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
import org.padiclinalg.number.PrecisionException;

/** {@code padic solve}. */
public final class SolveCommand implements MatrixCommand {
    private static final String CLAIM = "MX = B and M kills the kernel, to the digits that the products have";

    private static final Option<Path> RHS = Option.file(
                    "FILE",
                    "The right-hand side B, a matrix or a vector in any format, or - for standard input. If it does not say p and N, it has those of M.",
                    "--rhs")
            .required();

    @Override
    public Usage usage() {
        return Options.usage(
                "A solution of MX = B, and the kernel of M.",
                "echo '[1; 0]' | padic solve examples/close-eigenvalues.json --rhs -",
                RHS,
                Options.MODULAR);
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) throws IOException {
        SecondMatrix rhs = SecondMatrix.read(RHS, "B", arguments, terminal);
        boolean modular = arguments.has(Options.MODULAR);
        return problem -> {
            Requirements.roomForKernel(problem.constant(), Side.RIGHT);
            if (problem.extension().isPresent() && !modular) {
                UnramifiedMatrix m = problem.extension().get();
                UnramifiedMatrix b = rhs.matching(problem, m);
                return answerOverExtension(problem, m, isVector(b.rows(), b.columns(), m.rows()) ? b.transpose() : b);
            }
            PadicMatrix b = rhs.matching(problem);
            if (modular) {
                Requirements.residues("M", problem.matrix());
                Requirements.residues("B", b);
            }
            return answer(
                    problem, isVector(b.rows(), b.columns(), problem.matrix().rows()) ? b.transpose() : b, modular);
        };
    }

    /** The systems write a vector as a row. One with an entry for each equation can only be the one column of B. */
    private static boolean isVector(int rows, int columns, int equations) {
        return rows == 1 && equations != 1 && columns == equations;
    }

    private static Answer answerOverExtension(Problem problem, UnramifiedMatrix m, UnramifiedMatrix b) {
        UnramifiedSolution solution = m.solve(b);
        UnramifiedMatrix x = solution.matrix();
        UnramifiedMatrix kernel = solution.kernel();
        return new Answer(
                Wording.withPrecise(new Fields(), "solution", "X", x, true)
                        .put("kernel", "kerM", new Value.ExtensionMatrix(kernel)),
                page -> {
                    introduce(page, problem, kernel.rows()).matrix("X", x);
                    if (kernel.rows() > 0) {
                        page.matrix("kernel", kernel);
                    }
                },
                CLAIM,
                () -> ExtensionVerification.isZero(m.multiply(x).subtract(b))
                        && ExtensionVerification.annihilates(m, kernel));
    }

    private static Answer answer(Problem problem, PadicMatrix b, boolean modular) {
        PadicMatrix m = problem.matrix();
        Solution solution = modular ? m.modularSolve(b) : solve(problem, b);
        Fields fields = Wording.withPrecise(new Fields(), "solution", "X", solution.matrix(), !modular)
                .put("kernel", "kerM", new Value.Matrix(solution.kernel()));
        return new Answer(
                fields,
                page -> {
                    if (modular) {
                        describeModular(page, solution);
                    } else {
                        describe(page, problem, solution);
                        Wording.modularHint(problem).ifPresent(page::paragraph);
                    }
                },
                CLAIM,
                () -> Verification.isZero(m.multiply(solution.matrix()).subtract(b))
                        && Verification.isZero(m.multiply(solution.kernel().transpose()))
                        && (modular || solution.kernel().isOrthonormal()));
    }

    private static Solution solve(Problem problem, PadicMatrix b) {
        try {
            return problem.matrix().solve(b);
        } catch (PrecisionException e) {
            throw Wording.modularHint(problem)
                    .map(hint -> new PrecisionException(e.getMessage() + ". " + hint))
                    .orElse(e);
        }
    }

    private static void describeModular(Page page, Solution solution) {
        PadicMatrix x = solution.matrix();
        page.line("Solution of MX = B over the ring Z/" + x.prime() + "^" + x.precision() + ".");
        if (solution.kernel().rows() == 0) {
            page.line("It is unique.").matrix("X", x);
        } else {
            page.line("Any combination of the rows of the kernel may be added to a column of X.")
                    .matrix("X", x)
                    .matrix("kernel", solution.kernel());
        }
    }

    private static void describe(Page page, Problem problem, Solution solution) {
        introduce(page, problem, solution.kernel().rows()).matrix("X", solution.matrix());
        if (solution.kernel().rows() > 0) {
            page.matrix("kernel", solution.kernel());
        }
    }

    private static Page introduce(Page page, Problem problem, int nullity) {
        return page.line("Solution of MX = B for " + problem.subject() + ".")
                .sentences(
                        nullity == 0
                                ? "It is unique, and every digit holds for all lifts of M and B that have a solution."
                                : "The free unknowns are set to zero. The digits hold for the lifts of the same rank that have a "
                                        + "solution. Any combination of the rows of the kernel may be added to a column of X.");
    }
}
