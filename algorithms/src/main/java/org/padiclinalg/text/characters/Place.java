package org.padiclinalg.text.characters;

import java.util.List;

/** A line and a column of the input, counted from 1. Line 0 stands for a value that did not come from the input. */
public record Place(long line, long column) {
    public static final Place NOWHERE = new Place(0, 0);

    /** Takes the message as pieces of text and {@link Fault.Option options}. */
    public Fault error(Object... parts) {
        return new Fault(this, List.of(parts));
    }

    @Override
    public String toString() {
        return "line " + line + ", column " + column;
    }
}
