package org.padiclinalg.cli.option;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/**
 * An option of the command line.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    private final Class<T> type;
    private final String name;
    private final Supplier<OptionSpec.Builder> builder;

    private Option(Class<T> type, String[] names, Supplier<OptionSpec.Builder> builder) {
        this.type = type;
        this.name = names[names.length - 1];
        this.builder = builder;
    }

    /** Returns an option that takes no value. */
    public static Option<Boolean> flag(String description, String... names) {
        return new Option<>(
                Boolean.class,
                names,
                () -> OptionSpec.builder(names).type(boolean.class).description(description));
    }

    /** Returns an option whose value is a word. */
    public static Option<String> word(String label, String description, String... names) {
        return valued(String.class, text -> text, label, description, names);
    }

    /** Returns an option whose value is a file. */
    public static Option<Path> file(String label, String description, String... names) {
        return valued(Path.class, Path::of, label, description, names);
    }

    /** Returns an option whose value is an integer of any size. */
    public static Option<BigInteger> integer(String label, String description, String... names) {
        return valued(BigInteger.class, Option::parseInteger, label, description, names);
    }

    /** Returns an option whose value lies between two bounds. */
    public static Option<Integer> between(int least, int most, String label, String description, String... names) {
        Function<String, Integer> converter = text -> {
            BigInteger value = parseInteger(text);
            if (value.bitLength() >= Integer.SIZE || value.intValue() < least || value.intValue() > most) {
                throw new TypeConversionException(text + " is not between " + least + " and " + most);
            }
            return value.intValue();
        };
        return valued(Integer.class, converter, label, description, names);
    }

    /** Returns an option whose value is a constant, in lower case. */
    public static <E extends Enum<E>> Option<E> choice(Class<E> type, String description, String... names) {
        E[] constants = type.getEnumConstants();
        List<String> words = new ArrayList<>();
        for (E constant : constants) {
            words.add(constant.name().toLowerCase(Locale.ROOT));
        }
        Function<String, E> converter = text -> {
            int index = words.indexOf(text.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new TypeConversionException("'" + text + "' is not one of " + String.join(", ", words));
            }
            return constants[index];
        };
        Option<E> plain = valued(type, converter, String.join("|", words), description, names);
        return new Option<>(type, names, () -> plain.builder.get().completionCandidates(words));
    }

    private static <T> Option<T> valued(
            Class<T> type, Function<String, T> converter, String label, String description, String[] names) {
        return new Option<>(
                type,
                names,
                () -> OptionSpec.builder(names)
                        .type(type)
                        .converters(new Converter<>(converter))
                        .paramLabel(label)
                        .description(description));
    }

    private static BigInteger parseInteger(String text) {
        try {
            return new BigInteger(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not an integer");
        }
    }

    /** Returns this option, allowed any number of times. */
    public Option<T> repeatable() {
        return new Option<>(
                type, new String[] {name}, () -> builder.get().type(List.class).auxiliaryTypes(type));
    }

    /** Returns this option, which must be given. */
    public Option<T> required() {
        return new Option<>(type, new String[] {name}, () -> builder.get().required(true));
    }

    /** Returns the long name. */
    public String name() {
        return name;
    }

    Class<T> type() {
        return type;
    }

    /** Returns a new model, since picocli keeps the parsed value in it. */
    OptionSpec spec() {
        return builder.get().build();
    }
}
