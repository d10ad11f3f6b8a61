package org.padiclinalg.arithmetic.contract;

import java.math.BigInteger;
import java.util.Random;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;

/** Seeded blocks in every kind of layout. */
final class Operands {
    final Random random;
    private final ResidueRing ring;

    /** What the entries are: the extremes are where a delayed reduction overflows. */
    enum Fill {
        RANDOM,
        MAXIMAL,
        ONES
    }

    Operands(ResidueRing ring, long seed) {
        this.ring = ring;
        this.random = new Random(seed);
    }

    BigInteger residue() {
        BigInteger q = ring.modulus().value();
        return new BigInteger(q.bitLength() + 8, random).mod(q);
    }

    /** Returns a window inside a larger matrix, stored by rows or by columns. */
    Block window(int rows, int columns, Fill fill) {
        int top = random.nextInt(3);
        int left = random.nextInt(3);
        Block whole = random.nextBoolean()
                ? ring.zero(top + rows, left + columns + random.nextInt(2))
                : ring.zero(left + columns, top + rows + random.nextInt(2)).transposed();
        for (int i = 0; i < whole.rows(); i++) {
            for (int j = 0; j < whole.columns(); j++) {
                whole.set(i, j, fill == Fill.RANDOM ? residue() : BigInteger.valueOf(fill == Fill.ONES ? 1 : -1));
            }
        }
        return whole.block(top, top + rows, left, left + columns);
    }

    Block window(int rows, int columns) {
        return window(rows, columns, Fill.RANDOM);
    }
}
