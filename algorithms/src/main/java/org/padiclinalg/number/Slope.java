package org.padiclinalg.number;

/**
 * The valuation of some eigenvalues.
 *
 * @param size how many eigenvalues
 * @param value their valuation in every lift if {@code determined}, and otherwise a lower bound for it
 * @param determined whether the precision fixes the valuation
 */
public record Slope(int size, Rational value, boolean determined) {
    /** Returns the slope of the same eigenvalues times p^exponent. */
    public Slope shifted(int exponent) {
        return new Slope(size, value.add(Rational.of(exponent)), determined);
    }

    /** Returns such as {@code 2 of slope 1/2}, or {@code 3 of slope >= 10}. */
    @Override
    public String toString() {
        return size + " of slope " + (determined ? "" : ">= ") + value;
    }
}
