package org.padiclinalg.polynomial;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Pluq;

/**
 * Newton's iteration for a factor F of f that need not be coprime to its cofactor G modulo p: F gains (f mod F) / G
 * modulo F. It converges quadratically in the valuation that told F and G apart.
 */
public final class FactorLifting {
    /** Steps beyond the logarithm of the digits wanted. */
    private static final int SPARE_STEPS = 4;

    private FactorLifting() {}

    /** Returns a monic factor modulo the precision of f, or nothing if that precision is too low for the division. */
    public static Optional<Polynomial> lift(Polynomial f, Polynomial approximation) {
        Polynomial factor = approximation;
        int d = factor.degree();
        // The first approximation may be right to as little as 1/degree^2 of a digit.
        long gains = (long) f.ring().precision() * f.degree() * f.degree();
        for (int step = LongMath.log2(gains, RoundingMode.CEILING) + SPARE_STEPS; step > 0; step--) {
            Polynomial.Division division = f.divide(factor);
            if (division.remainder().isZero()) {
                return Optional.of(factor);
            }
            Pluq cofactor = Pluq.inPlace(multiplication(division.quotient(), factor));
            Optional<Block> change =
                    cofactor.solveIfPossible(division.remainder().toRow(0, d).transposed());
            if (cofactor.rank() < d || change.isEmpty()) {
                return Optional.empty();
            }
            factor = factor.add(Polynomial.ofRow(change.get().transposed()));
        }
        return Optional.empty();
    }

    /** Returns the matrix of multiplication by g modulo a monic polynomial. */
    public static Block multiplication(Polynomial g, Polynomial modulus) {
        int d = modulus.degree();
        Block matrix = g.ring().zero(d, d);
        Polynomial t = Polynomial.monomial(g.ring(), 1);
        Polynomial column = g.mod(modulus);
        for (int j = 0; j < d; j++) {
            matrix.column(j).assign(column.toRow(0, d).transposed());
            column = column.multiply(t).mod(modulus);
        }
        return matrix;
    }
}
