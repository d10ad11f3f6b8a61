package org.padiclinalg.cli;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.cli.job.Command;
import org.padiclinalg.cli.job.Status;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.server.Catalogue;
import org.padiclinalg.cli.terminal.Destination;
import org.padiclinalg.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the command line, and runs the command or prints the help that it asks for. */
final class Dispatch implements Catalogue {
    @Override
    public Command command(String name) {
        return Commands.named(name).orElseThrow(() -> unknown(name)).create();
    }

    @Override
    public Arguments parse(String name, Command command, List<String> arguments) {
        return new Arguments(
                parse(name, new CommandLine(command.usage().spec("padic " + name)), arguments.toArray(new String[0])));
    }

    private static ParseResult parse(String name, CommandLine line, String[] arguments) {
        try {
            return line.parseArgs(arguments);
        } catch (ParameterException e) {
            throw new BadInputException(explain(e) + "; see 'padic " + name + " --help'", e);
        }
    }

    @Override
    public String version() {
        return Objects.requireNonNullElse(Dispatch.class.getPackage().getImplementationVersion(), "(not packaged)");
    }

    static Status run(String[] args, Terminal terminal) throws IOException {
        checkInput(args.length > 0, "a command is needed, as in 'padic eigen FILE'; 'padic --help' lists them");
        if (args[0].equals("help") && args.length > 1) {
            return run(new String[] {args[1], "--help"}, terminal);
        }
        if (List.of("help", "-h", "--help").contains(args[0])) {
            return help(Commands.tree(), terminal);
        }
        if (List.of("-V", "--version").contains(args[0])) {
            return print("padic " + new Dispatch().version() + "\n", terminal);
        }
        Command command = new Dispatch().command(args[0]);
        CommandLine line = new CommandLine(command.usage().spec("padic " + args[0]));
        ParseResult parsed = parse(args[0], line, Arrays.copyOfRange(args, 1, args.length));
        return parsed.isUsageHelpRequested() ? help(line, terminal) : command.run(new Arguments(parsed), terminal);
    }

    private static BadInputException unknown(String word) {
        String known = Arrays.stream(Commands.values()).map(Commands::word).collect(Collectors.joining(", "));
        String problem =
                word.startsWith("-") ? "the command comes before '" + word + "'" : "there is no command '" + word + "'";
        return new BadInputException(problem + "; choose one of " + known);
    }

    private static String explain(ParameterException e) {
        if (e instanceof UnmatchedArgumentException unmatched && !unmatched.isUnknownOption()) {
            return "unexpected argument '" + unmatched.getUnmatched().get(0) + "'";
        }
        String message = String.valueOf(e.getMessage());
        return Character.toLowerCase(message.charAt(0)) + message.substring(1);
    }

    private static Status help(CommandLine line, Terminal terminal) throws IOException {
        return print(line.getUsageMessage(CommandLine.Help.Ansi.OFF), terminal);
    }

    private static Status print(String text, Terminal terminal) throws IOException {
        try (Destination out = Destination.open(Optional.empty(), terminal)) {
            out.writer().write(text);
            out.commit();
        }
        return Status.DONE;
    }
}
