package org.padiclinalg.progress;

/** Hears of a computation, on the thread that asked for it. */
public interface Listener {
    /** Ignores everything. */
    Listener NONE = new Listener() {};

    /** A computation starts on this backend, by this method. */
    default void started(String backend, String method) {}

    /** A QR-round has ended. */
    default void round(Round round) {}

    /** A stage, named for people, has done this much of its work. */
    default void progress(String stage, int done, int total) {}

    /**
     * The work budget of the settings has ruled out a step. The result is right, but a larger budget may give more.
     *
     * @param shortfall says, for people, what the result may lack
     */
    default void limited(String shortfall) {}
}
