package org.padiclinalg.text;

/** A line and a column of the input, counted from 1. Line 0 stands for a value that did not come from the input. */
record Place(long line, long column) {
    static final Place NOWHERE = new Place(0, 0);

    InputException error(String message) {
        return new InputException(line == 0 ? message : this + ": " + message);
    }

    @Override
    public String toString() {
        return "line " + line + ", column " + column;
    }
}
