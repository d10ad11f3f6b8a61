package org.padiclinalg.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.padiclinalg.cli.command.BackendsCommand;
import org.padiclinalg.cli.command.CharpolyCommand;
import org.padiclinalg.cli.command.CheckCommand;
import org.padiclinalg.cli.command.CompletionCommand;
import org.padiclinalg.cli.command.ConvertCommand;
import org.padiclinalg.cli.command.DetCommand;
import org.padiclinalg.cli.command.EigenCommand;
import org.padiclinalg.cli.command.FactorCommand;
import org.padiclinalg.cli.command.GzeCommand;
import org.padiclinalg.cli.command.HessenbergCommand;
import org.padiclinalg.cli.command.InverseCommand;
import org.padiclinalg.cli.command.JointCommand;
import org.padiclinalg.cli.command.KernelCommand;
import org.padiclinalg.cli.command.NewtonCommand;
import org.padiclinalg.cli.command.NormCommand;
import org.padiclinalg.cli.command.ProjectCommand;
import org.padiclinalg.cli.command.QrCommand;
import org.padiclinalg.cli.command.RandomCommand;
import org.padiclinalg.cli.command.RootsCommand;
import org.padiclinalg.cli.command.SchurCommand;
import org.padiclinalg.cli.command.SlopesCommand;
import org.padiclinalg.cli.command.SolveCommand;
import org.padiclinalg.cli.command.SvdCommand;
import org.padiclinalg.cli.command.WeilCommand;
import org.padiclinalg.cli.job.Command;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.server.ServeCommand;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The table of commands, in the order of the help. A run builds only the one that it needs. */
enum Commands {
    EIGEN(Task.EIGENVALUES),
    SLOPES(Task.EIGENVALUES),
    CHARPOLY(Task.EIGENVALUES),
    FACTOR(Task.EIGENVALUES),
    SCHUR(Task.SUBSPACES),
    NEWTON(Task.SUBSPACES),
    PROJECT(Task.SUBSPACES),
    GZE(Task.SUBSPACES),
    HESSENBERG(Task.SUBSPACES),
    SOLVE(Task.SYSTEMS),
    KERNEL(Task.SYSTEMS),
    INVERSE(Task.SYSTEMS),
    DET(Task.SYSTEMS),
    SVD(Task.SYSTEMS),
    QR(Task.SYSTEMS),
    WEIL(Task.APPLICATIONS),
    NORM(Task.APPLICATIONS),
    JOINT(Task.APPLICATIONS),
    ROOTS(Task.APPLICATIONS),
    CHECK(Task.TOOLS),
    CONVERT(Task.TOOLS),
    RANDOM(Task.TOOLS),
    SERVE(Task.TOOLS),
    BACKENDS(Task.TOOLS),
    COMPLETION(Task.TOOLS);

    /** The groups of the help. */
    private enum Task {
        EIGENVALUES("Eigenvalues and slopes"),
        SUBSPACES("Invariant subspaces"),
        SYSTEMS("Linear systems and ranks"),
        APPLICATIONS("Zeta functions, Hecke algebras and polynomial systems"),
        TOOLS("Tools");

        private final String heading;

        Task(String heading) {
            this.heading = heading;
        }
    }

    private final Task task;

    Commands(Task task) {
        this.task = task;
    }

    static Optional<Commands> named(String word) {
        for (Commands command : values()) {
            if (command.word().equals(word)) {
                return Optional.of(command);
            }
        }
        return Optional.empty();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    Command create() {
        return switch (this) {
            case SCHUR -> new SchurCommand();
            case EIGEN -> new EigenCommand();
            case SLOPES -> new SlopesCommand();
            case NEWTON -> new NewtonCommand();
            case PROJECT -> new ProjectCommand();
            case FACTOR -> new FactorCommand();
            case CHARPOLY -> new CharpolyCommand();
            case WEIL -> new WeilCommand();
            case NORM -> new NormCommand();
            case JOINT -> new JointCommand();
            case ROOTS -> new RootsCommand();
            case DET -> new DetCommand();
            case INVERSE -> new InverseCommand();
            case SOLVE -> new SolveCommand();
            case KERNEL -> new KernelCommand();
            case GZE -> new GzeCommand();
            case HESSENBERG -> new HessenbergCommand();
            case QR -> new QrCommand();
            case SVD -> new SvdCommand();
            case CHECK -> new CheckCommand();
            case CONVERT -> new ConvertCommand();
            case RANDOM -> new RandomCommand();
            case SERVE -> new ServeCommand(new Dispatch());
            case BACKENDS -> new BackendsCommand();
            case COMPLETION -> new CompletionCommand(Commands::tree);
        };
    }

    /** Returns the model of every command, for help, completion and suggestions. */
    static CommandLine tree() {
        CommandSpec root = CommandSpec.create().name("padic");
        root.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Print this help.")
                .build());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        root.usageMessage()
                .width(Usage.WIDTH)
                .customSynopsis("padic COMMAND [FILE] [OPTIONS]")
                .description("Linear algebra over the p-adic numbers, with no digit that the input does not determine.")
                .commandListHeading("")
                .footerHeading("%nExamples ('padic COMMAND --help' lists the options):%n");
        List<String> footer = new ArrayList<>();
        for (Commands command : values()) {
            Usage usage = command.create().usage();
            root.addSubcommand(command.word(), usage.spec(command.word()));
            footer.add("  " + usage.example());
        }
        footer.add(
                "%nExit status: 0 done; 2 bad input or usage; 3 no answer at this precision; 4 an invalid%ncertificate; 1 a fault of ours.");
        root.usageMessage().footer(footer.toArray(new String[0]));
        CommandLine line = new CommandLine(root);
        line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Commands::byTask);
        return line;
    }

    private static String byTask(CommandLine.Help help) {
        StringBuilder text = new StringBuilder();
        for (Task task : Task.values()) {
            Map<String, CommandLine.Help> group = new LinkedHashMap<>(help.subcommands());
            group.keySet().removeIf(word -> named(word).orElseThrow().task != task);
            text.append(help.createHeading("%n" + task.heading + ":%n")).append(help.commandList(group));
        }
        return text.toString();
    }
}
