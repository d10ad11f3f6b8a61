package org.padiclinalg.number;

/** No answer exists at the precision of the input. The message says what would help. */
public final class PrecisionException extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    /** Takes the message for the user. */
    public PrecisionException(String message) {
        super(message);
    }
}
