package org.padiclinalg.radix;

/** The inner loop for one row of a result. */
interface DigitKernel {
    /** Returns how many entries one call can take. */
    int lanes();

    /**
     * Adds the sum of {@code factors[first + k] * source[run + k]}, for k below {@code depth}, to the first entries of the
     * target, and carries. The depth is at most {@link Digits#chunk}. All the lanes may be read, and written back unchanged.
     */
    void add(Strip target, int length, Multipliers factors, int first, Strip source, int run, int depth, Digits digits);
}
