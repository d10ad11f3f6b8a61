package org.padiclinalg.text;

/** The input cannot be read. The message is one line: the place if there is one, the cause and the cure. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Takes the message for the user. */
    public InputException(String message) {
        super(Quoting.oneLine(message));
    }
}
