package org.padiclinalg.exact;

import java.math.BigInteger;
import java.util.List;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;

/**
 * A companion matrix of t^n + c_1 t^(n-1) + ... + c_n, conjugated by a diagonal matrix of powers of p.
 *
 * <p>For any integers h_k with h_0 = 0, the matrix with first row -c_k / p^h_(k-1) and subdiagonal p^(h_k - h_(k-1)) has
 * this characteristic polynomial. With h the Newton polygon, rounded down, column k has about the valuation of root k.
 * The precision that shows the slopes is then about the largest of them; the plain companion matrix needs their sum.
 */
public final class BalancedCompanion {
    private BalancedCompanion() {}

    /** Returns a matrix whose characteristic polynomial is this part. */
    public static RationalMatrix of(SquarefreePart part, Modulus field) {
        List<Rational> coefficients = part.coefficients();
        int n = coefficients.size();
        int[] heights = newtonPolygon(coefficients, field);
        RationalMatrix.Builder entries = new RationalMatrix.Builder();
        for (int k = 0; k < n; k++) {
            Arithmetic.stopIfInterrupted();
            entries.set(k, coefficients.get(n - 1 - k).negate().multiply(power(field, -heights[k])));
            if (k > 0) {
                entries.set(k * n + k - 1, power(field, heights[k] - heights[k - 1]));
            }
        }
        return entries.build(n, n);
    }

    /** Returns the lower convex hull of the points (k, v(c_k)) at each k, rounded down; c_0 = 1, and c_n is not zero. */
    private static int[] newtonPolygon(List<Rational> coefficients, Modulus field) {
        int n = coefficients.size();
        int[] heights = new int[n + 1];
        int[] vertices = new int[n + 1];
        int last = 0;
        for (int k = 1; k <= n; k++) {
            Arithmetic.stopIfInterrupted();
            Rational c = coefficients.get(n - k);
            if (c.signum() != 0) {
                heights[k] = valuation(field, c.numerator()) - valuation(field, c.denominator());
                while (last > 0 && heights[vertices[last]] > chord(heights, vertices[last - 1], k, vertices[last])) {
                    last--;
                }
                vertices[++last] = k;
            }
        }
        for (int side = 0; side < last; side++) {
            for (int k = vertices[side] + 1; k < vertices[side + 1]; k++) {
                heights[k] = chord(heights, vertices[side], vertices[side + 1], k);
            }
        }
        return heights;
    }

    /** Returns the height at k of the line through the points at left and right, rounded down. */
    private static int chord(int[] heights, int left, int right, int k) {
        long rise = (long) (heights[right] - heights[left]) * (k - left);
        return heights[left] + Math.toIntExact(Math.floorDiv(rise, right - left));
    }

    private static int valuation(Modulus field, BigInteger nonzero) {
        int most = nonzero.bitLength() / (field.prime().bitLength() - 1);
        return field.withPrecision(Math.max(1, most)).valuation(nonzero);
    }

    private static Rational power(Modulus field, int exponent) {
        BigInteger power = field.power(Math.abs(exponent));
        return exponent >= 0 ? Rational.of(power) : new Rational(BigInteger.ONE, power);
    }
}
