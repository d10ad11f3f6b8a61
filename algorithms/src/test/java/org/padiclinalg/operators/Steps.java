package org.padiclinalg.operators;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;

/**
 * Random matrices with the row valuations of U_p, at sizes that are costly to reach with q-expansions.
 *
 * <p>M = DA, where D has p^⌊i / width⌋ in row i, counting from 0, and the leading minors of A are units. If k is a
 * multiple of the width, the leading k x k minor of M has a lower valuation than any other principal one. So the Newton
 * polygon meets the Hodge polygon at all its vertices, and the slopes are the exponents in D.
 */
public final class Steps {
    /** Below this, a sum of n products of residues fits in a long for any n that fits in memory. */
    private static final int PRIME_BOUND = 1 << 20;

    private Steps() {}

    /** Returns M modulo p^N. It depends only on the arguments. */
    public static BigInteger[][] matrix(int n, int width, int p, int precision, long seed) {
        BigInteger prime = BigInteger.valueOf(p);
        checkArgument(n > 0 && width > 0 && precision > 0, "the size, the width and the precision must be positive");
        checkArgument(p > 1 && p < PRIME_BOUND && prime.isProbablePrime(50), "p must be a prime below 2^20");
        Random random = new Random(seed);
        // A = LU modulo p with L and U unitriangular, so its leading minors are 1 modulo p.
        long[][] rowsOfL = unitriangular(n, p, random);
        long[][] columnsOfU = unitriangular(n, p, random);
        BigInteger[][] matrix = new BigInteger[n][n];
        for (int i = 0; i < n; i++) {
            int slope = i / width;
            if (slope >= precision) {
                Arrays.fill(matrix[i], BigInteger.ZERO);
                continue;
            }
            BigInteger scale = prime.pow(slope);
            BigInteger bound = prime.pow(precision - slope - 1);
            for (int j = 0; j < n; j++) {
                BigInteger higherDigits = new BigInteger(bound.bitLength() + Integer.SIZE, random).mod(bound);
                BigInteger residue = BigInteger.valueOf(dot(rowsOfL[i], columnsOfU[j]) % p);
                matrix[i][j] = higherDigits.multiply(prime).add(residue).multiply(scale);
            }
        }
        return matrix;
    }

    /** Returns the rows of a lower triangular matrix, each up to its 1 on the diagonal. */
    private static long[][] unitriangular(int n, int p, Random random) {
        long[][] rows = new long[n][];
        for (int i = 0; i < n; i++) {
            rows[i] = new long[i + 1];
            Arrays.setAll(rows[i], j -> random.nextInt(p));
            rows[i][i] = 1;
        }
        return rows;
    }

    private static long dot(long[] a, long[] b) {
        long sum = 0;
        for (int k = 0; k < Math.min(a.length, b.length); k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
