package org.padiclinalg.cli.option;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.ParseResult;

/** The parsed arguments of one command. An option that the command does not have counts as absent. */
public final class Arguments {
    private final ParseResult parsed;

    /** Takes what picocli made of a {@link Usage}. */
    public Arguments(ParseResult parsed) {
        this.parsed = parsed;
    }

    /** Tells whether an option was given. */
    public boolean has(Option<?> option) {
        return parsed.hasMatchedOption(option.name())
                && !Boolean.FALSE.equals(parsed.matchedOption(option.name()).getValue());
    }

    /** Returns the value of an option. */
    public <T> Optional<T> get(Option<T> option) {
        return has(option)
                ? Optional.of(
                        option.type().cast(parsed.matchedOption(option.name()).getValue()))
                : Optional.empty();
    }

    /** Returns the values of a repeatable option. */
    public <T> List<T> all(Option<T> option) {
        if (!has(option)) {
            return List.of();
        }
        List<?> values = parsed.matchedOption(option.name()).getValue();
        return values.stream().map(option.type()::cast).toList();
    }

    /** Refuses two options that contradict each other. */
    public void refuseBoth(Option<?> one, Option<?> other) {
        checkInput(!has(one) || !has(other), "give %s or %s, not both", one.name(), other.name());
    }

    /** Returns the input file, or nothing for standard input. */
    public Optional<Path> file() {
        return files().get(0);
    }

    /** Returns the input files, of which there is at least one. An empty one is standard input. */
    public List<Optional<Path>> files() {
        Object given = parsed.<Object>matchedPositionalValue(0, Path.of("-"));
        return (given instanceof List<?> list ? list.stream() : Stream.of(given))
                .map(file ->
                        Optional.of((Path) file).filter(path -> !path.toString().equals("-")))
                .toList();
    }
}
