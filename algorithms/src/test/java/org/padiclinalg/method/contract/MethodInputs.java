package org.padiclinalg.method.contract;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Sample;
import org.padiclinalg.arithmetic.Block;

/** Scaled matrices that reach each case of a method: no root modulo p, simple roots, repeated ones, and only one. */
final class MethodInputs {
    private MethodInputs() {}

    static Stream<Named<Block>> blocks() {
        List<Named<Block>> blocks = new ArrayList<>();
        long seed = Long.getLong("padic.seed", 1);
        int[][] moduli = {{2, 1}, {2, 40}, {3, 7}, {11, 6}, {7, 30}, {1009, 9}};
        for (int[] modulus : moduli) {
            BigInteger p = BigInteger.valueOf(modulus[0]);
            for (Sample kind : Sample.values()) {
                for (int n : new int[] {1, 2, 5, 12}) {
                    String name = kind + ", n = " + n + ", " + p + "^" + modulus[1] + ", seed " + seed;
                    blocks.add(
                            Named.of(name, kind.matrix(p, modulus[1], n, seed).toBlock()));
                }
            }
        }
        long[][][] special = {
            {{1, 0}, {0, 1}},
            {{0, 1}, {2, 0}},
            {{3, 5}, {6, 2}},
            {{1, 1, 0, 0}, {0, 2, 0, 0}, {0, 0, 1, 1}, {0, 0, 0, 2}},
            {{2, 0, 0}, {3, 1, 0}, {0, 9, 2}}
        };
        for (long[][] rows : special) {
            blocks.add(Named.of(
                    Arrays.deepToString(rows), PadicMatrix.of(3, 5, rows).toBlock()));
        }
        return blocks.stream();
    }
}
