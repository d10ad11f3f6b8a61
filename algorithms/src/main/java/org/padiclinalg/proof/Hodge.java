package org.padiclinalg.proof;

import static org.padiclinalg.work.Valuations.INFINITE;

import java.math.BigInteger;
import java.util.Arrays;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.scaled.ScaledBlock;

/**
 * Lemma 5, for a square block B + O(π^N) with the singular valuations σ_1 <= σ_2 <= ..., capped at N. The terms of order j or
 * more in the errors of a minor of size k have a valuation of at least jN + σ_1 + ... + σ_(k-j).
 */
public final class Hodge {
    private final int size;
    private final ResidueRing ring;
    private final Pluq smith;

    /** Takes the Smith form of B, and overwrites it. */
    Hodge(Block block) {
        size = block.rows();
        ring = block.ring();
        smith = Pluq.inPlace(block);
    }

    /** Returns the bound for each coefficient of chi below the leading one, and for the terms of this order or more. */
    public static long[] ofCoefficients(Input input, int order) {
        int n = input.size();
        long[] minors = input.minors();
        long[] digits = new long[n];
        Arrays.setAll(digits, k -> n - k < order ? INFINITE : (long) order * input.least() + minors[n - k - order]);
        return digits;
    }

    /** Returns σ_1 + ... + σ_k at the least precision, for each k below n. */
    static long[] ofMinors(Input input) {
        long[] sums = new long[input.size()];
        if (input.least() > 0 && Pluq.inPlace(input.block(1)).rank() < sums.length - 1) {
            Arrays.setAll(sums, Pluq.inPlace(input.block(input.least()))::valuationSum);
        }
        return sums;
    }

    /** Returns π^exponent det B, with the digits that all lifts of B share, as a matrix of one entry. */
    ScaledBlock determinant(long exponent) {
        return determinant(exponent, ring.precision() - (size == 0 ? 0 : smith.valuation(size - 1)));
    }

    /** The same with so many significant digits, which the caller has proved. */
    ScaledBlock determinant(long exponent, long significant) {
        Block unit = ring.zero(1, 1);
        unit.set(0, 0, smith.rank() == size ? smith.determinantUnit() : BigInteger.ZERO);
        long valuation = exponent + smith.valuationSum(size);
        return ScaledBlock.of(unit, Math.toIntExact(valuation), Math.toIntExact(valuation + significant));
    }

    Pluq smith() {
        return smith;
    }
}
