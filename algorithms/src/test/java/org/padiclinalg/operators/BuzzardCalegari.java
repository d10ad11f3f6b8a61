package org.padiclinalg.operators;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * U_2 on 2-adic overconvergent cusp forms of weight 0, in the basis f, f^2, ... with f = Δ(2τ) / Δ(τ). See Buzzard and
 * Calegari, <i>Slopes of overconvergent 2-adic modular forms</i>, Compositio Math. 141 (2005).
 */
public final class BuzzardCalegari {
    private BuzzardCalegari() {}

    /**
     * Returns the leading n x n block, exactly; column j has the coefficients of U(f^(j+1)).
     *
     * <p>f(τ/2) and f((τ+1)/2) are the roots of X^2 - (48f + 4096f^2) X - f, and U(f^j) is the mean of their j-th
     * powers. So U(f^j) = (48f + 4096f^2) U(f^(j-1)) + f U(f^(j-2)).
     */
    public static BigInteger[][] u2(int n) {
        checkArgument(n > 0, "the size must be positive");
        BigInteger[][] images = new BigInteger[n + 1][n + 2];
        Arrays.stream(images).forEach(image -> Arrays.fill(image, BigInteger.ZERO));
        images[0][0] = BigInteger.ONE;
        images[1][1] = BigInteger.valueOf(24);
        images[1][2] = BigInteger.valueOf(2048);
        for (int j = 2; j <= n; j++) {
            for (int i = 1; i <= n; i++) {
                images[j][i] = images[j - 1][i - 1]
                        .multiply(BigInteger.valueOf(48))
                        .add(i < 2 ? BigInteger.ZERO : images[j - 1][i - 2].shiftLeft(12))
                        .add(images[j - 2][i - 1]);
            }
        }
        BigInteger[][] matrix = new BigInteger[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                matrix[i][j] = images[j + 1][i + 1];
            }
        }
        return matrix;
    }

    /** Returns the i-th slope, counting from 1: 1 + 2 v_2((3i)! / i!), the main theorem of that paper. */
    public static int slope(int i) {
        checkArgument(i > 0, "slopes count from 1");
        // Legendre: v_2(m!) is m less the number of its binary ones.
        return 1 + 2 * (2 * i - Integer.bitCount(3 * i) + Integer.bitCount(i));
    }
}
