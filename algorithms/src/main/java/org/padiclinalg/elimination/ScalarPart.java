package org.padiclinalg.elimination;

import java.math.BigInteger;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.work.LocalRings;

/**
 * B = scalar + p^digits C, with digits as large as it can be. If that is at least 1, C has fewer digits than B but
 * eigenvalues that are further apart, and the lifts of the two correspond exactly.
 *
 * @param scalar with no digit from p^digits on
 * @param digits N if B is scalar
 * @param difference B - scalar
 */
public record ScalarPart(BigInteger scalar, int digits, Block difference) {
    /** Splits a square matrix. */
    public static ScalarPart of(Block b) {
        int digits = Blocks.minusScalar(b, b.get(0, 0)).leastValuation().valuation();
        BigInteger scalar = LocalRings.residueClass(b.ring(), b.get(0, 0), digits);
        return new ScalarPart(scalar, digits, Blocks.minusScalar(b, scalar));
    }

    /** Returns C, for a B that is not scalar. */
    public Block quotient() {
        Block quotient = difference.copy();
        quotient.divideByPrimePower(digits);
        return quotient.copyIn(ringOfQuotient());
    }

    private ResidueRing ringOfQuotient() {
        return LocalRings.withPrecision(difference.ring(), difference.ring().precision() - digits);
    }
}
