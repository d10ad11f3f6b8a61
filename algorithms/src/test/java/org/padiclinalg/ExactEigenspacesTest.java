package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;

/** An exact eigenvalue has one vector for each Jordan block, however small the entries that link a block are. */
class ExactEigenspacesTest {
    private static final int DIGITS = 4;

    @Test
    void aLinkBeyondTheDigitsAskedForStillCounts() {
        Eigenvalue found = eigen(2, new long[][] {{3, 1 << 20}, {0, 3}}).get(0);
        assertThat(found.multiplicity()).isEqualTo(2);
        assertThat(found.vectors()).isEqualTo(PadicMatrix.of(2, DIGITS, new long[][] {{1, 0}}));
        assertThat(found.vectorPrecision()).isEqualTo(DIGITS);
    }

    @Test
    void irrationalEigenvaluesKeepTheirOwnBlocks() {
        // The square roots of 2 have a block of size 2, and 5 has two of size 1.
        long link = 7L * 7 * 7 * 7 * 7 * 7;
        List<Eigenvalue> found = eigen(7, new long[][] {
            {0, 2, link, 0, 0, 0},
            {1, 0, 0, link, 0, 0},
            {0, 0, 0, 2, 0, 0},
            {0, 0, 1, 0, 0, 0},
            {0, 0, 0, 0, 5, 0},
            {0, 0, 0, 0, 0, 5}
        });
        assertThat(found)
                .hasSize(3)
                .allSatisfy(e -> assertThat(e.vectors().rows())
                        .isEqualTo(e.value().value().equals(Rational.of(5)) ? 2 : 1));
    }

    @Test
    void plantedJordanFormsGiveTheirBlocks() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            int p = 2 + random.nextInt(2);
            int n = 2 + random.nextInt(5);
            long[][] m = new long[n][n];
            List<Integer> blocks = new ArrayList<>(List.of(1));
            m[0][0] = random.nextInt(2);
            for (int i = 1; i < n; i++) {
                int kind = random.nextInt(4);
                m[i][i] = m[i - 1][i - 1] + (kind == 0 ? p : 0);
                m[i - 1][i] = kind < 2 ? 0 : (long) Math.pow(p, random.nextInt(14));
                if (kind == 0) {
                    blocks.add(0);
                }
                blocks.set(blocks.size() - 1, blocks.get(blocks.size() - 1) + (kind < 2 ? 1 : 0));
            }
            shear(m, random);
            assertThat(eigen(p, m))
                    .as("seed %s", seed)
                    .allMatch(e -> e.vectorPrecision() == DIGITS)
                    .extracting(e -> e.vectors().rows())
                    .containsExactlyInAnyOrderElementsOf(blocks);
        }
    }

    private static void shear(long[][] m, Random random) {
        for (int i = 1; i < m.length; i++) {
            int j = random.nextInt(i);
            for (int k = 0; k < m.length; k++) {
                m[i][k] += m[j][k];
            }
            for (long[] row : m) {
                row[j] -= row[i];
            }
        }
    }

    private static List<Eigenvalue> eigen(long p, long[][] m) {
        return ExactMatrix.of(BigInteger.valueOf(p), DIGITS, RationalMatrix.of(m))
                .eigen(Side.RIGHT)
                .eigenvalues();
    }
}
