package org.padiclinalg.cli.command;

import java.util.List;
import java.util.function.Function;
import org.padiclinalg.HessenbergForm;
import org.padiclinalg.cli.job.Answer;
import org.padiclinalg.cli.job.MatrixCommand;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Problem;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.terminal.Terminal;

/** {@code padic hessenberg}. */
public final class HessenbergCommand implements MatrixCommand {
    @Override
    public Usage usage() {
        return Options.usage(
                "MU = UT, with T upper Hessenberg and no digit lost.", "padic hessenberg examples/frobenius-genus2.gp");
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        return problem -> {
            HessenbergForm form = problem.matrix().hessenberg();
            return new Answer(
                    new Fields().put("T", form.t()).put("U", form.u()),
                    page -> page.line("Hessenberg form of " + problem.subjectAtLeast() + ".")
                            .sentences(Wording.similarity(form.t()) + ". " + Wording.SOME_LIFT)
                            .matrix("T", form.t(), List.of(form.t().rows()))
                            .matrix("U", form.u()),
                    Wording.similarity(form.t()) + " and T upper Hessenberg",
                    () -> form.holdsFor(problem.matrix()));
        };
    }
}
