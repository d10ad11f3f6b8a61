package org.padiclinalg.text;

import com.google.common.base.CaseFormat;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Quoting;

/** The input cannot be read. The message is one line: the place if there is one, the cause and the cure. */
public final class InputException extends BadInputException {
    private static final long serialVersionUID = 1L;

    /** One of the {@link ReadOptions}, which a message may name as the cure. */
    public enum Option {
        /** {@link ReadOptions#withPrime}. */
        PRIME,
        /** {@link ReadOptions#withPrecision}. */
        PRECISION,
        /** {@link ReadOptions#withModulus(String)}. */
        MODULUS
    }

    private final transient @Nullable Fault fault;

    /** Takes the message for the user. */
    public InputException(String message) {
        super(Quoting.oneLine(message));
        fault = null;
    }

    InputException(Fault fault) {
        super(fault.message(
                option -> "ReadOptions.with" + CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, option.name())));
        this.fault = fault;
    }

    static <T> T translating(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Fault fault) {
            throw new InputException(fault);
        }
    }

    /** Returns the line of the input at which the fault is, from 1; or 0 if it has no one place. */
    public long line() {
        return fault == null ? 0 : fault.place().line();
    }

    /** Returns the column in that line, from 1; or 0. */
    public long column() {
        return fault == null ? 0 : fault.place().column();
    }

    /** Returns the message with the names that the options have for your users, such as the flags of a command. */
    public String message(Function<Option, String> names) {
        return fault == null
                ? String.valueOf(getMessage())
                : fault.message(option -> names.apply(Option.valueOf(option.name())));
    }
}
