package org.padiclinalg.work;

import java.math.BigInteger;
import org.padiclinalg.arithmetic.ResidueRing;

/**
 * Where one variant of an algorithm overtakes another. No answer is wrong for any positive value. The system property
 * {@code padic.cutoff.NAME} moves one, which is how {@code bench/run cutoffs} measures them.
 */
public final class Cutoffs {
    /** Up to this many rows the classical method finds eigenvalues faster than lifting, if p^N fits a word. */
    public static final int CLASSICAL_ROWS_IN_A_WORD = of("CLASSICAL_ROWS_IN_A_WORD", 64);

    /** The same beyond a word. */
    public static final int CLASSICAL_ROWS = of("CLASSICAL_ROWS", 10);

    /** From this many roots modulo p on, one Krylov sequence costs less than a lift for each. */
    public static final int KRYLOV_ROOTS = of("KRYLOV_ROOTS", 8);

    /** Beyond a word, that also needs a root for every so many rows. */
    public static final int KRYLOV_ROWS_PER_ROOT = of("KRYLOV_ROWS_PER_ROOT", 6);

    /** Lifting solves a system for each digit and dimension, so it is for less than one part in so many of the space. */
    public static final int LIFTED_SHARE = of("LIFTED_SHARE", 4);

    /** From one part in so many of the space on, a step of subspace iteration costs nearly as much as a squaring. */
    public static final int SQUARING_SHARE = of("SQUARING_SHARE", 4);

    /** A matrix of words up to this size fits the cache, and its Hessenberg reduction is one panel. */
    public static final int UNBLOCKED_ROWS_IN_A_WORD = of("UNBLOCKED_ROWS_IN_A_WORD", 400);

    /** The columns of a panel of words, which gain most from deep products. */
    public static final int PANEL_IN_A_WORD = of("PANEL_IN_A_WORD", 48);

    /** The columns of a panel of long entries, which gain most from short triangular systems. */
    public static final int PANEL = of("PANEL", 16);

    /** From this many rows on it is cheaper to look for pivots modulo p than at full precision. */
    public static final int PRESELECTED_ROWS = of("PRESELECTED_ROWS", 32);

    /** From this many pivots of one valuation on, they are taken together. */
    public static final int GROUPED_PIVOTS = of("GROUPED_PIVOTS", 4);

    /** The first try at the slopes has about this many bits. */
    public static final int FIRST_SLOPE_BITS = of("FIRST_SLOPE_BITS", 180);

    /** From this many equal slopes on, a Smith form is mostly products, and far cheaper than a Hessenberg form. */
    public static final int HODGE_WIDTH = of("HODGE_WIDTH", 8);

    /** From this many slopes on, the adjugate in their basis may cost less than a stable lattice for each. */
    public static final int ADJUGATE_SLOPES = of("ADJUGATE_SLOPES", 12);

    /** The fastest kernels take a modulus of so many bits. */
    private static final int FASTEST_BITS = 28;

    private Cutoffs() {}

    private static int of(String name, int measured) {
        return Math.max(1, Integer.getInteger("padic.cutoff." + name, measured));
    }

    /** Returns how many digits the fastest kernels take, or 1 for a prime that is too large for them. */
    public static int fastestDigits(BigInteger prime) {
        return Math.max(1, FASTEST_BITS / prime.bitLength());
    }

    /** Tells whether p^N fits a machine word, so that a product in the ring costs a few instructions. */
    public static boolean isWord(ResidueRing ring) {
        return ring.modulus().value().bitLength() <= Long.SIZE - 2;
    }
}
