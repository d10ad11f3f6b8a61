package org.padiclinalg.cli.job;

import java.io.IOException;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.text.InputException;

/**
 * Why there is no result, or no right one.
 *
 * @param status the exit status that it earns
 * @param message one line for the user
 */
public record Failure(Status status, String message) {
    /** Explains what was thrown. */
    public static Failure of(Throwable thrown) {
        if (thrown instanceof PrecisionException lack) {
            return new Failure(Status.NO_ANSWER, lack.getMessage() + (lack.isAtCap() ? " with --max-precision" : ""));
        }
        if (thrown instanceof InputException input) {
            return new Failure(Status.REFUSED, input.message(Failure::flag));
        }
        if (thrown instanceof BadInputException || thrown instanceof IOException) {
            return new Failure(Status.REFUSED, String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return new Failure(
                    Status.REFUSED,
                    "out of memory with a heap of " + megabytes + " MB; give more, such as PADIC_JAVA_OPTS=-Xmx"
                            + (megabytes / 512 + 1) + "g");
        }
        StackTraceElement[] frames = thrown.getStackTrace();
        return new Failure(Status.FAULT, "internal error: " + thrown + (frames.length == 0 ? "" : ", at " + frames[0]));
    }

    private static String flag(InputException.Option option) {
        return switch (option) {
            case PRIME -> "-p";
            case PRECISION -> "-N";
            case MODULUS -> "--modulus";
        };
    }
}
