package org.padiclinalg.number;

/** No answer exists at the precision of the input. The message says what would help. */
public final class PrecisionException extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    private final boolean atCap;

    /** Takes the message for the user. */
    public PrecisionException(String message) {
        this(message, false);
    }

    /** Takes the message, and whether it is the cap on the working precision of exact entries that was too low. */
    public PrecisionException(String message, boolean atCap) {
        super(message);
        this.atCap = atCap;
    }

    /** Tells whether a higher cap on the working precision may give an answer, with no more digits of input. */
    public boolean isAtCap() {
        return atCap;
    }
}
