package org.padiclinalg.arithmetic;

import java.util.Locale;

/**
 * What was asked for cannot be done as it was given: a wrong shape, prime or setting, or a size past a limit. The message
 * is for the user. Any other {@link IllegalArgumentException} is a fault in the calling code, or in ours.
 */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Takes the message for the user. */
    public BadInputException(String message) {
        super(message);
    }

    /** Takes the message for the user, and the refusal that it explains. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Throws unless a condition holds. Each {@code %s} in the message stands for the next value. */
    @SuppressWarnings("AnnotateFormatMethod") // This module depends on nothing, and so lacks the annotation.
    public static void checkInput(boolean holds, String message, Object... values) {
        if (!holds) {
            throw new BadInputException(String.format(Locale.ROOT, message, values));
        }
    }
}
