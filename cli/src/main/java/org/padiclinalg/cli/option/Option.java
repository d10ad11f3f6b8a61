package org.padiclinalg.cli.option;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.padiclinalg.number.Rational;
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

    /** Returns an option whose value may start the name of a variable. */
    public static Option<String> identifier(String description, String... names) {
        Function<String, String> converter = text -> {
            if (!text.matches("[A-Za-z][A-Za-z0-9_]*")) {
                throw new TypeConversionException("a name is a letter, and then letters, digits or _");
            }
            return text;
        };
        return valued(String.class, converter, "NAME", description, names);
    }

    /** Returns an option whose value is a file. */
    public static Option<Path> file(String label, String description, String... names) {
        return valued(Path.class, Option::parsePath, label, description, names);
    }

    /** Returns an option whose value is an integer of any size. */
    public static Option<BigInteger> integer(String label, String description, String... names) {
        return valued(BigInteger.class, Option::parseInteger, label, description, names);
    }

    /** Returns an option whose value is an integer, a fraction or a decimal. */
    public static Option<Rational> fraction(String label, String description, String... names) {
        return valued(Rational.class, Option::parseFraction, label, description, names);
    }

    /** Returns an option whose value is a count, which may be written as 1e12. */
    public static Option<Long> count(String label, String description, String... names) {
        return valued(Long.class, Option::parseCount, label, description, names);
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

    static Path parsePath(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException("the name '" + text
                    + "' cannot be spelt in this locale; set LC_ALL=C.UTF-8, or use standard input");
        }
    }

    private static BigInteger parseInteger(String text) {
        try {
            return new BigInteger(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not an integer");
        }
    }

    private static Rational parseFraction(String text) {
        if (text.matches("[-+]?[0-9]+/0*[1-9][0-9]*")) {
            int slash = text.indexOf('/');
            return new Rational(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
        }
        if (!text.matches("[-+]?[0-9]+(\\.[0-9]+)?")) {
            throw new TypeConversionException("'" + text + "' is not a number such as 2, 3/2 or 1.5");
        }
        BigDecimal decimal = new BigDecimal(text);
        return new Rational(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    private static Long parseCount(String text) {
        if (!text.matches("[0-9]+(\\.[0-9]+)?([eE][0-9]{1,3})?")) {
            throw new TypeConversionException("'" + text + "' is not a count such as 5000 or 1e12");
        }
        return new BigDecimal(text).min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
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
