package org.padiclinalg.scaled;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.math.BigInteger;
import java.util.List;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.number.Padic;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.LocalRings;

/** Sums and products, with the one precision that holds for every entry of every lift. */
public final class ScaledArithmetic {
    private ScaledArithmetic() {}

    /** Returns A + sign B. */
    public static ScaledBlock add(ScaledBlock a, int sign, ScaledBlock b, Context context) {
        a.requirePrime(b.prime());
        checkInput(a.rows() == b.rows() && a.columns() == b.columns(), "cannot add %s and %s", a.shape(), b.shape());
        int precision = Math.min(a.precision(), b.precision());
        int shift = Math.min(a.shift(), b.shift());
        Block sum = a.aligned(shift, precision, context);
        sum.addMultiple(BigInteger.valueOf(sign), b.aligned(shift, precision, context));
        return ScaledBlock.of(sum, shift, precision);
    }

    /** Returns the columns of A, and then those of B, which has as many rows. */
    public static ScaledBlock beside(ScaledBlock a, ScaledBlock b, Context context) {
        a.requirePrime(b.prime());
        int precision = Math.min(a.precision(), b.precision());
        int shift = Math.min(a.shift(), b.shift());
        Block both = Blocks.beside(List.of(a.aligned(shift, precision, context), b.aligned(shift, precision, context)));
        return ScaledBlock.of(both, shift, precision);
    }

    /** Returns c times the identity, to the precision of c. */
    public static ScaledBlock scalar(Padic c, int size) {
        int shift = Math.min(c.valuation(), c.precision() - 1);
        Block block =
                Arithmetic.automatic().ring(c.prime(), c.precision() - shift).zero(size, size);
        block.diagonal().addScalar(c.unit());
        return ScaledBlock.of(block, shift, c.precision());
    }

    /** Returns AB, which is known to min(N_A + v(B), N_B + v(A)). */
    public static ScaledBlock multiply(ScaledBlock a, ScaledBlock b, Context context) {
        a.requirePrime(b.prime());
        checkInput(a.columns() == b.rows(), "cannot multiply %s by %s", a.shape(), b.shape());
        int precision = productPrecision(a, b.valuation(), b.precision());
        int digits = Math.min(a.unit().ring().precision(), b.unit().ring().precision());
        ResidueRing ring = LocalRings.like(a.unit().ring(), context.ring(a.prime(), digits));
        return ScaledBlock.of(in(ring, a).times(in(ring, b)), Math.addExact(a.shift(), b.shift()), precision);
    }

    private static Block in(ResidueRing ring, ScaledBlock m) {
        return m.unit().ring().equals(ring) ? m.unit() : m.unit().copyIn(ring);
    }

    /** Returns cM. */
    public static ScaledBlock multiply(ScaledBlock m, Padic c, Context context) {
        m.requirePrime(c.prime());
        Block product = m.aligned(m.shift(), m.precision(), context);
        product.scale(c.unit());
        return ScaledBlock.of(
                product, Math.addExact(m.shift(), c.valuation()), productPrecision(m, c.valuation(), c.precision()));
    }

    /** Returns cM, where c is the one entry of a matrix. */
    public static ScaledBlock scale(ScaledBlock m, ScaledBlock c, Context context) {
        Block product = m.aligned(m.shift(), m.precision(), context);
        product.scale(c.unit().copyIn(product.ring()).get(0, 0));
        return ScaledBlock.of(
                product, Math.addExact(m.shift(), c.shift()), productPrecision(m, c.valuation(), c.precision()));
    }

    private static int productPrecision(ScaledBlock m, int valuation, int precision) {
        return Math.min(Math.addExact(m.precision(), valuation), Math.addExact(precision, m.valuation()));
    }
}
