package org.padiclinalg.factor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Slope;
import org.padiclinalg.polynomial.NewtonPolygon;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.precision.Hodge;

/**
 * A monic factor that the characteristic polynomial of every lift has.
 *
 * @param coefficients from the constant term up, without the leading 1
 * @param extension the field of its roots if it is irreducible in every lift, and otherwise nothing
 * @param slope the valuation of its roots
 */
public record ProvedFactor(List<Padic> coefficients, Optional<Extension> extension, Slope slope) {
    /** Reads the slope from the coefficients. */
    public static ProvedFactor of(List<Padic> coefficients, Optional<Extension> extension) {
        int d = coefficients.size();
        long[] heights = new long[d + 1];
        Arrays.setAll(heights, i -> i < d ? coefficients.get(i).valuation() : 0);
        NewtonPolygon.Side first = NewtonPolygon.sides(heights).get(0);
        boolean determined = first.left() == 0 && !coefficients.get(0).isZero();
        return new ProvedFactor(coefficients, extension, new Slope(d, first.slope(), determined));
    }

    /** Returns the characteristic polynomial of a block, with the digits that all lifts of the block share. */
    public static ProvedFactor ofBlock(Block block, Optional<Extension> extension) {
        return of(Hodge.characteristicPolynomial(block), extension);
    }

    static List<Padic> truncated(Polynomial f, int digits) {
        return Hodge.coefficients(f, degree -> digits);
    }
}
