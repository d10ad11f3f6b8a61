package org.padiclinalg.text.characters;

import java.util.List;
import java.util.function.Function;

/** Why the input cannot be read. It names the options of the reader as such, for each caller to spell in its own way. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** An option that a message may name. */
    public enum Option {
        PRIME,
        PRECISION,
        MODULUS
    }

    private final transient Place place;
    private final transient List<Object> parts;

    /** Takes the message as pieces of text and options. */
    Fault(Place place, List<Object> parts) {
        super(place + ": " + parts);
        this.place = place;
        this.parts = parts;
    }

    public Place place() {
        return place;
    }

    /** Returns one line: the place if there is one, the cause and the cure. */
    public String message(Function<Option, String> names) {
        StringBuilder text = new StringBuilder(place.line() == 0 ? "" : place + ": ");
        parts.forEach(part -> text.append(part instanceof Option option ? names.apply(option) : part));
        return Quoting.oneLine(text.toString());
    }
}
