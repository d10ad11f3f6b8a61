package org.padiclinalg.polynomial;

import java.math.BigInteger;
import org.padiclinalg.arithmetic.Block;

/** The powers t^d, ..., t^(2d - 2) modulo a monic polynomial of degree d, which make a remainder one product. */
public final class ReductionTable {
    private final Block powers;

    /** Takes a monic polynomial of positive degree. */
    public ReductionTable(Polynomial modulus) {
        int d = modulus.degree();
        Block tail = modulus.toRow(0, d + 1).columnRange(0, d);
        powers = modulus.ring().zero(d - 1, d);
        BigInteger overflow = BigInteger.ONE;
        for (int i = 0; i < d - 1; i++) {
            if (i > 0) {
                powers.block(i, i + 1, 1, d).assign(powers.block(i - 1, i, 0, d - 1));
            }
            powers.row(i).addMultiple(overflow.negate(), tail);
            overflow = powers.get(i, d - 1);
        }
    }

    /** Returns the remainders of rows of 2d - 1 coefficients. */
    public Block reduce(Block rows) {
        int d = powers.columns();
        Block remainders = rows.columnRange(0, d).copy();
        remainders.addProduct(rows.columnRange(d, 2 * d - 1), powers);
        return remainders;
    }

    /** Returns the remainder of the product of two remainders. */
    Polynomial multiply(Polynomial a, Polynomial b) {
        return Polynomial.ofRow(reduce(a.multiply(b).toRow(0, 2 * powers.columns() - 1)));
    }
}
