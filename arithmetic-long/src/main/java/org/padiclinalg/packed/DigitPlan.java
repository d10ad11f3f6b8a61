package org.padiclinalg.packed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.dgemm.Engine;

/**
 * A product modulo q = Br, for powers B and r of p, as ab = a b_0 + B (a mod r) b_1, where b = b_0 + B b_1. The second term
 * matters only modulo r. Where sums are that small, several columns share one double (Dumas, Fousse and Salvy, Compressed
 * modular matrix multiplication, 2008). All residues are balanced.
 *
 * @param terms the first, and the second unless r = 1
 */
record DigitPlan(List<Term> terms) {
    /** Above this a sum of a few dozen products of a residue and a digit is no longer exact. */
    private static final long MAX_MODULUS = 1L << 32;

    private static final int MANTISSA = 53;
    private static final int MAX_SLOTS = 4;

    /** What reducing an entry of a partial sum costs, in multiply-adds. */
    private static final double REDUCTION = 12;

    /**
     * The term weight * (a mod modulus) * (round(b / weight) mod radix), where q = weight * modulus.
     *
     * @param slots how many columns share a double
     * @param depth the most products in one exact sum
     */
    record Term(long weight, long modulus, long radix, int slots, int depth) {
        private static Optional<Term> cheapest(long weight, long modulus, long radix, int products) {
            Term best = null;
            for (int slots = 1; slots <= MAX_SLOTS; slots++) {
                // Alone in a double, a sum leaves room for the residue that it joins and for the multiple that reduces
                // it.
                long limit = slots == 1 ? Engine.EXACT - 2 * modulus : (1L << (MANTISSA / slots - 1)) - 1;
                long depth = Math.min(products, limit / (modulus / 2) / (radix / 2));
                Term term = new Term(weight, modulus, radix, slots, (int) depth);
                if (depth > 0 && (best == null || term.cost() < best.cost())) {
                    best = term;
                }
            }
            return Optional.ofNullable(best);
        }

        /** Returns the ratio between the weights of two adjacent slots. */
        double slotRadix() {
            return (double) (1L << (MANTISSA / slots));
        }

        double cost() {
            return 1.0 / slots + REDUCTION / depth;
        }
    }

    /** Returns the cheapest plan for sums of this many products, if there is any. */
    static Optional<DigitPlan> of(Modulus modulus, int products) {
        long q = modulus.value().longValueExact();
        if (q > MAX_MODULUS) {
            return Optional.empty();
        }
        long p = modulus.prime().longValueExact();
        DigitPlan best = null;
        for (long base = q; base > 1; base /= p) {
            List<Term> terms = new ArrayList<>();
            Term.cheapest(1, q, base, products).ifPresent(terms::add);
            if (base < q) {
                Term.cheapest(base, q / base, q / base, products).ifPresent(terms::add);
            }
            DigitPlan plan = new DigitPlan(terms);
            if (terms.size() == (base < q ? 2 : 1) && (best == null || plan.cost() < best.cost())) {
                best = plan;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns the multiply-adds of doubles for each one of residues. */
    double cost() {
        double cost = 0;
        for (Term term : terms) {
            cost += term.cost();
        }
        return cost;
    }
}
