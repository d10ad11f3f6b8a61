package org.padiclinalg.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.padiclinalg.Settings;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.cli.job.Command;
import org.padiclinalg.cli.job.Configuration;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Status;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Printer;
import org.padiclinalg.cli.report.Report;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.cli.terminal.Destination;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.method.SchurMethod;
import org.padiclinalg.text.Format;

/** {@code padic backends}. */
public final class BackendsCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "The backends and methods found, and which kernels are active and why.",
                "padic backends --engine plain",
                Usage.Input.NONE,
                List.of(Options.PLUGIN_PATH, Options.ENGINE, Options.THREADS, Options.FORMAT, Options.OUTPUT));
    }

    @Override
    public Status run(Arguments arguments, Terminal terminal) throws IOException {
        List<String> problems = new ArrayList<>();
        Settings settings = Configuration.settings(arguments, terminal, problems::add);
        Arithmetic arithmetic = settings.arithmetic();
        Report report = new Report(
                new Fields(), page -> page.line("Backends; the first that can hold p^N is the automatic choice:"));
        List<Value> backends = new ArrayList<>();
        for (Backend backend : arithmetic.backends().providers()) {
            List<String> kernels = kernels(backend, arithmetic, problems);
            backends.add(new Fields()
                    .put("name", backend.name())
                    .put("priority", backend.priority())
                    .put("kernels", words(kernels)));
            report = report.then(new Report(
                    new Fields(),
                    page -> page.line("  " + backend.name() + " (priority " + backend.priority() + ")")
                            .list(kernels, kernel -> page.line("    " + kernel))));
        }
        List<String> schur = settings.schurMethods().providers().stream()
                .map(SchurMethod::name)
                .toList();
        List<String> eigen = settings.eigenMethods().providers().stream()
                .map(EigenMethod::name)
                .toList();
        Fields fields = new Fields()
                .put("backends", new Value.Sequence(backends))
                .put("schurMethods", words(schur))
                .put("eigenMethods", words(eigen))
                .put("threads", arithmetic.threads())
                .put("problems", words(problems));
        report = report.then(new Report(fields, page -> {
            page.paragraph("Methods of schur: " + String.join(", ", schur))
                    .line("Methods of eigen: " + String.join(", ", eigen))
                    .line("Threads: " + arithmetic.threads());
            if (!problems.isEmpty()) {
                page.paragraph("Problems with plugins:").list(problems, problem -> page.line("  " + problem));
            }
        }));
        try (Destination out = Destination.open(arguments.get(Options.OUTPUT), terminal)) {
            new Printer(arguments.get(Options.FORMAT).orElse(Format.TEXT), true, "", false).print(report, out.writer());
            out.commit();
        }
        return Status.DONE;
    }

    private static List<String> kernels(Backend backend, Arithmetic arithmetic, List<String> problems) {
        try {
            return List.copyOf(backend.kernels(arithmetic));
        } catch (RuntimeException | LinkageError e) {
            problems.add(backend.getClass().getName() + " cannot list its kernels: " + e);
            return List.of();
        }
    }

    private static Value words(List<String> words) {
        return Value.Sequence.of(words, Value.Text::new);
    }
}
