package org.padiclinalg.cli.option;

import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;

/**
 * Adapts a function to picocli. A lambda would do, but picocli's bytecode is so old that a lambda of its interface keeps
 * that interface, and every class that implements it, out of the launcher's class archive.
 */
final class Converter<T> implements ITypeConverter<T> {
    private final Function<String, T> function;

    Converter(Function<String, T> function) {
        this.function = function;
    }

    @Override
    public T convert(String text) {
        return function.apply(text);
    }
}
