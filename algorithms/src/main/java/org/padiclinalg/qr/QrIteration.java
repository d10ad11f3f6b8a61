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
        int row = size - m;
        int valuation = similarity.t().valuation(row, row - 1);
        while (valuation < precision) {
            int old = valuation;
            for (int j = 0; j < m && valuation < precision; j++) {
                BigInteger shift = traceShift(similarity.window(row, size), root);
                valuation = Windows.round(similarity, 0, row, size, shift, false, listener);
            }
            if (valuation < Math.min(precision, Math.max(1, 2L * old))) {
                return false;
            }
        }
        return true;
    }

    /** Returns trace(B)/m. If p divides m, that may not be integral or have the right first digit: then the root. */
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
