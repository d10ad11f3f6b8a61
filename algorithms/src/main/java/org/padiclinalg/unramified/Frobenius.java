package org.padiclinalg.unramified;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.polynomial.FiniteField;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.scaled.ScaledArithmetic;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/** The automorphism sigma of Q_q that is the p-th power modulo p. */
public final class Frobenius {
    private Frobenius() {}

    /** Row k is sigma(t)^k. By Hensel's lemma sigma(t) is the one root of T that is t^p modulo p. */
    static Block matrix(UnramifiedRing ring) {
        int degree = ring.degree();
        Block powers = ring.base().identity(degree);
        if (degree == 1) {
            return powers;
        }
        UnramifiedRing field = ring.atPrecision(1);
        Polynomial t = Polynomial.monomial(field.base(), 1);
        Polynomial residue = new FiniteField(field.definition()).power(t, ring.prime());
        BigInteger root = ring.scalar(residue.toRow(0, degree));
        Block coefficients = ring.zero(1, degree + 1);
        PlaneBlock.planes(coefficients)[0].assign(ring.definition().toRow(0, degree + 1));
        Polynomial definition = Polynomial.ofRow(coefficients);
        for (long known = 1; known < ring.precision(); known *= 2) {
            Polynomial tangent = definition.taylor(root, 2);
            root = ring.reduce(root.subtract(tangent.coefficient(0).multiply(ring.inverse(tangent.coefficient(1)))));
        }
        Block multiplication = ring.remainders(ring.convolution(root));
        for (int k = 1; k < degree; k++) {
            powers.row(k).assign(powers.row(k - 1).times(multiplication));
        }
        return powers;
    }

    /** Returns sigma of each entry, which loses no digit. */
    public static ScaledBlock of(ScaledBlock m) {
        return m.rescaled(of(m.unit()));
    }

    public static Block of(Block m) {
        return PlaneBlock.mapEntries(m, UnramifiedRing.of(m).frobenius());
    }

    private static ScaledBlock conjugate(ScaledBlock m, Block automorphism) {
        return m.rescaled(PlaneBlock.mapEntries(m.unit(), automorphism));
    }

    /**
     * Returns M sigma(M) ... sigma^(a-1)(M), or the product in the other order, in at most 2 log2(a) products. If P_k has the
     * first k factors, then P_2k = P_k sigma^k(P_k) .
     */
    public static ScaledBlock norm(ScaledBlock m, boolean reverse, Context context) {
        UnramifiedRing ring = UnramifiedRing.of(m.unit());
        BinaryOperator<ScaledBlock> append = (first, next) -> reverse
                ? ScaledArithmetic.multiply(next, first, context)
                : ScaledArithmetic.multiply(first, next, context);
        ScaledBlock product = m;
        Block power = ring.frobenius();
        for (int bit = Integer.highestOneBit(ring.degree()) >> 1; bit > 0; bit >>= 1) {
            product = append.apply(product, conjugate(product, power));
            power = power.times(power);
            if ((ring.degree() & bit) != 0) {
                product = append.apply(product, conjugate(m, power));
                power = power.times(ring.frobenius());
            }
        }
        return product;
    }
}
