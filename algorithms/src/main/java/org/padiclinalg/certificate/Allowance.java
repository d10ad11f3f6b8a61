package org.padiclinalg.certificate;

import java.util.Locale;
import org.padiclinalg.arithmetic.Arithmetic;

/**
 * The work and the memory that one check may still take. Each step is paid for by an estimate before it is done, since a short
 * certificate can name a precision or a potential that no machine could work with.
 */
final class Allowance {
    /** The rest of the heap is for the garbage, and for what the estimates leave out. */
    private static final double SHARE_OF_HEAP = 0.75;

    private final long budget;
    private double work;
    private double bytes = SHARE_OF_HEAP * Runtime.getRuntime().maxMemory();

    /** Takes the most multiplications of words. */
    Allowance(long budget) {
        this.budget = budget;
    }

    void spend(Element place, double multiplications) {
        Arithmetic.stopIfInterrupted();
        work += multiplications;
        if (work > budget) {
            throw place.invalid(String.format(
                    Locale.ROOT,
                    "checking up to here would take about %.1e multiplications, which is past the budget of %.1e",
                    work,
                    (double) budget));
        }
    }

    boolean tryToKeep(double more) {
        bytes -= more;
        return bytes >= 0;
    }

    /** Pays for memory that is held to the end of the check. */
    void keep(Element place, double more) {
        borrow(place, more);
        bytes -= more;
    }

    /** Makes sure that there is memory for one step. */
    void borrow(Element place, double more) {
        if (more > bytes) {
            throw place.invalid(lackOfMemory());
        }
    }

    String lackOfMemory() {
        return "this is too large to check with a heap of "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB";
    }
}
