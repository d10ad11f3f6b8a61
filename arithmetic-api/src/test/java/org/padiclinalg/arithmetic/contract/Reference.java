package org.padiclinalg.arithmetic.contract;

import java.math.BigInteger;
import java.util.function.BiFunction;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Modulus;

/** Matrices as arrays of BigInteger, with schoolbook arithmetic: the independent answer. */
final class Reference {
    private Reference() {}

    static BigInteger[][] entries(Block block) {
        return tabulate(block, block::get);
    }

    /** Returns the function's values over the shape of a block, reduced by its modulus. */
    static BigInteger[][] tabulate(Block shape, BiFunction<Integer, Integer, BigInteger> entry) {
        BigInteger[][] entries = new BigInteger[shape.rows()][shape.columns()];
        for (int i = 0; i < shape.rows(); i++) {
            for (int j = 0; j < shape.columns(); j++) {
                entries[i][j] = entry.apply(i, j).mod(shape.ring().modulus().value());
            }
        }
        return entries;
    }

    static BigInteger[][] plusProduct(Block c, int sign, Block a, Block b) {
        BigInteger[][] left = entries(a);
        BigInteger[][] right = entries(b);
        return tabulate(c, (i, j) -> {
            BigInteger sum = BigInteger.ZERO;
            for (int k = 0; k < right.length; k++) {
                sum = sum.add(left[i][k].multiply(right[k][j]));
            }
            return c.get(i, j).add(sum.multiply(BigInteger.valueOf(sign)));
        });
    }

    static int valuation(BigInteger x, Modulus modulus) {
        int valuation = 0;
        while (valuation < modulus.precision()
                && x.mod(modulus.prime().pow(valuation + 1)).signum() == 0) {
            valuation++;
        }
        return valuation;
    }
}
