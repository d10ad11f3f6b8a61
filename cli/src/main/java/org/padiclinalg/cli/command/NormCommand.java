package org.padiclinalg.cli.command;

import java.util.function.Function;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.cli.job.Answer;
import org.padiclinalg.cli.job.MatrixCommand;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Problem;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.cli.terminal.Terminal;

/** {@code padic norm}. */
public final class NormCommand implements MatrixCommand {
    @Override
    public Usage usage() {
        return Options.usage(
                "Over an extension of degree d, the norm M sigma(M) ... sigma^(d-1)(M).",
                "echo '[0, 3*a; 1, a]' | padic norm -p 3 -N 5 --modulus 'a^2 + 1'",
                Semilinear.REVERSE);
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        boolean reverse = arguments.has(Semilinear.REVERSE);
        return problem -> {
            UnramifiedMatrix m = problem.extension()
                    .orElseThrow(() -> new BadInputException(
                            "norm is for matrices over an extension of Q_p, and the input names none; give it with "
                                    + Options.MODULUS.name()));
            UnramifiedMatrix norm = Semilinear.norm(m, arguments);
            return new Answer(
                    new Fields()
                            .json("precision", new Value.Count(norm.precision()))
                            .put("matrix", "normM", new Value.ExtensionMatrix(norm)),
                    page -> page.line("Norm F of " + problem.subjectAtLeast() + ".")
                            .line(Wording.digits(problem))
                            .matrix("F", norm),
                    reverse ? "MF = sigma(F) M" : "FM = M sigma(F)",
                    () -> ExtensionVerification.isZero(
                            reverse
                                    ? m.multiply(norm).subtract(norm.frobenius().multiply(m))
                                    : norm.multiply(m).subtract(m.multiply(norm.frobenius()))));
        };
    }
}
