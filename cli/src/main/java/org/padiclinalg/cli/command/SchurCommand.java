package org.padiclinalg.cli.command;

import java.util.List;
import java.util.function.Function;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.SchurBlock;
import org.padiclinalg.SchurForm;
import org.padiclinalg.Settings;
import org.padiclinalg.cli.job.Answer;
import org.padiclinalg.cli.job.MatrixCommand;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Problem;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Option;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.plot.SchurPlot;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Page;
import org.padiclinalg.cli.report.Spelling;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.method.SchurMethod;

/** {@code padic schur}. */
public final class SchurCommand implements MatrixCommand {
    private static final Option<Form> FORM = Option.choice(
            Form.class,
            "Blocks that are irreducible over Q_p (full, the default), or only split modulo p (weak).",
            "--form");

    private enum Form {
        WEAK,
        FULL
    }

    @Override
    public Usage usage() {
        return Options.usage(
                "The block Schur form MU = UT, with irreducible blocks.",
                "padic schur examples/frobenius-genus2.gp --verify",
                FORM,
                Options.PLOT,
                Options.BUDGET);
    }

    @Override
    public void checkMethod(String name, Settings settings, Terminal terminal) {
        settings.schurMethods().named(name, SchurMethod::name, "Schur method");
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        boolean full = arguments.get(FORM).orElse(Form.FULL) == Form.FULL;
        return problem -> {
            PadicMatrix m = problem.matrix();
            SchurForm form = full ? m.schur() : m.weakSchur();
            Fields fields = new Fields()
                    .put("T", form.t())
                    .put("U", form.u())
                    .put("blocks", Value.Sequence.of(form.blocks(), SchurCommand::block));
            return new Answer(
                            fields,
                            page -> describe(page, problem, form, full),
                            Wording.similarity(form.t()) + " and T block triangular",
                            () -> form.holdsFor(m))
                    .withPlot(() -> SchurPlot.draw(
                            form.t(), sizes(form), problem.recorder().rounds()));
        };
    }

    private static List<Integer> sizes(SchurForm form) {
        return form.blocks().stream().map(SchurBlock::size).toList();
    }

    private static Value block(SchurBlock block) {
        Fields fields = new Fields().put("size", block.size()).put("status", Wording.status(block.isIrreducible()));
        block.factor().ifPresent(factor -> {
            fields.put("polynomial", new Value.Polynomial(factor.polynomial()));
            Wording.withField(Wording.withSlope(fields, factor.slope()), factor);
        });
        return fields;
    }

    private static void describe(Page page, Problem problem, SchurForm form, boolean full) {
        page.line((full ? "Block" : "Weak block") + " Schur form of " + problem.subjectAtLeast() + ".")
                .sentences(Wording.similarity(form.t()) + ". " + Wording.SOME_LIFT)
                .matrix("T", form.t(), sizes(form))
                .matrix("U", form.u())
                .paragraph(Spelling.count(form.blocks().size(), "block") + ", from the top:")
                .list(form.blocks(), block -> {
                    page.line("  size " + block.size() + ", " + Wording.status(block.isIrreducible())
                            + block.factor()
                                    .map(factor -> ", " + Wording.invariants(factor))
                                    .orElse(""));
                    block.factor()
                            .ifPresent(factor -> page.line("    " + page.spell().polynomial(factor.polynomial())));
                });
        if (form.blocks().stream().anyMatch(SchurBlock::isIrreducible)) {
            page.paragraph("The polynomials, slopes, e and f belong to the blocks of T, and so to one lift of M. "
                    + "'padic factor' and 'padic eigen' give the digits that hold for every lift.");
        }
        if (!form.blocks().stream().allMatch(SchurBlock::isIrreducible)
                && !problem.recorder().isLimited()) {
            page.paragraph(
                    full
                            ? "The precision is too low to tell whether an unresolved block splits. More digits would help."
                            : "The weak form does not try to split an unresolved block; --form full does.");
        }
    }
}
