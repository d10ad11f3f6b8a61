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
 * @param readsMatrix whether it takes a file
 * @param options in the order of the help
 */
public record Usage(String summary, String example, boolean readsMatrix, List<Option<?>> options) {
    /** The columns of the help. */
    public static final int WIDTH = 100;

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
        if (readsMatrix) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .arity("0..1")
                    .required(false)
                    .type(Path.class)
                    .converters(new Converter<>(Option::parsePath))
                    .paramLabel("FILE")
                    .description("A matrix in any format, or a batch in JSON Lines. Standard input if absent or -.")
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
