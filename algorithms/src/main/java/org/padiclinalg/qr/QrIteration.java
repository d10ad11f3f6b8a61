package org.padiclinalg.qr;

import java.math.BigInteger;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.Similarity;

/**
 * The fast {@code QR_Iteration} in the paper. T is a sorted Hessenberg matrix [A; epsilon, B], and the shift is the mean
 * eigenvalue of B. If the eigenvalues of B agree modulo epsilon, m rounds square epsilon.
 */
public final class QrIteration {
    private QrIteration() {}

    /**
     * Works on the first {@code size} rows, whose last m rows are B and have the eigenvalue {@code root} modulo p.
     * Returns true once epsilon is zero, and false as soon as the convergence is slower than quadratic.
     */
    public static boolean apply(Similarity similarity, int size, int m, BigInteger root, Listener listener) {
        int precision = similarity.t().ring().precision();
        // Lines 1 and 2. Each epsilon is kept as its valuation, so line 3 sets the old one to 0.
        int row = size - m;
        int epsilon = similarity.t().valuation(row, row - 1);
        int oldEpsilon = 0;
        // Line 4, with the test of lines 14 and 15 in place of "true".
        while (epsilon < precision) {
            // Lines 5 to 11.
            for (int j = 0; j < m && epsilon < precision; j++) {
                BigInteger mu = traceShift(similarity.window(row, size), root);
                epsilon = Windows.round(similarity, 0, row, size, mu, false, listener);
            }
            // Lines 12 and 13. A unit fails too: the matrix is not sorted, and the loop would never end.
            if (epsilon < Math.min(precision, Math.max(1, 2L * oldEpsilon))) {
                return false;
            }
            // Line 17.
            oldEpsilon = epsilon;
        }
        return true;
    }

    /** Line 6: returns trace(B)/m. If p divides m, that may not be integral or have the right first digit: then the root. */
    private static BigInteger traceShift(Block b, BigInteger root) {
        ResidueRing ring = b.ring();
        BigInteger trace = BigInteger.ZERO;
        for (int i = 0; i < b.rows(); i++) {
            trace = trace.add(b.get(i, i));
        }
        BigInteger count = BigInteger.valueOf(b.rows());
        BigInteger excess = ring.reduce(trace.subtract(count.multiply(root)));
        return ring.modulus().valuation(excess) > ring.modulus().valuation(count)
                ? ring.reduce(root.add(ring.divide(excess, count)))
                : root;
    }
}
