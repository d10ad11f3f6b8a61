package org.padiclinalg.cli.option;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * What a command accepts, and its help.
 *
 * @param summary one line
 * @param example a whole command line
 * @param input which files it takes
 * @param options in the order of the help
 */
public record Usage(String summary, String example, Input input, List<Option<?>> options) {
    /** The columns of the help. */
    public static final int WIDTH = 100;

    /** What the files of a command hold. */
    public enum Input {
        NONE(""),
        RESULTS("Results with their certificates, one on each line."),
        MATRIX("A matrix in any format, or a batch in JSON Lines."),
        MATRICES("A file for each matrix, or JSON with the key \"matrices\", or a batch in JSON Lines."),
        EQUATIONS("Equations, or JSON with the key \"equations\", or a batch in JSON Lines.");

        private final String description;

        Input(String description) {
            this.description = description;
        }
    }

    /** Returns a new model for picocli. */
    public CommandSpec spec(String name) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.parser().separator("=").expandAtFiles(false).overwrittenOptionsAllowed(true);
        spec.usageMessage()
                .description(summary)
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(WIDTH)
                .footer("", "Example:", "  " + example);
        if (input != Input.NONE) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index(input == Input.MATRICES ? "0..*" : "0")
                    .arity(input == Input.MATRICES ? "0..*" : "0..1")
                    .required(false)
                    .type(input == Input.MATRICES ? List.class : Path.class)
                    .auxiliaryTypes(Path.class)
                    .converters(new Converter<>(Option::parsePath))
                    .paramLabel("FILE")
                    .description(input.description + " Standard input if absent or -.")
                    .build());
        }
        for (Option<?> option : options) {
            spec.addOption(option.spec());
        }
        return spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Print this help.")
                .build());
    }
}
