package org.padiclinalg.packed;

/**
 * The two working rows of one thread. Allocating them for each operation would cost more than a row update does.
 *
 * @param <A> the array type
 */
final class Scratch<A> {
    private final Lanes<A> lanes;
    private A sums;
    private A factors;
    private int capacity;

    Scratch(Lanes<A> lanes) {
        this.lanes = lanes;
        sums = lanes.allocate(0);
        factors = lanes.allocate(0);
    }

    /** Makes both rows at least this long, and returns this. */
    Scratch<A> reserve(int length) {
        if (length > capacity) {
            capacity = Math.max(length, 2 * capacity);
            sums = lanes.allocate(capacity);
            factors = lanes.allocate(capacity);
        }
        return this;
    }

    A sums() {
        return sums;
    }

    A factors() {
        return factors;
    }
}
