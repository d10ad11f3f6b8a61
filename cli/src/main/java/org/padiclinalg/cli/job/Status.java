package org.padiclinalg.cli.job;

/** How a run ended, from best to worst. */
public enum Status {
    /** Done. */
    DONE(0),
    /** No answer exists at this precision. */
    NO_ANSWER(3),
    /** A certificate is not valid. */
    INVALID(4),
    /** Bad input or usage, or too little disk or memory. */
    REFUSED(2),
    /** A fault of ours, or of a plugin. */
    FAULT(1);

    private final int code;

    Status(int code) {
        this.code = code;
    }

    /** Returns the exit status of the process. */
    public int code() {
        return code;
    }

    Status worse(Status other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
